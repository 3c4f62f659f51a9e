/** Tells apart the ways in which a method's signature can miss the one that an interface wants. */
import type { Field } from '../../types/entity';
import { identical } from '../../types/identity';
import type { MethodVerdict } from '../../types/implements';
import { underlying, withoutPointer } from '../../types/resolve';
import type { Signature, Struct, Type } from '../../types/type';
import { type SelfMismatch, selfMismatchOf } from '../self/explanations';

export type Mismatch = SelfMismatch | { kind: 'generic' | 'covariant' | 'results' | 'parameters' };

/** The embedded fields that the method is promoted through, outermost first. */
export function embeddingsOf(subject: Type, { found }: MethodVerdict): Field[] {
  if (found === null) return [];
  let holder = subject;
  return (found.member.kind === 'field' ? found.path.slice(0, -1) : found.path).map((index) => {
    const field = (underlying(withoutPointer(underlying(holder))) as Struct).fields[index];
    holder = field.type;
    return field;
  });
}

export function sameParameters(have: Signature, want: Signature): boolean {
  return identical({ ...have, results: [] }, { ...want, results: [] });
}

/** For a verdict whose problem is `wrong-type`. */
export function mismatchOf(subject: Type, target: Type, verdict: MethodVerdict): Mismatch {
  const { want } = verdict;
  const have = verdict.have!;
  if (have.typeParams.length > 0) return { kind: 'generic' };
  const ofSelf = selfMismatchOf(subject, target, verdict);
  if (ofSelf !== null) return ofSelf;
  if (!sameParameters(have, want)) return { kind: 'parameters' };
  const wantsInterface = want.results.some(({ type }) => identical(type, target));
  return { kind: wantsInterface && have.results.length === want.results.length ? 'covariant' : 'results' };
}
