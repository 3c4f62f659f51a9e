/** Says in words why a type does not implement an interface, and where to look. */
import { hasInvalidPart } from '../../types/components';
import { pointerTo, tupleOf } from '../../types/create';
import { type MethodVerdict, type Unsatisfied, whyNotImplements } from '../../types/implements';
import { similarMember } from '../../types/lookup';
import { isPointerToInterface, isTypeParam } from '../../types/predicates';
import { type Qualifier, signatureText, termsText, typeText } from '../../types/print';
import { unalias, underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import type { Interface, Signature, Type } from '../../types/type';
import { explainHiddenSelf, explainSelf, type MethodFailure } from '../self/explanations';
import { spanOf } from '../locate';
import { withoutPointer } from '../../types/resolve';
import { embeddingsOf, mismatchOf } from './mismatch';
import type { Place } from '../protocol';

export function explain(failure: Unsatisfied, qualifier: Qualifier): string[] {
  const subject = typeText(failure.subject, qualifier);
  const target = typeText(failure.target, qualifier);
  switch (failure.kind) {
    case 'method':
      return [
        explainMethod(failure, qualifier),
        ...explainHiddenSelf(failure),
        ...suggestTwin(failure, qualifier),
      ];
    case 'not-comparable':
      return [`${target} asks for a type that == can compare, and ${subject} is not one.`];
    case 'empty-type-set':
      return [`No type meets all the elements of ${target} at once.`];
    case 'not-in-type-set': {
      const terms = termsText(typeSetOf(underlying(failure.target) as Interface).terms ?? [], qualifier);
      return terms === target ? [] : [`${target} admits only ${terms}.`];
    }
  }
}

/** `*T` for `T`, or `T` for `*T`, if that one does implement the interface. */
export function implementingTwin({ subject, target }: Unsatisfied): Type | null {
  const base = withoutPointer(subject);
  const twin = base === subject ? pointerTo(subject) : base;
  return whyNotImplements(twin, target, 'satisfy') === null ? twin : null;
}

function suggestTwin(failure: Unsatisfied, qualifier: Qualifier): string[] {
  const twin = implementingTwin(failure);
  if (twin === null) return [];
  return [`${typeText(twin, qualifier)} does implement ${typeText(failure.target, qualifier)}.`];
}

export function embeddingText(subject: Type, verdict: MethodVerdict): string {
  return embeddingsOf(subject, verdict)
    .map(({ name }) => name)
    .join('.');
}

export function explainMethod(failure: MethodFailure, qualifier: Qualifier): string {
  const { verdict } = failure;
  const { name } = verdict.wanted;
  const subject = typeText(failure.subject, qualifier);
  switch (verdict.problem) {
    case 'wrong-type':
      return explainSignature(failure, qualifier);
    case 'pointer-receiver':
      return `${name} has a pointer receiver, so it is in the method set of *${subject}, but not of ${subject}.`;
    case 'field':
      return `${subject}.${name} is a field, and only a method counts.`;
    case 'ambiguous':
      return `${subject} gets ${name} from several embedded fields at the same depth, so none is promoted.`;
    case 'missing':
    case null:
      return explainMissing(failure, qualifier);
  }
}

function explainMissing({ subject, verdict: { wanted, want } }: MethodFailure, qualifier: Qualifier): string {
  const name = typeText(subject, qualifier);
  if (isPointerToInterface(subject)) {
    const base = isTypeParam(withoutPointer(underlying(subject))) ? 'a type parameter' : 'an interface';
    return `${name} is a pointer to ${base}, and has no methods.`;
  }
  const needs = `${name} lacks the method ${wanted.name}${hasInvalidPart(want) ? '' : signatureText(want, qualifier)}.`;
  const similar = similarMember(subject, wanted.name)?.member;
  if (similar === undefined) return needs;
  if (similar.name !== wanted.name) return `${needs} Its ${similar.name} is spelled differently.`;
  return `${needs} The name is not exported, so only package ${wanted.pkg?.name} can declare it.`;
}

function resultsText({ results }: Signature, qualifier: Qualifier): string {
  if (results.length === 0) return 'nothing';
  return typeText(results.length === 1 ? results[0].type : tupleOf(results), qualifier, {
    paramNames: false,
  });
}

function explainSignature(failure: MethodFailure, qualifier: Qualifier): string {
  const { subject, target, verdict } = failure;
  const [wanter, name] = [typeText(target, qualifier), verdict.wanted.name];
  const mismatch = mismatchOf(subject, target, verdict);
  const results = `${name} returns ${resultsText(verdict.have!, qualifier)}, but ${wanter} wants ${resultsText(verdict.want, qualifier)}`;
  switch (mismatch.kind) {
    case 'generic':
      return `${name} has type parameters, and a generic method implements no method of an interface.`;
    case 'covariant':
      return `${results}, the interface itself. Go has no covariant results: a type that implements the wanted result is not enough.`;
    case 'results':
      return `${results}. Result types must be identical.`;
    case 'parameters':
      return `The parameters of ${name} differ from those that ${wanter} wants. Their types must be identical.`;
    default:
      return explainSelf(failure, mismatch, embeddingText(subject, verdict), qualifier);
  }
}

/** The method at fault (or the type that lacks it), then the method that the interface wants. */
export function placesOf(failure: Unsatisfied, qualifier: Qualifier): Place[] {
  if (failure.kind !== 'method') return [];
  const { wanted, found } = failure.verdict;
  const base = unalias(withoutPointer(failure.subject));
  const culprit = found?.member ?? ('entity' in base ? base.entity : null);
  const places: Place[] = [];
  if (culprit?.place) {
    const owner = found === null ? '' : `${typeText(found.foundOn, qualifier)}.`;
    places.push({ ...spanOf(culprit.place), message: `${owner}${culprit.name} is declared here` });
  }
  if (wanted.place !== null) {
    const message = `${typeText(failure.target, qualifier)} asks for ${wanted.name} here`;
    places.push({ ...spanOf(wanted.place), message });
  }
  return places;
}
