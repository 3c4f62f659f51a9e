import { highlight, type Highlight } from '../syntax/highlight';
import { splitArchive } from './archive';

/** A `go.mod` has Go's comments and strings. */
export function isColoured(path: string): boolean {
  return /\.go$|(^|\/)go\.mod$/.test(path);
}

/** File by file: a marker ends whatever is open, and a data file is plain. */
export function highlightSnippet(text: string): Highlight[] {
  return splitArchive(text).flatMap(({ path, marker, from, to }): Highlight[] => {
    const tokens = isColoured(path)
      ? highlight(text.slice(from, to)).filter(({ kind }) => kind !== 'marker')
      : [];
    if (marker === null) return tokens;
    return [
      { ...marker, kind: 'marker' },
      ...tokens.map((token) => ({ ...token, from: token.from + from, to: token.to + from })),
    ];
  });
}
