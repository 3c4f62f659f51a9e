/** Parses and checks the library ahead of time (src/compiler/prebuilt), into folders that are kept for the next build. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join, sep } from 'node:path';
import { commentsIn } from '../../../src/compiler/comments';
import { createLibrary, type Library } from '../../../src/compiler/linking/library';
import { sourceStore } from '../../../src/compiler/linking/source-store';
import type { PrebuiltPackage } from '../../../src/compiler/prebuilt/format';
import { prebuiltStore } from '../../../src/compiler/prebuilt/store';
import { PackageWriter } from '../../../src/compiler/prebuilt/write-package';
import { MODULES_INDEX, type LinkedPackage, type ReadLinked } from '../../../src/stdlib/linked';
import { libraryPackages } from '../../library/sources';
import { digest } from '../../stdlib/go-tool';
import { projectRoot } from '../settings';
import { keepFolder, textsIn, writeFile } from './kept-folder';

/** The code that decides what a prebuilt package holds. */
const MAKERS = ['syntax', 'types', 'checker', 'compiler/linking', 'compiler/prebuilt'];

function folderFor(...inputs: string[]): string {
  const makers = [
    join(projectRoot, 'scripts/build/linking'),
    ...MAKERS.map((name) => join(projectRoot, 'src', name)),
  ].flatMap(textsIn);
  const key = digest(...inputs, JSON.stringify(libraryPackages()), ...makers);
  return join(projectRoot, '.cache/prebuilt', key);
}

export function readerOf(folder: string): ReadLinked {
  return (file) => readFile(join(folder, file), 'utf8');
}

/** The import paths of the packages to run that a folder has. */
export function pathsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.api|\.doc)\.json$/.test(file) && file !== MODULES_INDEX)
    .map((file) => file.replaceAll(sep, '/').slice(0, -'.json'.length))
    .sort();
}

/** `linked` is a folder of link-library.ts. */
export function sourceLibrary(linked: string | null): Library {
  return createLibrary(sourceStore(libraryPackages(), linked === null ? null : readerOf(linked)));
}

async function writeAll(
  folder: string,
  library: Library,
  paths: string[],
  write: (writer: PackageWriter, path: string) => PrebuiltPackage,
): Promise<void> {
  if (existsSync(folder)) return;
  const texts = new Map<string, string>();
  for (const path of paths) {
    const { packages } = await library.load([path], true);
    const home = packages.at(-1)!;
    try {
      texts.set(path, JSON.stringify(write(new PackageWriter(home), path)));
    } catch (cause) {
      throw new Error(`Cannot prebuild package ${path}: ${(cause as Error).message}`, { cause });
    }
    // Its importers need only its declarations, and the facts of all bodies would take hundreds of megabytes.
    for (const facts of Object.values(home.info) as Map<unknown, unknown>[]) facts.clear();
  }
  keepFolder(folder, (draft) => texts.forEach((text, path) => writeFile(draft, `${path}.json`, text)));
}

/** Gives a folder with a `<path>.json` for each of our packages. Needs no Go. */
export async function prebuildOwn(): Promise<string> {
  const folder = folderFor();
  const paths = libraryPackages().map(({ path }) => path);
  await writeAll(folder, sourceLibrary(null), paths, (writer) => writer.write([]));
  return folder;
}

/** The comments that linking leaves, which are the notices of copyright. */
function noticesIn({ files }: LinkedPackage): string[] {
  const comments = files.map(({ text }) => commentsIn(text, { from: 0, to: text.length }));
  return [...new Set(comments.map((found) => found.map(({ text }) => text).join('\n')))].filter(Boolean);
}

/** Gives a folder with a `<path>.json` for each of `linked`. */
export async function prebuildLinked(linked: string): Promise<string> {
  const folder = folderFor(basename(linked));
  await writeAll(folder, sourceLibrary(linked), pathsIn(linked), (writer, path) => {
    const source = JSON.parse(readFileSync(join(linked, `${path}.json`), 'utf8')) as LinkedPackage;
    return { notices: noticesIn(source), ...writer.write(source.needs) };
  });
  return folder;
}

/** As it ships. Each part is prebuilt when it is first read. */
export function prebuiltLibrary(linked: string | null): Library {
  let ownFolder: Promise<string> | undefined;
  let linkedFolder: Promise<string> | undefined;
  const read = async (path: string): Promise<string> =>
    readerOf(await (ownFolder ??= prebuildOwn()))(`${path}.json`);
  const readLinked: ReadLinked | null =
    linked === null ? null : async (file) => readerOf(await (linkedFolder ??= prebuildLinked(linked)))(file);
  return createLibrary(prebuiltStore({ paths: libraryPackages().map(({ path }) => path), read }, readLinked));
}
