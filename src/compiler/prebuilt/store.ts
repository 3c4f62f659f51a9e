/** The library as it ships. */
import { readJson, type ReadLinked } from '../../stdlib/linked';
import type { Store, StoredPackage } from '../linking/library';
import type { PrebuiltPackage } from './format';
import { PackageReader } from './read-package';

export interface OwnPackages {
  paths: string[];
  /** A `PrebuiltPackage` in JSON. */
  read(path: string): Promise<string>;
}

function stored(path: string, data: PrebuiltPackage, isLinked: boolean): StoredPackage {
  return {
    imports: data.imports,
    needs: data.needs,
    open(imports) {
      const reader = new PackageReader(path, data, imports);
      return { pkg: reader.pkg, info: reader.info, files: reader.files, onDemand: reader, isLinked };
    },
  };
}

/** Without `readLinked`, it has only our own packages. */
export function prebuiltStore(own: OwnPackages, readLinked: ReadLinked | null = null): Store {
  return {
    ownPaths: own.paths,
    own: async (path) => stored(path, JSON.parse(await own.read(path)) as PrebuiltPackage, false),
    linked:
      readLinked &&
      (async (path) => stored(path, await readJson<PrebuiltPackage>(readLinked, `${path}.json`, path), true)),
  };
}
