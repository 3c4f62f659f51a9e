/** Tells apart the ways in which a method's signature can miss the one that an interface wants. */
import { componentsOf, mentions, someComponent } from '../../types/components';
import type { Field } from '../../types/entity';
import { identical } from '../../types/identity';
import type { MethodVerdict } from '../../types/implements';
import { isInterface, isTypeParam } from '../../types/predicates';
import { typeOf, unalias, underlying } from '../../types/resolve';
import { fillSelf, usesSelf } from '../../types/self';
import type { Interface, Signature, Struct, Type, TypeParam } from '../../types/type';

/** `standIn` is what the method says where the interface says `self`, which is all that is wrong. */
export type Mismatch =
  | {
      kind: 'promoted' | 'value-through-pointer' | 'interface-result' | 'other-type' | 'no-promise';
      standIn: Type;
    }
  | {
      kind:
        | 'pointer-to-self'
        | 'self-against-type-parameter'
        | 'self-not-wanted'
        | 'covariant'
        | 'results'
        | 'parameters';
    };

/** Types can double with each declaration; a `self` or a type parameter is never this deep. */
const MAX_COMPARED_PARTS = 1000;

/** What stands in `actual` where `pattern` has `param`, if anything. */
export function counterpartOf(param: TypeParam, pattern: Type, actual: Type): Type | null {
  const pairs: [Type, Type][] = [[pattern, actual]];
  for (let i = 0; i < pairs.length && i < MAX_COMPARED_PARTS; i++) {
    const [left, right] = pairs[i].map(unalias);
    if (left === param) return pairs[i][1];
    const [lefts, rights] = [componentsOf(left), componentsOf(right)];
    if (left.kind !== right.kind || lefts.length !== rights.length) continue;
    lefts.forEach((part, index) => pairs.push([part, rights[index]]));
  }
  return null;
}

export function withoutPointer(type: Type): Type {
  const actual = unalias(type);
  return actual.kind === 'pointer' ? actual.element : type;
}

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

function standInForSelf(target: Interface, { wanted }: MethodVerdict, have: Signature): Type | null {
  if (target.knownSelf === null || !usesSelf(wanted, target)) return null;
  const standIn = counterpartOf(target.knownSelf, typeOf(wanted), have);
  return standIn !== null && identical(fillSelf(wanted, target, standIn), have) ? standIn : null;
}

function saysPointerToSelf({ wanted }: MethodVerdict, { knownSelf }: Interface): boolean {
  return someComponent(typeOf(wanted), (part) => part.kind === 'pointer' && part.element === knownSelf);
}

/** For a verdict whose problem is `wrong-type`. */
export function mismatchOf(subject: Type, target: Type, verdict: MethodVerdict): Mismatch {
  const { want } = verdict;
  const have = verdict.have!;
  const offered = underlying(subject);
  const standIn = standInForSelf(underlying(target) as Interface, verdict, have);
  if (standIn !== null) {
    if (isTypeParam(subject) && identical(standIn, subject)) return { kind: 'self-against-type-parameter' };
    if (offered.kind === 'interface') return { kind: 'no-promise', standIn };
    if (verdict.found!.path.length > 0) return { kind: 'promoted', standIn };
    if (identical(standIn, withoutPointer(subject))) {
      return saysPointerToSelf(verdict, underlying(target) as Interface)
        ? { kind: 'pointer-to-self' }
        : { kind: 'value-through-pointer', standIn };
    }
    return { kind: isInterface(standIn) ? 'interface-result' : 'other-type', standIn };
  }
  const ownSelf = offered.kind === 'interface' ? offered.knownSelf : null;
  if (ownSelf !== null && mentions(have, [ownSelf]) && !mentions(want, [ownSelf])) {
    const wanted = counterpartOf(ownSelf, have, want);
    const isBounded = wanted !== null && isTypeParam(subject) && identical(wanted, subject);
    if (wanted !== null) return { kind: isBounded ? 'self-against-type-parameter' : 'self-not-wanted' };
  }
  if (!sameParameters(have, want)) return { kind: 'parameters' };
  const wantsInterface = want.results.some(({ type }) => identical(type, target));
  return { kind: wantsInterface && have.results.length === want.results.length ? 'covariant' : 'results' };
}
