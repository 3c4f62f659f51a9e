import type { Analysis, Span } from '../../service/protocol';
import type { Dialect } from '../../dialects';
import type { Snippet } from '../../share/snippet';
import type { CheckOutcome } from '../../workers/live-check';

export interface FrameState {
  /** What the author wrote. */
  original: Snippet;
  snippet: Snippet;
  readonly: boolean;
  /** Changes when the text is replaced rather than edited. */
  documentKey: number;
  /** The reader's version, after Reset. */
  setAside: Snippet | null;
  /** The latest answer, which may be about an earlier snippet. */
  outcome: CheckOutcome | null;
  /** Where the caret was asked for; null until the reader starts to edit. */
  editAt: number | null;
  detailsOpen: boolean;
  /** What Run was last pressed on, as a new object each time; null while the output is closed. */
  runRequest: Snippet | null;
  running: boolean;
  /** Why the editor or Run did not start. */
  mishap: string | null;
}

export interface Actions {
  setText(text: string): void;
  setDialect(dialect: Dialect): void;
  edit(offset: number): void;
  /** Pressed again before any edit, it brings the reader's version back. */
  reset(): void;
  toggleDetails(): void;
  reveal(span: Span): void;
  run(): void;
  stop(): void;
  setRunning(running: boolean): void;
  closeOutput(): void;
}

/** A part of the frame. */
export interface View {
  element: HTMLElement;
  update(state: FrameState): void;
}

/** A view that may get less room than its content wants. */
export interface Scroller extends View {
  content: HTMLElement;
}

export interface EditorIsland {
  update(state: FrameState, actions: Actions): void;
  reveal(span: Span): void;
}

export interface OutputIsland {
  update(state: FrameState, actions: Actions): void;
  stop(): void;
}

/** What needs modules and workers. */
export type Engine =
  | {
      kind: 'live';
      watch(report: (outcome: CheckOutcome) => void): (snippet: Snippet) => void;
      mountEditor(container: HTMLElement): Promise<EditorIsland>;
      mountOutput(container: HTMLElement): Promise<OutputIsland>;
    }
  | { kind: 'still'; reason: string };

/** Null unless its offsets fit the text on screen. */
export function analysisOf({ outcome, snippet }: FrameState): Analysis | null {
  return outcome?.kind === 'checked' && outcome.snippet.text === snippet.text ? outcome.analysis : null;
}
