/** Why a cell of the matrix says what it says, method by method. */
import type { CheckedProgram } from '../../checker/result';
import type { StandardLibrary } from '../../stdlib/library';
import { hasInvalidPart } from '../../types/components';
import type { Method } from '../../types/entity';
import { identical } from '../../types/identity';
import { type MethodVerdict, methodVerdict } from '../../types/implements';
import { type Qualifier, signatureText, termsText, typeText } from '../../types/print';
import { typeOf, underlying, withoutPointer } from '../../types/resolve';
import { typeSetOf, whyConstraintOnly } from '../../types/type-set';
import type { Interface, Param, Signature, Type } from '../../types/type';
import { type MethodFailure, whatSelfBecomes } from '../self/explanations';
import { embeddingText, explain, explainMethod } from '../explaining/explain';
import { spanOf } from '../locate';
import type { Derivation, DerivationStep, Segment } from '../protocol';
import { errorsBehind, writtenMethod } from './blame';
import { type Column, isInDoubt, isPositive, judge, type Judgement } from './judge';
import { tableWithAdded } from './matrix';
import type { Row } from './subjects';

export async function derive(
  library: StandardLibrary,
  program: CheckedProgram,
  addedTypes: string[],
  rowName: string,
  columnName: string,
): Promise<Derivation | null> {
  const { rows, columns, qualifier } = await tableWithAdded(library, program, addedTypes);
  const row = rows.find(({ name }) => name === rowName);
  const column = columns.find(({ name }) => name === columnName);
  if (row === undefined || column === undefined) return null;

  const judgement = judge(row, column);
  const { target } = judgement;
  const under = underlying(target) as Interface;
  const ok = isPositive(judgement);
  const [yes, no] =
    whyConstraintOnly(under) === null ? ['implements', 'implement'] : ['satisfies', 'satisfy'];
  const verdicts = typeSetOf(under).methods.map((wanted) => methodVerdict(row.type, under, wanted));
  const isRefuted =
    judgement.badArgument !== null ||
    verdicts.some(failsForCertain) ||
    (judgement.failure !== null && judgement.failure.kind !== 'method');
  const verb = ok ? yes : `${isRefuted ? 'does' : 'may or may'} not ${no}`;
  const notes = notesOnWhole(row, column, judgement, qualifier);
  if (!ok && !isRefuted) notes.push(whyOpen(program, [row.type, target], verdicts));
  return {
    ok,
    verdict: `${row.name} ${verb} ${typeText(target, qualifier)}`,
    notes,
    steps: verdicts.map((verdict) => stepOf(program, { subject: row.type, target, verdict }, qualifier)),
  };
}

function failsForCertain(verdict: MethodVerdict): boolean {
  return verdict.problem !== null && !(verdict.problem === 'wrong-type' && isInDoubt(verdict));
}

function whyOpen(program: CheckedProgram, types: Type[], verdicts: MethodVerdict[]): string {
  const methods = verdicts
    .filter(isInDoubt)
    .flatMap(({ wanted, found }) => (found === null ? wanted : [wanted, found.member]));
  const declared = types.map(withoutPointer).flatMap((type) => ('entity' in type && type.entity) || []);
  const ofMethods = errorsBehind(program, methods);
  const errors = ofMethods.length > 0 ? ofMethods : errorsBehind(program, declared);
  return `An error in one of the declarations hides what would decide this${errors.length > 0 ? `: ${errors.join('; ')}` : ''}.`;
}

function notesOnWhole(row: Row, column: Column, judgement: Judgement, qualifier: Qualifier): string[] {
  const { target, failure, badArgument, isUnknown } = judgement;
  const text = (type: Type): string => typeText(type, qualifier);
  const { methods, terms, comparable } = typeSetOf(underlying(target) as Interface);
  const notes: string[] = [];
  if (column.kind === 'f-bounded') {
    notes.push(
      `${column.name} is F-bounded, so it is judged with the type as its own argument: ${text(target)}.`,
    );
  } else if (column.generic !== null && !identical(target, column.type)) {
    notes.push(`${column.name} is generic. The methods of ${row.name} suggest ${text(target)}.`);
  }
  if (badArgument !== null) {
    const { subject, target: constraint } = badArgument;
    notes.push(`${text(target)} is no valid type: ${text(subject)} does not satisfy ${text(constraint)}.`);
  }
  if (failure !== null) return failure.kind === 'method' ? notes : [...notes, ...explain(failure, qualifier)];
  if (terms !== null) notes.push(`${row.name} is within ${termsText(terms, qualifier)}.`);
  else if (comparable) notes.push(`${row.name} is comparable.`);
  else if (methods.length === 0 && !isUnknown) notes.push(`${column.name} asks for nothing.`);
  return notes;
}

function stepOf(program: CheckedProgram, failure: MethodFailure, qualifier: Qualifier): DerivationStep {
  const { subject, verdict } = failure;
  const { wanted, want, have, found, problem } = verdict;
  const notes = whatSelfBecomes(failure, qualifier);
  const embedding = embeddingText(subject, verdict);
  const explanation = failsForCertain(verdict) ? explainMethod(failure, qualifier) : '';
  const promotion = `promoted from the embedded field ${embedding}`;
  if (embedding !== '' && !explanation.includes(promotion)) notes.push(`${wanted.name} is ${promotion}.`);
  if (explanation !== '') notes.push(explanation);
  // A type with an error has no name, so its signature is shown as it is written.
  const written = (method: Method): string | null =>
    hasInvalidPart(typeOf(method)) ? writtenMethod(program, method) : null;
  const segments = (method: Method, own: Signature, other: Signature | null): Segment[] => {
    const text = written(method);
    if (text !== null) return [{ text, differs: false }];
    return segmentsOf(wanted.name, own, other === null || hasInvalidPart(other) ? own : other, qualifier);
  };
  return {
    method: wanted.name,
    ok: problem === null && !isInDoubt(verdict),
    declared: written(wanted) ?? wanted.name + signatureText(typeOf(wanted), qualifier),
    want: segments(wanted, want, have),
    have: have && segments(found!.member as Method, have, want),
    notes,
    wantPlace: wanted.place && spanOf(wanted.place),
    havePlace: found?.member.place ? spanOf(found.member.place) : null,
  };
}

/** The signature without parameter names, with each type marked that `other` does not have there. */
function segmentsOf(name: string, own: Signature, other: Signature, qualifier: Qualifier): Segment[] {
  const segments: Segment[] = [];
  const write = (text: string, differs: boolean = false): void => {
    const last = segments.at(-1);
    if (last?.differs === differs) last.text += text;
    else segments.push({ text, differs });
  };
  const isSpread = (signature: Signature, list: Param[], i: number): boolean =>
    signature.variadic && list === signature.params && i === list.length - 1;
  const writeList = (list: Param[], others: Param[]): void =>
    list.forEach(({ type }, i) => {
      if (i > 0) write(', ');
      const spread = isSpread(own, list, i);
      const same =
        i < others.length && identical(type, others[i].type) && spread === isSpread(other, others, i);
      const text = typeText(type, qualifier, { paramNames: false });
      write(spread ? text.replace('[]', '...') : text, !same);
    });

  write(name);
  if (own.typeParams.length > 0) {
    write(signatureText({ ...own, params: [], results: [] }, qualifier).slice(0, -'()'.length), true);
  }
  write('(');
  writeList(own.params, other.params);
  write([')', ') ', ') ('][Math.min(own.results.length, 2)]);
  writeList(own.results, other.results);
  if (own.results.length > 1) write(')');
  return segments;
}
