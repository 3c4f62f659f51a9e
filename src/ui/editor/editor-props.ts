import type { Dialect } from '../../dialects';
import type { Service, Snippet, Span, TextEdit } from '../../service/protocol';
import type { Checked } from '../use-live-check';
import type { EditorSettings } from './editor-settings';

export interface EditorHandle {
  /** Scrolls to the span and marks it. */
  reveal(span: Span): void;
  /** Puts the line of `top` first on the screen, and the caret at `caret`. With `enters`, a keyboard goes on there. */
  scrollTo(top: number, caret: number, enters: boolean): void;
  focus(): void;
  /** As one step that can be undone. It goes to `shown`, an offset in the new text, if there is one. */
  applyEdit(edit: TextEdit, shown?: number): void;
  /** Monaco's own; null in the text area. */
  commands(): { listed: { id: string; label: string }[]; run(id: string): void } | null;
}

export interface EditorProps {
  /** Its text has been through `editorText`. */
  snippet: Snippet;
  /** Changes when the text is replaced from outside, which starts a new undo history. */
  documentKey?: number;
  checked: Checked | null;
  service: Service;
  settings?: EditorSettings;
  onTextChange(text: string): void;
  /** Gives the start of the selection. */
  onCaret?(offset: number): void;
  /** Returns whether it has dealt with the paste. */
  onPaste?(pasted: string): boolean;
  onDialectChange(dialect: Dialect): void;
  onRun?(): void;
  onFormat?(): void;
  /** Asks for the interface at the offset to be rewritten with `self`. */
  onRewrite?(offset: number): void;
  /** Gives the part of the text that is on screen. */
  onScroll?(visible: Span): void;
  /** Grows with its content, leaves the wheel alone, and loads Monaco only when the reader edits. */
  embedded?: boolean;
  readOnly?: boolean;
  /** Has focus on load, unless that would raise a keyboard. */
  takesFocus?: boolean;
  /** Takes focus at first, with the caret at this offset. */
  startAt?: number;
}

/** What the text area passes on when Monaco takes its place. */
export interface ViewState {
  selection: Span;
  scrollTop: number;
  focused: boolean;
}
