/** Why a cell of the matrix says what it says, method by method. */
import type { CheckedProgram } from '../../checker/result';
import type { StandardLibrary } from '../../stdlib/library';
import { identical } from '../../types/identity';
import { type MethodVerdict, methodVerdict } from '../../types/implements';
import { type Qualifier, signatureText, termsText, typeText } from '../../types/print';
import { typeOf, underlying } from '../../types/resolve';
import { typeSetOf, whyConstraintOnly } from '../../types/type-set';
import type { Interface, Param, Signature, Type } from '../../types/type';
import { whatSelfBecomes } from '../self/explanations';
import { embeddingText, explain, explainMethod } from '../explaining/explain';
import { spanOf } from '../locate';
import type { Derivation, DerivationStep, Segment } from '../protocol';
import { type Column, isInDoubt, isPositive, judge, type Judgement } from './judge';
import { matrixQualifier, tableWithAdded } from './matrix';
import type { Row } from './subjects';

export async function derive(
  library: StandardLibrary,
  program: CheckedProgram,
  addedTypes: string[],
  rowName: string,
  columnName: string,
): Promise<Derivation | null> {
  const { rows, columns } = await tableWithAdded(library, program, addedTypes);
  const row = rows.find(({ name }) => name === rowName);
  const column = columns.find(({ name }) => name === columnName);
  if (row === undefined || column === undefined) return null;

  const qualifier = matrixQualifier(program);
  const judgement = judge(row, column);
  const { target } = judgement;
  const under = underlying(target) as Interface;
  const ok = isPositive(judgement);
  const [yes, no] =
    whyConstraintOnly(under) === null ? ['implements', 'implement'] : ['satisfies', 'satisfy'];
  return {
    ok,
    verdict: `${row.name} ${ok ? yes : `does not ${no}`} ${typeText(target, qualifier)}`,
    notes: notesOnWhole(row, column, judgement, qualifier),
    steps: typeSetOf(under).methods.map((wanted) =>
      stepOf(row.type, target, methodVerdict(row.type, under, wanted), qualifier),
    ),
  };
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
  if (isUnknown) notes.push('An error in one of the declarations hides what would decide this.');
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

function stepOf(subject: Type, target: Type, verdict: MethodVerdict, qualifier: Qualifier): DerivationStep {
  const { wanted, want, have, found, problem } = verdict;
  const notes = whatSelfBecomes({ subject, target, verdict }, qualifier);
  const embedding = embeddingText(subject, verdict);
  const explanation = problem === null ? '' : explainMethod({ verdict, subject, target }, qualifier);
  const promotion = `promoted from the embedded field ${embedding}`;
  if (embedding !== '' && !explanation.includes(promotion)) notes.push(`${wanted.name} is ${promotion}.`);
  if (explanation !== '') notes.push(explanation);
  return {
    method: wanted.name,
    ok: problem === null && !isInDoubt(verdict),
    declared: wanted.name + signatureText(typeOf(wanted), qualifier),
    want: segmentsOf(wanted.name, want, have ?? want, qualifier),
    have: have && segmentsOf(wanted.name, have, want, qualifier),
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

  write(`${name}(`);
  writeList(own.params, other.params);
  write([')', ') ', ') ('][Math.min(own.results.length, 2)]);
  writeList(own.results, other.results);
  if (own.results.length > 1) write(')');
  return segments;
}
