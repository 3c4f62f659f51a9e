/** A post as one request sees it. */
import type { Dialect } from '../../dialects';
import { directivesOf } from '../../snippet/post/cut';
import type { Fragment } from '../../snippet/post/fragment';
import { MAX_BLOCKS, MAX_CHECKED_LENGTH } from '../../snippet/post/limits';
import { readStory, type Story } from '../../snippet/post/story';
import type { Post } from './protocol';

export interface Reading {
  post: Post;
  /** Of the blocks within the limit. */
  fragments: Fragment[];
  story: Story;
  /** How much more text may be checked. */
  allowance: number;
}

export class TooLarge extends Error {
  constructor(reason: string) {
    super(`the post is too large to check this block: ${reason}`);
  }
}

export function readPost(post: Post, read: (text: string) => Fragment): Reading {
  const fragments = post.blocks.slice(0, MAX_BLOCKS).map(({ text }) => read(text));
  return { post, fragments, story: readStory(fragments), allowance: MAX_CHECKED_LENGTH };
}

export function spend(reading: Reading, { length }: string): void {
  reading.allowance -= length;
  if (reading.allowance < 0)
    throw new TooLarge(`with what each needs of the others, the blocks pass ${MAX_CHECKED_LENGTH >> 20} MiB`);
}

export function dialectOf({ blocks, dialect }: Post, block: number): Dialect {
  return blocks[block].dialect ?? directivesOf(blocks[block].text).dialect ?? dialect;
}
