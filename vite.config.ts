import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { tsImport } from 'tsx/esm/api';
import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/build/content-security-policy';
import { licenses } from './scripts/build/licenses';
import type * as library from './scripts/build/linking/plugin';
import { siteFolder } from './scripts/build/settings';
import { sharingPlugins } from './scripts/site/plugins';

// Imported plainly, it would make the checker part of this configuration, and each edit of that restart the server.
const { linkedLibrary, siteLibrary }: typeof library = await tsImport(
  './scripts/build/linking/plugin.ts',
  import.meta.url,
);

const notices = licenses();
const checks = { pluginTimings: false };

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react(), notices.emit, siteLibrary(), linkedLibrary(), contentSecurityPolicy(), sharingPlugins()],
  resolve: {
    alias: [
      // monaco-vim names Monaco's files by their old paths, and its browser build holds a copy of some.
      { find: /^monaco-editor\/esm\/vs\//, replacement: 'monaco-editor/' },
      {
        find: /^monaco-vim$/,
        replacement: fileURLToPath(new URL('node_modules/monaco-vim/dist/index.mjs', import.meta.url)),
      },
    ],
  },
  worker: { format: 'es', plugins: () => [notices.collect], rolldownOptions: { checks } },
  build: {
    outDir: siteFolder,
    emptyOutDir: true,
    target: 'es2022',
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // Monaco is one large chunk, loaded after the first hints are on screen.
    chunkSizeWarningLimit: 4000,
    rolldownOptions: { input: { index: 'index.html' }, checks },
  },
});
