import type { Dialect } from '../../dialects';
import type { Service, Snippet, Span, TextEdit } from '../../service/protocol';
import type { Checked } from '../use-live-check';

export interface EditorHandle {
  /** Scrolls to the span and marks it. */
  reveal(span: Span): void;
  /** As one step that can be undone. */
  applyEdit(edit: TextEdit): void;
}

export interface EditorProps {
  /** Its text has been through `editorText`. */
  snippet: Snippet;
  /** Changes when the text is replaced from outside, which starts a new undo history. */
  documentKey?: number;
  checked: Checked | null;
  service: Service;
  onTextChange(text: string): void;
  onDialectChange(dialect: Dialect): void;
  onRun?(): void;
  onFormat?(): void;
  /** Gives the part of the text that is on screen. */
  onScroll?(visible: Span): void;
  /** Grows with its content, leaves the wheel alone, and loads Monaco only when the reader edits. */
  embedded?: boolean;
  readOnly?: boolean;
  /** Takes focus at first, with the caret at this offset. */
  startAt?: number;
}

/** What the text area passes on when Monaco takes its place. */
export interface ViewState {
  selection: Span;
  scrollTop: number;
  focused: boolean;
}
