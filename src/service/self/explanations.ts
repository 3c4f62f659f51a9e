/** The ways in which a method misses an interface's `self`, and the words for each. */
import { componentsOf, mentions, someComponent } from '../../types/components';
import { identical } from '../../types/identity';
import type { MethodVerdict } from '../../types/implements';
import { isInterface, isTypeParam } from '../../types/predicates';
import { type Qualifier, typeText } from '../../types/print';
import { typeOf, unalias, underlying, withoutPointer } from '../../types/resolve';
import { fillSelf, mayBeInterface, usesSelf, usesSelfBeyondResults } from '../../types/self';
import type { Interface, Signature, Type, TypeParam } from '../../types/type';

export interface MethodFailure {
  subject: Type;
  target: Type;
  verdict: MethodVerdict;
}

/** `standIn` is what the method says where the interface says `self`, which is all that is wrong. */
export type SelfMismatch =
  | {
      kind: 'promoted' | 'value-through-pointer' | 'interface-result' | 'other-type' | 'no-promise';
      standIn: Type;
    }
  | {
      kind: 'pointer-to-self' | 'self-against-type-parameter' | 'self-not-wanted';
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

function standInForSelf(target: Interface, { wanted }: MethodVerdict, have: Signature): Type | null {
  if (target.knownSelf === null || !usesSelf(wanted, target)) return null;
  const standIn = counterpartOf(target.knownSelf, typeOf(wanted), have);
  return standIn !== null && identical(fillSelf(wanted, target, standIn), have) ? standIn : null;
}

function saysPointerToSelf({ wanted }: MethodVerdict, { knownSelf }: Interface): boolean {
  return someComponent(typeOf(wanted), (part) => part.kind === 'pointer' && part.element === knownSelf);
}

/** For a verdict whose problem is `wrong-type`. Null if `self` is not what is wrong. */
export function selfMismatchOf(subject: Type, target: Type, verdict: MethodVerdict): SelfMismatch | null {
  const { want } = verdict;
  const have = verdict.have!;
  const offered = underlying(subject);
  const standIn = standInForSelf(underlying(target) as Interface, verdict, have);
  if (standIn !== null) {
    if (isTypeParam(subject) && identical(standIn, subject)) return { kind: 'self-against-type-parameter' };
    if (mayBeInterface(subject)) return { kind: 'no-promise', standIn };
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
  return null;
}

/** A type or a type parameter of the program's own, which hides the predeclared `self`. */
function isDeclaredAsSelf(type: Type): boolean {
  return 'entity' in type && type.entity?.name === 'self';
}

/** For a failed method whose message says `self` and means, at least once, a declared type. */
export function explainHiddenSelf({ subject, verdict: { wanted, have, want } }: MethodFailure): string[] {
  const shown = [subject, want, typeOf(wanted), ...(have === null ? [] : [have])];
  if (!shown.some((type) => someComponent(type, isDeclaredAsSelf))) return [];
  return [
    'This program declares a type named self. It is an ordinary type: where it is in scope, self does not stand for the implementing type. Rename it to use the predeclared self there.',
  ];
}

/** `embedding` names the fields that the method is promoted through. */
export function explainSelf(
  { subject, target, verdict }: MethodFailure,
  mismatch: SelfMismatch,
  embedding: string,
  qualifier: Qualifier,
): string {
  const text = (type: Type): string =>
    isDeclaredAsSelf(type) ? `the declared ${typeText(type, qualifier)}` : typeText(type, qualifier);
  const [type, wanter, name] = [text(subject), text(target), verdict.wanted.name];
  const verb = usesSelfBeyondResults(verdict.wanted, underlying(target) as Interface) ? 'has' : 'returns';
  const selfIs = `For ${type}, self means exactly ${type}`;
  switch (mismatch.kind) {
    case 'other-type':
      return `${selfIs}, but its ${name} ${verb} another type, ${text(mismatch.standIn)}.`;
    case 'value-through-pointer':
      return `${selfIs}. Its ${name} ${verb} the value type ${text(mismatch.standIn)}, also when it is called through a pointer.`;
    case 'pointer-to-self':
      return `${selfIs}, so *self is *${type}. To ask for ${type}, write self without the *.`;
    case 'promoted':
      return `${selfIs}, but ${name} is promoted from the embedded field ${embedding} and still ${verb} ${text(mismatch.standIn)}. Embedding does not change a method's signature.`;
    case 'interface-result': {
      const which = identical(mismatch.standIn, target) ? `${wanter} itself` : text(mismatch.standIn);
      return `${selfIs}, but its ${name} ${verb} the interface ${which}, which may hold any other type.`;
    }
    case 'no-promise':
      return `${wanter} promises that the dynamic type of a value ${verb} itself in ${name}. ${type} says ${text(mismatch.standIn)} there, which makes no such promise: self matches only self.`;
    case 'self-not-wanted':
      return `${name} of ${type} says self, which is a different type for each dynamic type. None of those need have the method that ${wanter} wants: self matches only self.`;
    case 'self-against-type-parameter':
      return `The predeclared self does not match the type parameter ${typeText(subject, qualifier)}, because ${type} may stand for an interface, whose values hold other types. So a constraint that says self and one that says ${type} do not satisfy each other, though one concrete type can satisfy both. They do once the constraint of ${type} rules interfaces out, as a type term does.`;
  }
}

/** A step's note in a derivation, if the wanted method says `self`. */
export function whatSelfBecomes({ subject, target, verdict }: MethodFailure, qualifier: Qualifier): string[] {
  if (!usesSelf(verdict.wanted, underlying(target) as Interface)) return [];
  const name = typeText(subject, qualifier);
  return [
    isInterface(subject) ? `self stays self, because ${name} is an interface.` : `self becomes ${name}.`,
  ];
}
