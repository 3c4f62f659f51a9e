/** Many examples have a line that fails on purpose. The rest of them can still be translated. */
import type { Snippet } from '../../service/protocol';
import { lineEnd, lineStart } from '../../syntax/lines';
import { type Note, type Target, translate, type Translation } from '../../workers/translate-client';

export interface Answered<Result extends Translation = Translation> {
  source: string;
  translation: Result;
}

/** A line that is left out may take with it the only use of a variable, and that the only use of an import. */
const MOST_ROUNDS = 4;

/** Lines are filled with spaces, so that every offset stays what it is in the editor. */
function blanked(text: string, { from }: Note): string {
  const [start, end] = [lineStart(text, from), lineEnd(text, from)];
  return text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
}

/** If leaving lines out does not lead to a translation, the answer is that for the whole text. */
export async function answerFor(snippet: Snippet, to: Target, leavesOutErrors: boolean): Promise<Answered> {
  const whole = { source: snippet.text, translation: await translate(snippet, to) };
  let { source, translation } = whole;
  const leftOut: Note[] = [];
  for (let round = 0; leavesOutErrors && !translation.ok && round < MOST_ROUNDS; round++) {
    const errors = translation.notes.filter(({ kind }) => kind === 'error');
    leftOut.push(...errors.filter(({ line }, i) => line !== errors[i - 1]?.line));
    source = errors.reduce(blanked, source);
    translation = await translate({ ...snippet, text: source }, to);
  }
  if (!translation.ok) return whole;
  const message = 'This line has an error, and is left out.';
  const notes = [
    ...leftOut.map((note): Note => ({ ...note, kind: 'differs', message })),
    ...translation.notes,
  ];
  return { source, translation: { ...translation, notes } };
}
