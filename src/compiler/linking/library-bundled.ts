import type { LibrarySources } from './library';

const FOLDER = '../../library/';
const texts = import.meta.glob<string>('../../library/**/*.go', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The library's source as part of the bundle: one download, and nothing to fail once it is there. */
export const bundledSources: LibrarySources = {
  files: Object.keys(texts).map((file) => file.slice(FOLDER.length)),
  read: async (file) => texts[FOLDER + file],
};
