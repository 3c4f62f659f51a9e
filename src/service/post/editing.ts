/** Help with typing in a block: the playground's own, asked about the block among all that it could name. */
import { type Layout, spanInBlock, toFile } from '../../snippet/post/layout';
import { piecesInSight } from '../../snippet/post/plan';
import type { StandardLibrary } from '../../stdlib/library';
import { lineEnd, lineStart } from '../../syntax/lines';
import { complete } from '../editing/completion/completion';
import { signatureHelp } from '../editing/signature-help';
import type { Completions, SignatureHelp, Snippet } from '../protocol';
import { createSession } from '../session';
import { layOutBlock } from './block-check';
import type { Post } from './protocol';
import { dialectOf, type Reading } from './reading';

interface Cursor {
  library: StandardLibrary;
  read(post: Post): Reading;
  post: Post;
  block: number;
  offset: number;
}

interface Site {
  layout: Layout;
  snippet: Snippet;
  /** The cursor, in the snippet. */
  at: number;
}

/** Checks the block with `filler` at the cursor. */
async function siteOf({ library, read, post, block, offset }: Cursor, filler: string): Promise<Site | null> {
  const { text } = post.blocks[block];
  const filled = text.slice(0, offset) + filler + text.slice(offset);
  const { story, fragments } = read({ ...post, blocks: post.blocks.with(block, { text: filled }) });
  if (block >= fragments.length) return null;
  const layout = await layOutBlock(library, story, fragments[block], block, piecesInSight(story, block));
  const at = toFile(layout, offset);
  return at === null ? null : { layout, snippet: { text: layout.text, dialect: dialectOf(post, block) }, at };
}

export async function completeInBlock(cursor: Cursor): Promise<Completions | null> {
  const { library, post, block, offset } = cursor;
  const { text } = post.blocks[block];
  const before = text.slice(lineStart(text, offset), offset);
  // A name makes a statement of an empty line, and keeps `x.` from running into the next one.
  const lacksName =
    /^\s*$|[\w)\]]\.$/.test(before) && text.slice(offset, lineEnd(text, offset)).trim() === '';
  const site = await siteOf(cursor, lacksName ? '_' : '');
  if (site === null) return null;
  const answer = await complete(createSession(library), site.snippet, site.at);
  if (answer === null) return null;
  const span = lacksName ? { from: offset, to: offset } : spanInBlock(site.layout, answer);
  // Standard imports are implied.
  return span && { ...span, items: answer.items.map((item) => ({ ...item, extraEdits: [] })) };
}

export async function signatureHelpInBlock(cursor: Cursor): Promise<SignatureHelp | null> {
  const site = await siteOf(cursor, '');
  return site && signatureHelp(createSession(cursor.library), site.snippet, site.at);
}
