/** Gives the site and the command their library: our packages, and the linked ones if there is a Go to link them from. */
import { readFileSync } from 'node:fs';
import { cp, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Plugin } from 'vite';
import type { PrebuiltPackage } from '../../../src/compiler/prebuilt/format';
import { MODULES_INDEX } from '../../../src/stdlib/linked';
import { libraryFolder } from '../../library/sources';
import { digest } from '../../stdlib/go-tool';
import { keepFolder, writeFile } from './kept-folder';
import { linkIfPossible } from './link-library';
import { pathsIn, prebuildLinked, prebuildOwn } from './prebuild';
import { NOTICES } from './write-packages';

/** What nearly every program needs. These and their imports are part of the run worker. */
const BUNDLED = ['runtime', 'fmt'];

/** For the site: see workers/run-toolchain.ts. */
export function siteLibrary(): Plugin {
  return {
    name: 'site-library',
    async config() {
      const folder = await prebuildOwn();
      const read = (path: string): string => readFileSync(join(folder, `${path}.json`), 'utf8');
      const textsOf = (paths: string[]): Record<string, string> =>
        Object.fromEntries(paths.map((path) => [path, read(path)]));
      const paths = pathsIn(folder);
      const bundled = new Set(BUNDLED);
      for (const path of bundled)
        for (const other of (JSON.parse(read(path)) as PrebuiltPackage).imports) bundled.add(other);
      const others = keepFolder(`${folder}.others`, (draft) =>
        writeFile(draft, 'library.json', JSON.stringify(textsOf(paths.filter((path) => !bundled.has(path))))),
      );
      return {
        define: { OWN_PACKAGES: JSON.stringify({ paths, bundled: textsOf([...bundled]) }) },
        resolve: { alias: [{ find: /^other-packages/, replacement: join(others, 'library.json') }] },
      };
    },
    configureServer(server) {
      server.watcher.on('all', (_, file) => {
        if (file.startsWith(libraryFolder) && file.endsWith('.go')) void server.restart();
      });
    },
  };
}

/** For the command: see cli/toolchain.ts. A test of its source reads the packages where they are kept. */
export function libraryOnDisk(): Plugin {
  const COPY = 'library';
  let folder = '';
  return {
    name: 'library-on-disk',
    async config(_, { command }) {
      folder = await prebuildOwn();
      const place = { folder: command === 'build' ? COPY : folder, paths: pathsIn(folder) };
      return { define: { OWN_LIBRARY: JSON.stringify(place) } };
    },
    writeBundle: ({ dir }) => cp(folder, join(dir!, COPY), { recursive: true }),
  };
}

/** By content, so that browsers keep their packages through a deployment that changes only the checker. */
function addressOf(linked: string, prebuilt: string): string {
  const texts = pathsIn(prebuilt).map((path) => readFileSync(join(prebuilt, `${path}.json`), 'utf8'));
  return `linked/${digest(basename(linked), ...texts)}/`;
}

export function linkedLibrary(): Plugin {
  /** A file of `prebuilt` takes the place of its source in `linked`. */
  let folders: { linked: string; prebuilt: string } | null = null;
  let outDir = '';
  let address = '';
  return {
    name: 'linked-library',
    async config() {
      const linked = linkIfPossible(console.log);
      folders = linked === null ? null : { linked, prebuilt: await prebuildLinked(linked) };
      if (folders !== null) address = addressOf(folders.linked, folders.prebuilt);
      const modules = linked === null ? '[]' : await readFile(join(linked, MODULES_INDEX), 'utf8');
      return { define: { LINKED_FOLDER: JSON.stringify(folders && address), LINKED_MODULES: modules } };
    },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const file = folders && new URL(request.url!, 'http://localhost').pathname.split(`/${address}`)[1];
        if (!file) return next();
        readFile(join(folders!.prebuilt, file))
          .catch(() => readFile(join(folders!.linked, file)))
          .then((bytes) => response.end(bytes), next);
      });
    },
    async generateBundle({ dir }, bundle) {
      outDir = dir!;
      const notices = bundle['licenses.txt'];
      if (folders !== null && notices.type === 'asset')
        notices.source += await readFile(join(folders.linked, NOTICES), 'utf8');
    },
    // By now the service worker has its list of the files to download ahead, and these are not among them.
    async closeBundle() {
      if (folders === null || outDir === '') return;
      for (const folder of [folders.linked, folders.prebuilt])
        await cp(folder, join(outDir, 'assets', address), { recursive: true });
    },
  };
}
