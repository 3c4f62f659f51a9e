/** Compares warnings on the packages of a module, as they are or with mistakes put in. */
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../../src/checker/graph';
import type { CheckedProgram, Importer } from '../../../src/checker/result';
import { applyEdits } from '../../../src/service/editing/edits';
import { indexLines, lineAt } from '../../../src/syntax/lines';
import type { Span } from '../../../src/syntax/tree/ast';
import { cacheFolder, digest } from '../../stdlib/go-tool';
import { type InputFile, type InputPackage, seedOf, textOf } from '../input';
import { goList } from '../listed';
import { installedImporter } from '../our-answers';
import type { PartResult } from '../part';
import { emptyResult, exclude } from '../tally';
import { mistakesIn } from './seeding';
import { checkAll, compareWarnings, goVet, ourVet } from './warnings';

const MISTAKES_OF_A_KIND = 6;

/** Each with its own test files, but not its external tests. Those that need other modules are left out. */
function packagesIn(result: PartResult, folder: string): InputPackage[] {
  const listing = goList(['-test', './...'], folder);
  const needy = new Set(
    listing
      .filter(({ Incomplete }) => Incomplete)
      .map((one) => one.ForTest ?? one.ImportPath.replace(/\.test$/, '')),
  );
  if (needy.size > 0) exclude(result, 'packages that need other modules', needy.size);
  const variants = groupBy(
    listing.filter(({ GoFiles }) => GoFiles),
    ({ ImportPath }) => ImportPath.split(' ')[0],
  );
  return [...variants].flatMap(([path, group]) => {
    const { Dir, GoFiles } = group.find(({ ForTest }) => ForTest === path) ?? group[0];
    const files = GoFiles!.map((name) => ({ path: join(Dir, name) }));
    return /[._]test$/.test(path) || needy.has(path) ? [] : [{ path, importedAs: [path], files }];
  });
}

export function goModOf(folder: string): string {
  return readFileSync(join(folder, 'go.mod'), 'utf8');
}

function errorsIn({ diagnostics }: CheckedProgram): number[] {
  return diagnostics.filter(({ severity }) => severity === 'error').map(({ from }) => from);
}

async function usablePackages(result: PartResult, folder: string): Promise<[InputPackage, CheckedProgram][]> {
  const packages = packagesIn(result, folder);
  const programs = checkAll(packages, await installedImporter(), goModOf(folder));
  const usable = packages.flatMap((pkg, i): [InputPackage, CheckedProgram][] =>
    errorsIn(programs[i]).length > 0 ? [] : [[pkg, programs[i]]],
  );
  if (usable.length < packages.length)
    exclude(result, 'packages with errors', packages.length - usable.length);
  return usable;
}

export async function compareModule(result: PartResult, subject: string, folder: string): Promise<void> {
  const usable = await usablePackages(result, folder);
  const packages = usable.map(([pkg]) => pkg);
  const files = new Set(packages.flatMap((pkg) => pkg.files.map(({ path }) => path)));
  const theirs = goVet(
    folder,
    packages.map(({ path }) => path),
    packages,
  ).filter(({ file }) => files.has(file));
  compareWarnings(
    result,
    subject,
    folder,
    theirs,
    usable.flatMap(([, program]) => ourVet(program)),
  );
}

/** The package's files, with those of the mistakes that compile. */
function withMistakes(
  pkg: InputPackage,
  program: CheckedProgram,
  importer: Importer,
  goMod: string,
): InputFile[] {
  const { text, files } = program.snippet;
  const lines = indexLines(text);
  let mistakes = mistakesIn(program, seedOf(pkg.path), MISTAKES_OF_A_KIND);
  for (;;) {
    const edited = files.map(({ path, from, to }) => {
      const own = mistakes.filter((edit) => from <= edit.from && edit.from < to);
      return { path, text: applyEdits(text.slice(0, to), own).slice(from) };
    });
    const [trial] = checkAll([{ ...pkg, files: edited }], importer, goMod);
    const trialLines = indexLines(trial.snippet.text);
    const faulty = errorsIn(trial).map((offset) => lineAt(trialLines, offset));
    if (faulty.length === 0 || mistakes.length === 0) return edited;
    const isFaulty = ({ from, to }: Span): boolean =>
      faulty.some((line) => lineAt(lines, from) <= line && line <= lineAt(lines, to));
    const sound = mistakes.filter(({ decl }) => !isFaulty(decl));
    // An error far from every mistake, such as an import that has lost its use, names no culprit.
    mistakes = sound.length < mistakes.length ? sound : mistakes.filter((_, i) => i % 4 !== 0);
  }
}

/** Works on a copy. */
export async function compareSeeded(result: PartResult, subject: string, original: string): Promise<void> {
  const folder = join(cacheFolder('vet'), `seeded-${digest(original)}`);
  rmSync(folder, { recursive: true, force: true });
  cpSync(original, folder, { recursive: true, filter: (path) => !path.endsWith('/.git') });
  const [usable, standard] = [await usablePackages(emptyResult(), folder), await installedImporter()];
  const importer: Importer = (path) =>
    usable.find(([pkg]) => pkg.path === path)?.[1].packages[0].pkg ?? standard(path);
  const files = usable.flatMap(([pkg, program]) => withMistakes(pkg, program, importer, goModOf(folder)));
  for (const file of files) writeFileSync(file.path, textOf(file));
  await compareModule(result, subject, folder);
}
