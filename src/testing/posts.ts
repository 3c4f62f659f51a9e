/** Posts for tests, written as a list of blocks. */
import { createPostService } from '../service/post/post-service';
import type { Post, PostBlock, PostService } from '../service/post/protocol';
import { readBundled } from '../stdlib/bundled';
import { createStandardLibrary, type StandardLibrary } from '../stdlib/library';

export const library: StandardLibrary = createStandardLibrary(readBundled);

export const posts: PostService = createPostService(library);

export function postOf(blocks: (string | PostBlock)[]): Post {
  return {
    blocks: blocks.map((block) => (typeof block === 'string' ? { text: block } : block)),
    dialect: 'proposal',
  };
}
