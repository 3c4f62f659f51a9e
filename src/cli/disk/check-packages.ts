/** Checks packages as `go vet` sees them: each without its tests, and then with them. */
import { checkSnippet, importPaths } from '../../checker/check';
import { pathOf } from '../../checker/declarations/imports';
import { importsOf, packagesOf } from '../../checker/packages/snippet-packages';
import type { CheckedProgram, Importer } from '../../checker/result';
import type { Dialect } from '../../dialects';
import { analyze, NO_HINTS } from '../../service/analysis';
import type { Analysis, Problem } from '../../service/protocol';
import { folderOf, isTestFile } from '../../snippet/chosen-files';
import type { StandardLibrary } from '../../stdlib/library';
import { standardPackages } from '../../stdlib/packages';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { SourceFile } from '../../syntax/tree/ast';
import type { Loaded } from './load';

export type Findings = Pick<Analysis, 'problems' | 'hints'>;

function isTest({ path }: SourceFile): boolean {
  return isTestFile(path);
}

/** The packages of these files and all that they import, with no other test files than these. */
function withImports(parsed: ParsedSnippet, tests: SourceFile[]): SourceFile[] {
  const all = packagesOf({
    ...parsed,
    files: parsed.files.filter((file) => !isTest(file) || tests.includes(file)),
  });
  const byPath = new Map(all.map((pkg) => [pkg.path, pkg]));
  const needed = new Set(all.filter(({ files }) => files.some(isTest)));
  for (const pkg of needed) {
    for (const imported of importsOf(pkg).flatMap((spec) => byPath.get(pathOf(spec)) ?? []))
      needed.add(imported);
  }
  return [...needed].flatMap(({ files }) => files).sort((a, b) => a.from - b.from);
}

function distinct<Item extends { from: number }>(items: Item[], textOf: (item: Item) => string): Item[] {
  const byKey = new Map(items.toReversed().map((item) => [`${item.from} ${textOf(item)}`, item]));
  return [...byKey.values()].reverse().sort((a, b) => a.from - b.from);
}

/** Adds what the go command said of an import that it could not find. */
export function withImportNotes({ parsed, missing }: Loaded, problem: Problem): Problem {
  const reason =
    problem.code === 'broken-import' && missing.get(parsed.text.slice(problem.from + 1, problem.to - 1));
  return reason ? { ...problem, notes: [reason] } : problem;
}

export async function checkPackages(
  loaded: Loaded,
  dialect: Dialect,
  library: StandardLibrary,
  withHints: boolean,
): Promise<Findings> {
  const { parsed, isDependency } = loaded;
  // A large module has more of these than the checker's limit on problems.
  const remarks = parsed.problems.filter(({ code }) => code === 'file-left-out');
  const problems = parsed.problems.filter(({ code }) => code !== 'file-left-out');

  function pass(files: SourceFile[]): Promise<Analysis> {
    const snippet = { ...parsed, files, problems };
    async function check(): Promise<CheckedProgram> {
      // The module's own go.mod decides what else there is, not the modules that snippets may import.
      const standard = importPaths(snippet).filter((path) => standardPackages.includes(path));
      await library.load(standard);
      const importer: Importer = (path) => (standard.includes(path) ? library.importer(path) : undefined);
      return checkSnippet(snippet, { dialect, importer, isDependency });
    }
    return analyze({ library, check }, { text: parsed.text, dialect }, withHints ? undefined : NO_HINTS);
  }

  const tests = parsed.files.filter(isTest);
  const passes = [await pass(parsed.files.filter((file) => !isTest(file)))];
  if (tests.length > 0) {
    const together = await pass(withImports(parsed, tests));
    // The tests of two packages may each import the other package, as they are never built together.
    if (!together.problems.some(({ code }) => code === 'import-cycle')) passes.push(together);
    else {
      for (const folder of new Set(tests.map(({ path }) => folderOf(path)))) {
        passes.push(
          await pass(
            withImports(
              parsed,
              tests.filter(({ path }) => folderOf(path) === folder),
            ),
          ),
        );
      }
    }
  }
  const found = [
    ...remarks.map((remark) => ({ ...remark, related: [] })),
    ...passes.flatMap((each) => each.problems),
  ];
  return {
    problems: distinct<Problem>(found, ({ message }) => message).map((problem) =>
      withImportNotes(loaded, problem),
    ),
    hints: distinct(
      passes.flatMap(({ hints }) => hints),
      ({ name }) => name,
    ),
  };
}
