/**
 * What is answered about a post, whose blocks make one program. Blocks are named by their index.
 * Offsets count UTF-16 units in one block's whole text, its hidden lines included.
 */
import type { Dialect } from '../../dialects';
import type { Analysis, Completions, Hover, Problem, SignatureHelp, Snippet } from '../protocol';

export interface PostBlock {
  /** With the set-up lines above `// ---cut---`, if it has any. */
  text: string;
  /** In place of the post's, and of one that the text names. */
  dialect?: Dialect;
  /** Its statements set the stage, so they run before those of every block below. */
  hidden?: boolean;
}

/** Every request names its whole post, so a fresh worker can answer any of them. */
export interface Post {
  /** In the order of the page. A hidden block is among them; one that is left out is not. */
  blocks: PostBlock[];
  dialect: Dialect;
}

/** Its related places are those in the same block. */
export interface BlockProblem extends Problem {
  /** It is an error on a line marked `// ERROR "text"`. A mark that no error meets is an error itself. */
  expected: boolean;
}

export interface BlockAnalysis extends Analysis {
  problems: BlockProblem[];
  /** A `program` stands alone. What is `not-go` has no hints, and no problem but an unmet `// ERROR` mark. */
  kind: 'fragment' | 'program' | 'not-go';
  /** It has statements or a `main`, and all that they need is shown and has no error. */
  runnable: boolean;
}

/** Only the blocks that an edit can affect are checked again. */
export interface PostService {
  /** One for each block. It never rejects. */
  analyzePost(post: Post): Promise<BlockAnalysis[]>;
  hoverInPost(post: Post, block: number, offset: number): Promise<Hover | null>;
  completeInPost(post: Post, block: number, offset: number): Promise<Completions | null>;
  signatureHelpInPost(post: Post, block: number, offset: number): Promise<SignatureHelp | null>;
  /** The block with all that it needs of the post, as an ordinary snippet: for Run and the playground. */
  assemble(post: Post, block: number): Promise<Snippet>;
}
