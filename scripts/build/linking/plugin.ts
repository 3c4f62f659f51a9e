/** Puts the linked packages in the site, if there is a Go to link them from. */
import { cp, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Plugin } from 'vite';
import { MODULES_INDEX } from '../../../src/stdlib/linked';
import { linkIfPossible } from './link-library';
import { NOTICES } from './write-packages';

export function linkedLibrary(): Plugin {
  let folder: string | null = null;
  let outDir = '';
  const address = (): string => `linked/${basename(folder!)}/`;
  return {
    name: 'linked-library',
    async config() {
      folder = linkIfPossible(console.log);
      const modules = folder === null ? '[]' : await readFile(join(folder, MODULES_INDEX), 'utf8');
      return { define: { LINKED_FOLDER: JSON.stringify(folder && address()), LINKED_MODULES: modules } };
    },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const file = folder && new URL(request.url!, 'http://localhost').pathname.split(`/${address()}`)[1];
        if (!file) return next();
        readFile(join(folder!, file)).then((bytes) => response.end(bytes), next);
      });
    },
    async generateBundle({ dir }, bundle) {
      outDir = dir!;
      const notices = bundle['licenses.txt'];
      if (folder !== null && notices.type === 'asset')
        notices.source += await readFile(join(folder, NOTICES), 'utf8');
    },
    // By now the service worker has its list of the files to download ahead, and these are not among them.
    async closeBundle() {
      if (folder !== null && outDir !== '')
        await cp(folder, join(outDir, 'assets', address()), { recursive: true });
    },
  };
}
