import type { Dialect } from '../../../dialects';
import type { BlockAnalysis } from '../../../service/post/protocol';
import type { Answers } from '../protocol';
import type { OutputBlock } from '../../../ui/run/output-blocks';
import type { Outcome, Output } from '../../../workers/run-protocol';
import type { Appearance } from '../page/measure';
import type { Source } from '../page/source';
import type { Version } from './document';

export interface RunState {
  /** The block's text at the time. */
  text: string;
  output: OutputBlock[];
  /** Null while it runs. */
  outcome: Outcome | null;
}

export interface BlockState {
  source: Source;
  /** Null until the block has been measured. */
  appearance: Appearance | null;
  /** Null while the text is the author's. */
  edits: Version | null;
  /** The reader's version, after Reset. */
  setAside: Version | null;
  /** The reader's choice. */
  dialect: Dialect | null;
  /** Its offsets fit the shown text. While the reader types, it is the last answer, moved along. */
  analysis: BlockAnalysis | null;
  /** Why the checker did not answer. */
  failure: string | null;
  isEditing: boolean;
  listsProblems: boolean;
  run: RunState | null;
}

/** What a block needs of its post. */
export interface PostLink {
  dialect: Dialect;
  /** A choice of dialect would only puzzle the readers of a post that never says `self`. */
  mentionsSelf(): boolean;
  /** The length of the set-up lines, which the offsets in an answer count. Those in a question do not. */
  cut(): number;
  ask<Ask extends keyof Answers>(
    ask: Ask,
    offset?: number,
    onOutput?: (output: Output[]) => void,
  ): Promise<Answers[Ask]>;
  /** The block's text or dialect is another. */
  recheck(): void;
}

export interface Actions {
  setText(text: string): void;
  setDialect(dialect: Dialect): void;
  toggleEditing(): void;
  /** Pressed again before any edit, it brings the reader's version back. */
  reset(): void;
  copy(): Promise<void>;
  toggleProblems(): void;
  fail(message: string): void;
  toggleRun(): void;
  closeOutput(): void;
}

export interface View {
  element: HTMLElement;
  update(state: BlockState, version: Version): void;
}
