import type { editor } from 'monaco-editor/editor';
import type { Dialect } from '../../../dialects';
import type { Service, Snippet } from '../../../service/protocol';

export interface Session {
  service: Service;
  dialect(): Dialect;
  /** Whether help appears unasked. */
  suggests(): boolean;
  /** Rewrites the interface at the offset with `self`. Embeds have no translator. */
  rewrite?(offset: number): void;
  switchDialect(dialect: Dialect): void;
}

export function snippetOf(session: Session, model: editor.ITextModel): Snippet {
  return { text: model.getValue(), dialect: session.dialect() };
}

/** Null when the worker was lost, which the problems list reports, or another document has been opened. */
export async function answer<T>(model: editor.ITextModel, request: Promise<T>): Promise<T | null> {
  try {
    const value = await request;
    return model.isDisposed() ? null : value;
  } catch (error) {
    console.warn('The editor’s question went unanswered.', error);
    return null;
  }
}
