/** `tsx outside.ts FOLDER...`: the tests of every package in and below each folder, as `selfplay test` runs them. */
import { withDataFiles } from '../../../../src/cli/disk/data-files';
import { filesIn, foldersNamedBy } from '../../../../src/cli/disk/folders';
import { loadPackages } from '../../../../src/cli/disk/load';
import { runWithinLimit } from '../../../../src/cli/run-within-limit';
import { compileParsed } from '../../../../src/compiler/compile';
import { isTestFile } from '../../../../src/snippet/chosen-files';
import { suitesOf } from '../../../../src/compiler/tests/suites';
import { linkedToolchain } from '../../run/run-text';

interface Result {
  kind: 'pass' | 'fail' | 'errors' | 'unsupported' | 'fault' | 'limit';
  files: number;
  detail: string;
}

/** Null if build constraints leave the folder no tests. */
async function resultOf(folder: string): Promise<Result | null> {
  const { parsed } = loadPackages(folder, { withTests: true });
  const [suite] = suitesOf(parsed);
  if (suite === undefined) return null;
  const files = suite.files.filter(({ path }) => isTestFile(path)).length;
  const options = { testPackage: suite.importPath, ownLines: true };
  const compilation = await compileParsed(
    withDataFiles(parsed, suite.folder),
    'go',
    linkedToolchain(),
    options,
  );
  if (compilation.kind === 'refused') {
    const { reason, obstacles } = compilation.refusal;
    return { kind: reason, files, detail: obstacles[0].message };
  }
  let output = '';
  const ending = runWithinLimit(compilation.program, {
    write: (_, bytes) => (output += bytes),
    read: () => 0,
    args: ['-test.v=false'],
  });
  if (ending.kind === 'limit') return { kind: 'limit', files, detail: ending.message };
  return { kind: ending.status === 0 ? 'pass' : 'fail', files, detail: output.slice(0, 600) };
}

for (const top of process.argv.slice(2)) {
  const counts: Record<string, { packages: number; files: number }> = {};
  for (const folder of foldersNamedBy(`${top}/...`)) {
    const result = filesIn(folder).some(isTestFile) ? await resultOf(folder) : null;
    if (result === null) continue;
    const count = (counts[result.kind] ??= { packages: 0, files: 0 });
    count.packages++;
    count.files += result.files;
    if (result.kind !== 'pass') console.log(`${result.kind} ${folder}: ${result.detail}`);
  }
  console.log('##', top, counts);
}
