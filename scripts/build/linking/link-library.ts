/** Links the rest of Go's library and the site's modules, into a folder that is kept for the next build. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isReplaced, REFUSED } from '../../../src/compiler/linking/linked';
import { libraryPackages } from '../../library/sources';
import { cacheFolder, digest, GO_TOOLCHAIN, goEnv } from '../../stdlib/go-tool';
import { projectRoot } from '../settings';
import { keepFolder, textsIn } from './kept-folder';
import { overlayFolder } from './link-package';
import { modulePackages } from './modules';
import { writePackages } from './write-packages';

function ownPaths(): string[] {
  return libraryPackages()
    .map(({ path }) => path)
    .filter((path) => !isReplaced(path));
}

/** The folder's name is a hash of all that it is made from. Throws if there is no Go, or it fails. */
export function linkLibrary(say: (text: string) => void): string {
  if (goEnv('GOVERSION') !== GO_TOOLCHAIN) throw new Error(`the go command cannot fetch ${GO_TOOLCHAIN}`);
  const modules = modulePackages(say);
  const versions = modules.map(
    ({ ImportPath, DepOnly, Module }) => `${ImportPath} ${DepOnly} ${Module!.Version}`,
  );
  const sources = [join(projectRoot, 'scripts/build/linking'), overlayFolder].flatMap(textsIn);
  const key = digest(GO_TOOLCHAIN, ...ownPaths(), ...REFUSED.keys(), ...versions, ...sources);
  return keepFolder(join(cacheFolder('linked'), key), (draft) => {
    say(
      `Linking the library of ${GO_TOOLCHAIN} and the modules of scripts/modules/go.mod. The result is kept in .cache for the next build.`,
    );
    writePackages(draft, ownPaths(), modules);
  });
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
