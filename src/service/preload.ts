import { splitArchive } from '../snippet/archive';
import { readHeader } from '../snippet/header';
import type { StandardLibrary } from '../stdlib/library';
import { isTooLarge } from '../syntax/parse';

/** Asks for what the text seems to import, so that it arrives while the text is parsed. */
export function preloadImports(library: StandardLibrary, text: string): void {
  if (isTooLarge(text)) return;
  const files = splitArchive(text).filter(({ path }) => path.endsWith('.go'));
  const paths = files.flatMap(({ from, to }) => readHeader(text.slice(from, to)).imports);
  // The check asks again for what it needs, and reports a failure.
  library.load(paths).catch(() => {});
}
