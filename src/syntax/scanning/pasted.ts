/** What web pages, chats and word processors do to code. The scanner reads through it. */
import type { SyntaxProblem, TextEdit } from '../parsed';

export type PasteCause =
  | 'no-break spaces'
  | 'unusual spaces'
  | 'zero-width characters'
  | 'curly quotes'
  | 'typographic dashes'
  | 'typographic ellipses'
  | 'a Markdown code fence';

/** With the plain text that it stands for. */
export interface PastedText extends TextEdit {
  cause: PasteCause;
}

const ZERO_WIDTH = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]/;

export function isZeroWidth(character: string): boolean {
  return ZERO_WIDTH.test(character);
}

/** What a character stands for, if it is a kind of space. */
export function pastedSpace(character: string): { cause: PasteCause; text: string } | null {
  if (/[\u00a0\u2007\u202f]/.test(character)) return { cause: 'no-break spaces', text: ' ' };
  if (/[\u1680\u2000-\u200a\u205f\u3000]/.test(character)) return { cause: 'unusual spaces', text: ' ' };
  if (/[\u0085\u2028\u2029]/.test(character)) return { cause: 'unusual spaces', text: '\n' };
  return isZeroWidth(character) ? { cause: 'zero-width characters', text: '' } : null;
}

export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** One error, at the first place, with one fix for all of them. */
export function pasteProblem(text: string, pasted: PastedText[]): SyntaxProblem {
  const firstOfCause = new Map<PasteCause, number>();
  for (const { cause, from } of pasted) if (!firstOfCause.has(cause)) firstOfCause.set(cause, from);
  const causes = [...firstOfCause].map(([cause, offset]) =>
    cause === 'a Markdown code fence' ? cause : `${cause} (${codePointName(text.charCodeAt(offset))})`,
  );
  const last = causes.pop();
  const places = pasted.length === 1 ? 'one place' : `${pasted.length} places`;
  return {
    from: pasted[0].from,
    to: pasted[0].to,
    severity: 'error',
    code: 'pasted-text',
    message: `the code contains ${causes.length > 0 ? `${causes.join(', ')} and ` : ''}${last}`,
    notes: [`Text copied from a web page, a chat or a document often does. The fix mends ${places}.`],
    fix: {
      title: 'Clean up the pasted text',
      edits: pasted.map(({ from, to, text }) => ({ from, to, text })),
    },
  };
}
