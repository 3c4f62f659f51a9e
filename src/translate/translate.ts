/** Translates a snippet from `self` to Go, or back. Free of the DOM and Node: the host gives the tools. */
import type { Dialect } from '../dialects';
import type { DraftNote } from './draft';
import { finish, withLines } from './finish';
import type { Target, Translation } from './result';
import { toGo } from './to-go/to-go';
import { toSelf } from './to-self/to-self';
import { checkText, errorsOf, type Tools } from './tools';

/** `at` is an offset in the one interface to translate, when going to `self`. */
export async function translate(
  { text, dialect }: { text: string; dialect: Dialect },
  to: Target,
  tools: Tools,
  at?: number,
): Promise<Translation> {
  const program = await checkText(text, dialect, tools.library);
  const errors = errorsOf(program).map((error): DraftNote => ({ ...error, kind: 'error' }));
  const fail = (notes: DraftNote[]): Translation => ({ ok: false, to, notes: withLines(text, notes) });

  if (to === 'go') {
    if (errors.length > 0) return fail(errors);
    const draft = toGo(program);
    const refusals = draft.notes.filter(({ kind }) => kind === 'refused');
    return refusals.length > 0 ? fail(refusals) : finish(program, draft, to, tools);
  }

  // A type error may be just what `self` mends, as when `Clone() *Doc` was meant to implement `Clone() Cloner`.
  if (program.snippet.problems.some(({ severity }) => severity === 'error')) return fail(errors);
  const draft = await toSelf(program, tools, at);
  const translation = await finish(program, draft, to, tools);
  const isMended = errors.length === 0 || (translation.ok && draft.edits.length > 0);
  return isMended ? translation : fail([...errors, ...draft.notes]);
}
