import type { Toolchain } from '../compiler/compile';
import { createLibrary } from '../compiler/linking/library';
import { bundledSources } from '../compiler/linking/library-bundled';
import { createApi } from './api-data';
import { linkedReader } from './linked';

export function createToolchain(): Toolchain {
  return { api: createApi(), library: createLibrary(bundledSources, linkedReader()) };
}
