/** Links the rest of Go's library from the pinned toolchain, into a folder that is kept for the next build. */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { isReplaced, REFUSED, type LinkedPackage } from '../../../src/compiler/linking/linked';
import { isPublicPath } from '../../../src/stdlib/paths';
import { libraryPackages } from '../../library/sources';
import { cacheFolder, digest, GO_TOOLCHAIN, goEnv } from '../../stdlib/go-tool';
import { projectRoot } from '../settings';
import { listPackages } from './go-list';
import { linkPackage, overlayFolder } from './link-package';
import { EAGER_PACKAGES } from './omissions';

/** In the linked folder. */
export const NOTICES = 'LICENSES.txt';

function noticeOf(title: string, folder: string): string {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice|patents)/i.test(file));
  if (files.length === 0) throw new Error(`${title} has no licence file to ship with it`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return `\n## ${title}, as source in assets/linked\n\n${texts.join('\n\n')}\n`;
}

function textsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(go|ts)$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .flatMap((file) => [file.slice(folder.length), readFileSync(file, 'utf8')]);
}

function ownPaths(): string[] {
  return libraryPackages()
    .map(({ path }) => path)
    .filter((path) => !isReplaced(path));
}

function writePackages(folder: string): void {
  const own = new Set([...ownPaths(), 'unsafe']);
  const listed = new Map(listPackages(['std']).map((pkg) => [pkg.ImportPath, pkg]));
  const done = new Map<string, string[]>();

  /** Gives the linked packages that importing the path needs, itself among them. */
  function link(path: string): string[] {
    if (own.has(path)) return [];
    if (done.has(path)) return done.get(path)!;
    const pkg = listed.get(path);
    if (pkg === undefined) throw new Error(`the go command knows no package ${path}`);
    const { files, imports } = linkPackage(pkg, (other) => listed.get(other)?.Name);
    const linked: LinkedPackage = {
      files,
      needs: [...new Set(imports.flatMap(link))],
      isEager: EAGER_PACKAGES.has(path),
    };
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, `${path}.json`), JSON.stringify(linked));
    done.set(path, [...linked.needs, path]);
    return done.get(path)!;
  }

  for (const path of listed.keys()) if (isPublicPath(path) && !REFUSED.has(path)) link(path);
  writeFileSync(join(folder, NOTICES), noticeOf(`The library of ${GO_TOOLCHAIN}`, goEnv('GOROOT')));
}

/** The folder's name is a hash of all that it is made from. Throws if there is no Go, or it fails. */
export function linkLibrary(say: (text: string) => void): string {
  if (goEnv('GOVERSION') !== GO_TOOLCHAIN) throw new Error(`the go command cannot fetch ${GO_TOOLCHAIN}`);
  const policy = readFileSync(join(projectRoot, 'src/compiler/linking/linked.ts'), 'utf8');
  const scripts = textsIn(join(projectRoot, 'scripts/build/linking'));
  const key = digest(GO_TOOLCHAIN, policy, ...ownPaths(), ...scripts, ...textsIn(overlayFolder));
  const folder = join(cacheFolder('linked'), key);
  if (existsSync(folder)) return folder;
  say(`Linking the library of ${GO_TOOLCHAIN}. The result is kept in .cache for the next build.`);
  const draft = mkdtempSync(`${folder}-`);
  try {
    writePackages(draft);
    // Another process may have been quicker.
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

function hasGo(): boolean {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => existsSync(join(folder, 'go')) || existsSync(join(folder, 'go.exe')));
}

/** Null, after saying why, if Run is to have only our own packages. */
export function linkIfPossible(say: (text: string) => void): string | null {
  try {
    if (process.env.SELFPLAY_LINK === '0') throw new Error('SELFPLAY_LINK is 0');
    if (!hasGo()) throw new Error('there is no go command on PATH');
    say(`Run gets the rest of the library from ${GO_TOOLCHAIN}, which the go command may have to fetch.`);
    return linkLibrary(say);
  } catch (error) {
    say(`Run gets only Selfplay's own packages: ${(error as Error).message}`);
    return null;
  }
}
