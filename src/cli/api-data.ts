import { readBundled } from '../stdlib/bundled';
import { createStandardLibrary, type StandardLibrary } from '../stdlib/library';
import { withModules } from '../stdlib/modules';
import { linkedReader } from './linked';

/** What a snippet can import: the standard library, and the modules that the build linked. */
export function createApi(): StandardLibrary {
  return withModules(createStandardLibrary(readBundled), linkedReader());
}
