/** Where the run worker gets the library. A program that imports only fmt waits for no download. */
import otherPackages from 'other-packages?url&no-inline';
import type { Toolchain } from '../compiler/compile';
import { createLibrary } from '../compiler/linking/library';
import { prebuiltStore } from '../compiler/prebuilt/store';
import fmtApi from '../stdlib/api/fmt.txt?raw';
import ioApi from '../stdlib/api/io.txt?raw';
import { readFetched } from '../stdlib/fetched';
import { createStandardLibrary, LibraryLoadError } from '../stdlib/library';
import { withModules } from '../stdlib/modules';
import { fetchLinked } from './fetch-linked';

/** Prebuilt packages in JSON, by import path. */
type Texts = Record<string, string | undefined>;

/** Written in by the build. The packages that are not bundled are all in one file, since they import one another. */
declare const OWN_PACKAGES: { paths: string[]; bundled: Texts };

const { paths, bundled } = OWN_PACKAGES;
const BUNDLED_API = new Map([
  ['fmt.txt', fmtApi],
  ['io.txt', ioApi],
]);

let others: Promise<Texts> | null = null;

async function fetchOthers(): Promise<Texts> {
  const response = await fetch(otherPackages);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return (await response.json()) as Texts;
}

async function read(path: string): Promise<string> {
  try {
    return bundled[path] ?? (await (others ??= fetchOthers()))[path]!;
  } catch (cause) {
    others = null;
    throw new LibraryLoadError(path, cause);
  }
}

export const toolchain: Toolchain = {
  api: withModules(
    createStandardLibrary(async (file) => BUNDLED_API.get(file) ?? readFetched(file)),
    fetchLinked,
  ),
  library: createLibrary(prebuiltStore({ paths, read }, fetchLinked)),
};
