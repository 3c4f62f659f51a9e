import { splitArchive } from '../../../snippet/archive';
import { isColoured } from '../../../snippet/highlight';
import { highlight } from '../../../syntax/highlight';

/** What an earlier line left open: a block comment, a raw string, a file that is not Go, or nothing. */
export type Opener = '/*' | '`' | 'data' | '';

export interface LineTokens {
  tokens: { startIndex: number; scopes: string }[];
  open: Opener;
}

export function tokenizeLine(line: string, open: Opener): LineTokens {
  const [, begun] = splitArchive(line);
  if (begun)
    return { tokens: [{ startIndex: 0, scopes: 'marker' }], open: isColoured(begun.path) ? '' : 'data' };
  // Monaco takes a scope with this word for text, where it closes no brackets and suggests nothing.
  if (open === 'data') return { tokens: [{ startIndex: 0, scopes: 'data.string' }], open };
  // Only a token that is still open takes in the line feed.
  const text = `${open}${line}\n`;
  const result: LineTokens = { tokens: [], open: '' };
  let plainFrom = 0;
  for (const { from, to, kind } of highlight(text)) {
    if (kind === 'marker') continue;
    const startIndex = Math.max(0, from - open.length);
    if (startIndex > plainFrom) result.tokens.push({ startIndex: plainFrom, scopes: '' });
    result.tokens.push({ startIndex, scopes: kind });
    plainFrom = to - open.length;
    if (to === text.length) result.open = kind === 'comment' ? '/*' : '`';
  }
  if (plainFrom < line.length) result.tokens.push({ startIndex: plainFrom, scopes: '' });
  return result;
}
