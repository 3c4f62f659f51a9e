/** What a post may hold. docs/posts.md lists these. */

/** A long chapter has about a hundred. Each block is compared with all the others. */
export const MAX_BLOCKS = 500;

/**
 * In UTF-16 units, of all the blocks together, each with what it needs of the others. A chain of
 * blocks that each need all before them grows with the square of its length.
 */
export const MAX_CHECKED_LENGTH = 4 << 20;

/** Lists and quotes that begin on one line of Markdown. The parser's time grows with their square. */
export const MAX_CONTAINERS = 100;

/** Declarations and statements at the top of one block. Each is parsed alone, and compared with the others. */
export const MAX_PARTS = 1000;
