import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Toolchain } from '../compiler/compile';
import { createLibrary } from '../compiler/linking/library';
import { prebuiltStore, type OwnPackages } from '../compiler/prebuilt/store';
import { createApi } from './api-data';
import { linkedReader } from './linked';

/** Written in by the build: where our prebuilt packages lie, from the command's own folder. */
declare const OWN_LIBRARY: { folder: string; paths: string[] };

const { folder, paths } = OWN_LIBRARY;

export const ownPackages: OwnPackages = {
  paths,
  read: async (path) => readFileSync(resolve(import.meta.dirname, folder, `${path}.json`), 'utf8'),
};

export function createToolchain(): Toolchain {
  return { api: createApi(), library: createLibrary(prebuiltStore(ownPackages, linkedReader())) };
}
