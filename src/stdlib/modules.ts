/** The declarations of the site's modules, loaded a package at a time like those of the standard library. */
import { importPaths } from '../checker/check';
import { sourcePackage } from '../checker/packages/source-package';
import type { Package } from '../types/entity';
import type { StandardLibrary } from './library';
import {
  isModulePath,
  MODULES_INDEX,
  parseLinked,
  readJson,
  remembered,
  type LinkedPackage,
  type ReadLinked,
} from './linked';

/** A build without Go has no `read`, and no modules. */
export function withModules(standard: StandardLibrary, read: ReadLinked | null): StandardLibrary {
  if (read === null) return standard;
  const packages = new Map<string, Package>();
  let importable: string[] | undefined;
  const importAny = (path: string): Package | undefined => packages.get(path) ?? standard.importer(path);
  const fetchApi = remembered((path) => readJson<LinkedPackage>(read, `${path}.api.json`, path));

  const loadPackage = remembered(async (path): Promise<void> => {
    const { files, needs } = await fetchApi(path);
    await Promise.all(needs.map(fetchApi));
    const parsed = parseLinked(files);
    const imports = importPaths(parsed);
    await Promise.all([standard.load(imports), ...imports.filter(isModulePath).map(loadPackage)]);
    packages.set(path, sourcePackage(parsed, path, importAny).pkg);
  });

  async function loadIfListed(path: string): Promise<void> {
    importable ??= await readJson<string[]>(read!, MODULES_INDEX, path);
    if (importable.includes(path)) await loadPackage(path);
  }

  return {
    async load(paths) {
      await Promise.all([standard.load(paths), ...paths.filter(isModulePath).map(loadIfListed)]);
    },
    importer: (path) => (importable?.includes(path) ? packages.get(path) : standard.importer(path)),
  };
}
