import type { Dialect } from '../../dialects';
import type { Service, Snippet, Span, TextEdit } from '../../service/protocol';

export interface PanelProps {
  service: Service;
  snippet: Snippet;
  onReveal(span: Span): void;
  /** `done` says what the edits did. */
  onEdit(edits: TextEdit[], done: string): void;
  onDialectChange(dialect: Dialect): void;
}
