/** Go's wording for a type that does not implement an interface. */
import type { CheckerCode } from './codes';
import { hasInvalidPart } from '../../types/components';
import type { Method } from '../../types/entity';
import { identical } from '../../types/identity';
import type { MethodVerdict, Unsatisfied } from '../../types/implements';
import { similarMember } from '../../types/lookup';
import { isPointerToInterface, isTypeParam } from '../../types/predicates';
import { type Qualifier, signatureText, termsText } from '../../types/print';
import { typeOf, underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import type { Interface, Signature, Type } from '../../types/type';
import { about, type Message, msg } from './message';

export function unsatisfiedText(failure: Unsatisfied, verb: 'implement' | 'satisfy'): Message {
  const { subject, target } = failure;
  switch (failure.kind) {
    case 'method':
      return msg`${subject} does not ${verb} ${target} ${methodFailureText(subject, failure.verdict)}`;
    case 'not-comparable':
      return msg`${subject} does not ${verb} comparable`;
    case 'empty-type-set':
      return msg`cannot ${verb} ${target} (empty type set)`;
    case 'not-in-type-set':
      if (underlying(subject).kind === 'interface') return msg`${subject} does not ${verb} ${target}`;
      return msg`${subject} does not ${verb} ${target} (${typeSetFailureText(subject, target)})`;
  }
}

function typeSetFailureText(subject: Type, target: Type): Message {
  const constraint = underlying(target) as Interface;
  const terms = typeSetOf(constraint).terms ?? [];
  const withoutTilde = terms.find((term) => !term.tilde && identical(term.type, underlying(subject)));
  if (withoutTilde !== undefined) return msg`possibly missing ~ for ${withoutTilde.type} in ${target}`;
  if (isWrittenIn(constraint, subject)) {
    return msg`${target} mentions ${subject}, but ${subject} is not in the type set of ${target}`;
  }
  return msg`${subject} missing in ${termsText(terms)}`;
}

function isWrittenIn(element: Type, type: Type): boolean {
  if (element.kind === 'union') return element.terms.some((term) => isWrittenIn(term.type, type));
  if (element.kind !== 'interface') return identical(element, type);
  return element.embedded.some((inner) => isWrittenIn(inner, type));
}

export function pointerToInterfaceText(type: Type): Message {
  const under = underlying(type);
  const what = under.kind === 'pointer' && isTypeParam(under.element) ? 'type parameter' : 'interface';
  return msg`type ${type} is pointer to ${what}, not ${what}`;
}

/** The part in parentheses, with its `have` and `want` lines. */
export function methodFailureText(subject: Type, verdict: MethodVerdict): Message {
  const { wanted, want, found, have, problem } = verdict;
  const { name } = wanted;
  switch (problem) {
    case 'ambiguous':
      return msg`(ambiguous selector ${subject}.${name})`;
    case 'field':
      return msg`(${subject}.${name} is a field, not a method)`;
    case 'pointer-receiver':
      return `(method ${name} has pointer receiver)`;
    case 'wrong-type':
      return msg`(wrong type for method ${name})${haveAndWant(found!.member as Method, have!, wanted, want)}`;
    default: {
      if (isPointerToInterface(subject)) return msg`(${pointerToInterfaceText(subject)})`;
      const similar = underlying(subject).kind === 'interface' ? null : similarMember(subject, name)?.member;
      if (similar?.kind !== 'method') return `(missing method ${name})`;
      if (similar.name === name) return `(unexported method ${name})`;
      return msg`(missing method ${name})${haveAndWant(similar, typeOf(similar), wanted, want)}`;
    }
  }
}

function haveAndWant(offered: Method, have: Signature, wanted: Method, want: Signature): Message {
  return about([have, want], (qualifier) => {
    const lines = (qualify: Qualifier): string[] => [
      offered.name + signatureText(have, qualify, { paramNames: false }),
      wanted.name + signatureText(want, qualify, { paramNames: false }),
    ];
    let [haveText, wantText] = lines(qualifier);
    // Two different types may print alike.
    if (haveText === wantText) [haveText, wantText] = lines((pkg) => `"${pkg.path}"`);
    if (haveText === wantText && !hasInvalidPart(have)) return '';
    return `\n\t\thave ${haveText}\n\t\twant ${wantText}`;
  });
}

/** The diagnostic code for a failure, whatever construct met it. */
export function unsatisfiedCode(failure: Unsatisfied): CheckerCode {
  if (failure.kind !== 'method') return failure.kind;
  switch (failure.verdict.problem) {
    case 'wrong-type':
      return 'wrong-method-type';
    case 'pointer-receiver':
      return 'pointer-receiver';
    default:
      return 'missing-method';
  }
}
