/** What a post's script asks of its one hidden frame, through a port. Unlike the messages of an embed, it may change. */
import { isDialect } from '../../dialects';
import type { BlockAnalysis, Post, PostBlock } from '../../service/post/protocol';
import type { Completions, Hover, SignatureHelp } from '../../service/protocol';
import type { Outcome, Output } from '../../workers/run-protocol';

export const POST_SCRIPT = 'embed-post.js';
export const POST_FRAME = 'embed-post.html';
/** The message with which the frame sends its parent the port. */
export const POST_GREETING = 'selfplay-post-1';

export interface Answers {
  analyze: BlockAnalysis[];
  hover: Hover | null;
  complete: Completions | null;
  signature: SignatureHelp | null;
  /** The assembled program's address in the playground. */
  link: string;
  /** Ends any other run first. */
  run: Outcome;
  stop: void;
}

export interface Question {
  post: Post;
  block: number;
  offset: number;
}

export interface Request extends Question {
  id: number;
  ask: keyof Answers;
}

export type Reply = { id: number } & ({ answer: unknown } | { failure: string } | { output: Output[] });

function isBlock(block: unknown): block is PostBlock {
  const { text, dialect } = (block ?? {}) as Record<string, unknown>;
  return typeof text === 'string' && (dialect === undefined || isDialect(dialect));
}

/** Any page may hold the frame, so nothing that it sends is trusted. */
export function parseQuestion(data: unknown): Question | null {
  const { post, block, offset } = (data ?? {}) as Record<string, unknown>;
  const { blocks, dialect } = (post ?? {}) as Record<string, unknown>;
  if (!Array.isArray(blocks) || !isDialect(dialect) || blocks.findIndex((one) => !isBlock(one)) >= 0)
    return null;
  const isBelow = (value: unknown, end: number): value is number =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) < end;
  if (!isBelow(block, blocks.length) || !isBelow(offset, blocks[block].text.length + 1)) return null;
  return { post: { blocks, dialect }, block, offset };
}
