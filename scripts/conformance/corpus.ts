/** The inputs: Go's own files, read where they are installed, and the programs of `programs/`. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { groupBy } from '../../src/checker/graph';
import { goFolder, repositoryRoot } from '../stdlib/go-tool';
import { oneFileInput, textOf, type Input, type InputFile, type InputPackage } from './input';
import { goList, inputPackage } from './listed';

const TESTDATA = 'src/internal/types/testdata';

function filesUnder(folder: string, pattern: RegExp = /\.go$/): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Go's tests name a package at the top of a folder for its first file, and one below for its folder. */
function packagesIn(folder: string, paths: string[]): InputPackage[] {
  const goMod = join(folder, 'go.mod');
  const module = existsSync(goMod) ? /^module (\S+)/m.exec(readFileSync(goMod, 'utf8'))?.[1] : 'test';
  const clause = (path: string): string => /^package (\S+)/m.exec(textOf({ path }))?.[1] ?? '';
  return [...groupBy(paths, (path) => `${dirname(path)} ${clause(path)}`).values()].map((group) => {
    const path = relative(folder, dirname(group[0])) || basename(group[0], '.go');
    const importedAs = ['.', module, basename(folder)].map((prefix) => `${prefix}/${path}`);
    return { path, importedAs, files: group.map((file) => ({ path: file })) };
  });
}

/** Each file is a program, but for those in a folder that `programFolder` finds in their name. */
function programsUnder(root: string, prefix: string, programFolder: RegExp): Input[] {
  const nameOf = (path: string): string =>
    programFolder.exec(relative(root, path))?.[0] ?? relative(root, path);
  return Array.from(groupBy(filesUnder(root), nameOf), ([name, paths]) => {
    const id = `${prefix}/${name}`;
    if (name.endsWith('.go')) return asDirected(oneFileInput(id, { path: paths[0] }), paths[0]);
    const beside = join(root, name.replace(/\.dir$/, '.go'));
    return asDirected(
      { id, packages: packagesIn(join(root, name), paths) },
      beside.endsWith('.go') ? beside : paths[0],
    );
  });
}

/** The first comments of a test say what Go does with it, and in which version of the language. */
function asDirected({ id, packages }: Input, path: string): Input {
  const head = existsSync(path) ? textOf({ path }).split(/^package /m, 1)[0] : '';
  const goVersion = /^\/\/ .*-lang=(go1\.\d+)/m.exec(head)?.[1];
  const mayNotBuild = !/^\/\/ ?(run|compile|build|asmcheck|errorcheck\w* -0)/m.test(head);
  return { id, packages: packages.map((pkg) => ({ ...pkg, goVersion })), mayNotBuild };
}

export function testdataInputs(): Input[] {
  return programsUnder(goFolder(TESTDATA), 'testdata', /^[^/]+\/[^/]+(?=\/)/);
}

export function testInputs(): Input[] {
  return programsUnder(goFolder('test'), 'test', /^.*?\.dir(?=\/)/);
}

/** With `.src` and `.go2`, in which Go's parsers keep their malformed inputs. */
export function syntaxInputs(): Input[] {
  return ['src', 'test'].flatMap((name) => {
    const root = goFolder(name);
    return filesUnder(root, /\.(go|go2|src)$/).map((path) =>
      oneFileInput(`syntax/${name}/${relative(root, path)}`, { path }),
    );
  });
}

/** As built for linux/amd64 without cgo. */
export function standardInputs(): Input[] {
  return goList(['-find', 'std'])
    .filter((listed) => listed.GoFiles)
    .map((listed) => ({
      id: `std/${listed.ImportPath}`,
      isListed: true,
      packages: [{ ...inputPackage(listed), importedAs: [] }],
    }));
}

export function standardCgoFileCount(): number {
  return goList(['-find', 'std'], undefined, '1').flatMap((listed) => listed.CgoFiles ?? []).length;
}

/** The same declarations from last to first; a blank line at the margin's level parts them. */
function reversed(text: string): string {
  const chunks = text.trimEnd().split(/\n\n(?=\S)/);
  const start = chunks.findLastIndex((chunk) => /^(package|import) /m.test(chunk)) + 1;
  return `${[...chunks.slice(0, start), ...chunks.slice(start).reverse()].join('\n\n')}\n`;
}

export function ownInputs(): Input[] {
  return filesUnder(join(repositoryRoot, 'scripts/conformance/programs')).flatMap((file) => {
    const [path, text] = [basename(file), textOf({ path: file })];
    return [
      { ...oneFileInput(`programs/${path}`, { path, text }), mayNotBuild: true },
      oneFileInput(`programs/reversed/${path}`, { path, text: reversed(text) }),
    ];
  });
}

export const CGO_RULE = 'cgo';

const EXCLUSIONS: [rule: string, pattern: RegExp][] = [
  [CGO_RULE, /^(import)?\s*"C"\s*(\/[/*].*)?$/m],
  ['an experiment', /^\/\/go:build .*(?<!!)goexperiment\.|^\/\/ \w* ?-goexperiment/m],
];

/** The rule that leaves a test program out, if one does. */
export function exclusionOf(input: Input): string | undefined {
  const texts = input.packages.flatMap((pkg): InputFile[] => pkg.files).map(textOf);
  return EXCLUSIONS.find(([, pattern]) => texts.some((text) => pattern.test(text)))?.[0];
}
