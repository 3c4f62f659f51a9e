/** Warnings about packages on disk: `go vet`'s, ours, and how they compare. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage } from '../../../src/checker/check';
import type { CheckedProgram, Importer } from '../../../src/checker/result';
import { parseModule } from '../../../src/snippet/module';
import { indexLines, lineAt } from '../../../src/syntax/lines';
import { vet } from '../../../src/vet/vet';
import { cacheFolder, digest, libraryEnv } from '../../stdlib/go-tool';
import { type InputPackage, textOf } from '../input';
import type { PartResult } from '../part';
import { addFigure } from '../tally';

export interface Said {
  file: string;
  line: number;
  rule: string;
  message: string;
}

type VetReport = Record<string, Record<string, { posn: string; message: string }[] | { error: string }>>;

/** Answers are kept, by the texts that they are about. */
export function goVet(cwd: string | undefined, patterns: string[], packages: InputPackage[]): Said[] {
  if (patterns.length === 0) return [];
  const key = digest(cwd ?? '', ...patterns, ...packages.flatMap(({ files }) => files.map(textOf)));
  const kept = join(cacheFolder('vet'), `${key}.json`);
  if (!existsSync(kept)) {
    const { status, stdout, stderr } = spawnSync('go', ['vet', '-json', ...patterns], {
      cwd,
      env: libraryEnv(),
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (status !== 0) throw new Error(`go vet failed:\n${stderr.slice(0, 2000)}`);
    writeFileSync(kept, `[${(stdout + stderr).match(/^\{\n[^]*?^\}$/gm)?.join() ?? ''}]`);
  }
  const reports: VetReport[] = JSON.parse(readFileSync(kept, 'utf8'));
  return reports
    .flatMap((report) => Object.values(report).flatMap((byRule) => Object.entries(byRule)))
    .flatMap(([rule, findings]) => {
      if ('error' in findings) throw new Error(`go vet's ${rule} failed: ${findings.error}`);
      return findings.map(({ posn, message }) => {
        const [, file, line] = /^(.*):(\d+):\d+$/.exec(posn)!;
        return { file, line: Number(line), rule, message };
      });
    });
}

/** Checks the packages, each once, and gives each its program. */
export function checkAll(packages: InputPackage[], standard: Importer, goMod: string): CheckedProgram[] {
  const programs = new Map<InputPackage, CheckedProgram>();
  function checked(pkg: InputPackage): CheckedProgram {
    if (!programs.has(pkg)) {
      const goFiles = pkg.files.map((file) => ({ path: file.path, text: textOf(file) }));
      const sources = { importPath: pkg.path, goFiles, dataFiles: [], dependencyVersion: null };
      const parsed = parseModule({ goMod: { path: 'go.mod', text: goMod }, packages: [sources] });
      programs.set(pkg, checkPackage(parsed, pkg.path, { dialect: 'go', importer }));
    }
    return programs.get(pkg)!;
  }
  function importer(path: string): ReturnType<Importer> {
    const own = packages.find(({ importedAs }) => importedAs.includes(path));
    return own ? checked(own).packages[0]?.pkg : standard(path);
  }
  return packages.map(checked);
}

export function ourVet(program: CheckedProgram): Said[] {
  const { text, files } = program.snippet;
  const lines = indexLines(text);
  return vet(program).map(({ from, rule, message }) => {
    const file = files.findLast((one) => one.from <= from)!;
    return {
      file: file.path,
      line: lineAt(lines, from) - lineAt(lines, file.from) + 1,
      rule: rule.name,
      message,
    };
  });
}

/** We count lines through all the files of a package, as the editor shows them. */
function wording({ message }: Said): string {
  return message.replace(/(on line |at L)\d+|also at .*/, '$1').replace(/\s+/g, ' ');
}

export function compareWarnings(
  result: PartResult,
  subject: string,
  root: string,
  theirs: Said[],
  ours: Said[],
): void {
  const placeOf = ({ file, line, rule }: Said): string => `${file.replace(root, 'vet')}:${line} ${rule}`;
  const count = (measure: string, target: number | null, agrees: boolean): boolean => {
    addFigure(result, { measure: `${subject}: ${measure}`, count: Number(agrees), total: 1, target });
    return agrees;
  };
  const distinct = (list: Said[]): Said[] => [
    ...new Map(list.map((one) => [placeOf(one) + one.message, one])).values(),
  ];
  for (const said of distinct(theirs)) {
    const twins = ours.filter((other) => placeOf(other) === placeOf(said));
    if (!count('warnings of go vet that we give', 0.95, twins.length > 0)) {
      result.differences.push({ id: `${placeOf(said)} missed`, detail: said.message });
    } else if (
      !count(
        'those, in the same words',
        null,
        twins.some((twin) => wording(twin) === wording(said)),
      )
    ) {
      result.differences.push({
        id: `${placeOf(said)} wording`,
        detail: `go vet: ${said.message}\nours:   ${twins[0].message}`,
      });
    }
  }
  for (const said of distinct(ours)) {
    if (
      !count(
        'our warnings that go vet gives',
        1,
        theirs.some((other) => placeOf(other) === placeOf(said)),
      )
    )
      result.differences.push({ id: `${placeOf(said)} extra`, detail: said.message });
  }
}
