import type { Dialect } from '../../dialects';
import type { Refusal, Snippet, TextEdit } from '../../service/protocol';
import { type Note, translate } from '../../workers/translate-client';
import { editBetween } from '../editor/editor-text';

/** `done` says what the edits did. The edited text needs `dialect`. */
export type Rewritten = { ok: true; edits: TextEdit[]; dialect: Dialect; done: string } | Refusal;

function plainly({ line, message }: Note): string {
  return `Line ${line}: ${message.split('\n')[0].replaceAll('`', '')}`;
}

export async function rewriteInterface(snippet: Snippet, offset: number): Promise<Rewritten> {
  const translation = await translate(snippet, 'self', offset);
  const { notes } = translation;
  if (!translation.ok || translation.changes.length === 0) {
    const note = notes.find(({ kind }) => kind === 'refused') ?? notes[0];
    return { ok: false, reason: note ? plainly(note) : 'Nothing in this interface stands for its own type.' };
  }
  const { text, dialect } = translation;
  const caveat = notes.find(({ kind }) => kind === 'differs') ?? notes[0];
  const done = `Rewritten with self${dialect === snippet.dialect ? '' : `, in the ${dialect} dialect`}.`;
  return {
    ok: true,
    edits: [editBetween(snippet.text, text)],
    dialect,
    done: caveat ? `${done} ${plainly(caveat)}` : done,
  };
}
