/** What the page and the run worker say to each other. */
import type { Dialect } from '../dialects';
import type { Refusal } from '../compiler/linking/refusal';
import type { Ending, Output } from '../runtime/host';

export type { Output };

export interface RunRequest {
  text: string;
  dialect: Dialect;
  stdin?: string;
  /** After the program's name. */
  args?: string[];
  /** `run` unless given. */
  mode?: 'run' | 'test';
}

/** Each has a `message` to show as it is. */
export type Outcome =
  | Ending
  | Refusal
  | { kind: 'stopped'; message: string }
  /** Our fault, or the worker could not be loaded. */
  | { kind: 'failed'; message: string };

export interface RunListener {
  /** The program compiled and has begun. */
  onStart?(): void;
  /** New output in order, at most once in a frame or so. */
  onOutput(chunks: Output[]): void;
  /** Exactly once, after all output. */
  onEnd(outcome: Outcome): void;
}

export type ToWorker = { kind: 'prepare' } | ({ kind: 'run' } & RunRequest);

export type FromWorker =
  { kind: 'started' } | { kind: 'output'; chunks: Output[] } | { kind: 'ended'; outcome: Outcome };
