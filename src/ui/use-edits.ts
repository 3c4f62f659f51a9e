import type { RefObject } from 'react';
import type { Dialect } from '../dialects';
import { applyEdits } from '../service/editing/edits';
import type { Service, Snippet, TextEdit } from '../service/protocol';
import type { EditorHandle } from './editor/editor-props';
import { editBetween } from './editor/editor-text';
import { showToast } from './primitives/toast';
import { rewriteWithSelf } from './translation';
import { useLatest } from './use-latest';

export interface EditActions {
  /** Makes the edits, goes to them, says `done`, and offers to undo them. */
  edit(edits: TextEdit[], done: string): void;
  /** The same, but the caret and the view stay. */
  editQuietly(edits: TextEdit[], done: string): void;
  format(): Promise<void>;
  /** Rewrites the interface at the offset with `self`. */
  rewrite(offset: number): Promise<void>;
}

/** Where the last edit's text starts once all are made. Those before it only bring its imports. */
function placeOfLast(edits: TextEdit[]): number {
  const last = edits.reduce((a, b) => (b.from >= a.from ? b : a));
  const growth = edits.reduce(
    (sum, edit) => (edit === last ? sum : sum + edit.text.length - (edit.to - edit.from)),
    0,
  );
  return last.from + growth + Math.max(0, last.text.search(/\S/));
}

export function useEdits(
  service: Service,
  snippet: Snippet,
  editor: RefObject<EditorHandle | null>,
  setDialect: (dialect: Dialect) => void,
): EditActions {
  const latest = useLatest(snippet);

  function replace(before: string, after: string, shown?: number): boolean {
    const unchanged = latest.current.text === before;
    if (unchanged) editor.current?.applyEdit(editBetween(before, after), shown);
    else showToast('The code has changed since, so it was left as it is.');
    return unchanged;
  }

  function offerUndo(edits: TextEdit[], done: string, shown?: number): void {
    const [before, after] = [snippet.text, applyEdits(snippet.text, edits)];
    if (replace(before, after, shown)) showToast(done, { label: 'Undo', run: () => replace(after, before) });
  }

  async function format(): Promise<void> {
    const result = await service
      .format(snippet)
      .catch((error: Error) => ({ ok: false, reason: `Format failed: ${error.message}` }) as const);
    if (!result.ok) showToast(result.reason);
    else if (result.edits.length === 0) showToast('Already formatted.');
    else offerUndo(result.edits, 'Formatted.');
  }

  async function rewrite(offset: number): Promise<void> {
    const result = await rewriteWithSelf(snippet, offset);
    if (!result.ok) return showToast(result.reason);
    const [before, after] = [snippet.text, applyEdits(snippet.text, result.edits)];
    if (!replace(before, after)) return;
    setDialect(result.dialect);
    showToast(result.done, {
      label: 'Undo',
      run: () => replace(after, before) && setDialect(snippet.dialect),
    });
  }

  return {
    edit: (edits, done) => offerUndo(edits, done, placeOfLast(edits)),
    editQuietly: offerUndo,
    format,
    rewrite,
  };
}
