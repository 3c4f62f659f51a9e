/** Trying edits out: a rewrite is kept only if it brings no new error, and changes no assertion. */
import { DIALECTS, type Dialect, firstDialectAllowing } from '../../dialects';
import type { Span } from '../../syntax/tree/ast';
import type { DraftEdit } from '../draft';
import { checkText, errorsOf, type Tools } from '../tools';
import { editsOf, type Obstacle, removeDeclaration, type Rewrite } from './rewrite';
import { changedAssertion } from './run-time';
import { isWithin, type Survey, surveyOf } from './survey';

export interface Passed {
  edits: DraftEdit[];
  dialect: Dialect;
}

function applied(text: string, edits: DraftEdit[]): string {
  const pieces = edits.map((edit, i) => text.slice(edits[i - 1]?.to ?? 0, edit.from) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.to ?? 0);
}

/** From the edited text to the original. An offset in new text goes to where its edit begins. */
function sourceOffset(edits: DraftEdit[], offset: number): number {
  let growth = 0;
  for (const { from, to, text } of edits) {
    if (offset < from + growth) break;
    if (offset < from + growth + text.length) return from;
    growth += text.length - (to - from);
  }
  return offset - growth;
}

function removeImport(survey: Survey, at: Span): DraftEdit {
  const decl = survey.all('ImportDecl').find((one) => isWithin(at, one))!;
  const spec = decl.specs.length > 1 ? decl.specs.find((one) => isWithin(at, one))! : decl;
  const sentence = 'The import goes: a type no longer has to name the interface in order to implement it.';
  return removeDeclaration(survey.text, spec, sentence);
}

export async function tryOut(survey: Survey, tools: Tools, rewrites: Rewrite[]): Promise<Passed | Obstacle> {
  const edits = editsOf(survey, rewrites);
  const text = applied(survey.text, edits);
  const sourceOf = ({ from, to }: Span): Span => {
    const start = sourceOffset(edits, from);
    return {
      from: start,
      to: to > from ? Math.min(sourceOffset(edits, to - 1) + 1, survey.text.length) : start,
    };
  };

  const least = firstDialectAllowing('whole-result');
  let dialect = DIALECTS.indexOf(survey.dialect) > DIALECTS.indexOf(least) ? survey.dialect : least;
  let program = await checkText(text, dialect, tools.library);
  const needed = errorsOf(program).find(({ cause }) => cause?.kind === 'needs-dialect')?.cause;
  if (needed?.kind === 'needs-dialect')
    program = await checkText(text, (dialect = needed.dialect), tools.library);

  const known = new Set(errorsOf(survey).map(survey.lineOf));
  const fresh = errorsOf(program).filter((error) => !known.has(survey.lineOf(sourceOf(error))));
  const fault = fresh.find(({ cause }) => cause?.kind !== 'unused-import');
  if (fault !== undefined) {
    const reason = `this line would not check (${fault.message.split('\n')[0]})`;
    return { at: sourceOf(fault), code: 'would-not-check', reason };
  }
  const obstacle = changedAssertion(survey, surveyOf(program), sourceOf);
  const imports = { edits: fresh.map((error) => removeImport(survey, sourceOf(error))), drops: new Map() };
  return obstacle ?? { edits: editsOf(survey, [...rewrites, imports]), dialect };
}
