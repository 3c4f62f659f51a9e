/** Whether a type implements an interface, and why not. Every such question ends up here. */
import { basic } from './basic';
import { isComparable, isStrictlyComparable } from './comparable';
import type { Method } from './entity';
import { identical } from './identity';
import { type Found, lookupMember, needsAddress } from './lookup';
import { underlying } from './resolve';
import { fillSelf, offeredSignature, selfRequiredOf } from './self';
import { includesType, isSubset } from './terms';
import { typeSetOf } from './type-set';
import type { Interface, Signature, Type } from './type';

export type MethodProblem = 'missing' | 'ambiguous' | 'field' | 'pointer-receiver' | 'wrong-type';

/** How one method of an interface fares against a type. */
export interface MethodVerdict {
  wanted: Method;
  /** What `self` has to be: the subject, or its own `self` if it may be an interface. */
  self: Type;
  /** The wanted signature with `self` filled in. */
  want: Signature;
  found: Found | null;
  have: Signature | null;
  /** Null when the method is there, or when an earlier error leaves that open. */
  problem: MethodProblem | null;
}

export type Reason =
  | { kind: 'method'; verdict: MethodVerdict }
  | { kind: 'not-comparable' }
  | { kind: 'not-in-type-set' }
  | { kind: 'empty-type-set' };

export type Unsatisfied = Reason & { subject: Type; target: Type };

type SignatureMatch = (have: Signature, want: Signature) => boolean;

export function methodVerdict(
  subject: Type,
  target: Interface,
  wanted: Method,
  matches: SignatureMatch = identical,
): MethodVerdict {
  const lookup = lookupMember(subject, wanted.name, wanted.pkg);
  const self = target.knownSelf === null ? subject : selfRequiredOf(subject);
  const want = fillSelf(wanted, target, self);
  const verdict: MethodVerdict = { wanted, self, want, found: null, have: null, problem: null };
  if (lookup.kind !== 'found') {
    verdict.problem = lookup.kind === 'missing' && lookup.damaged ? null : lookup.kind;
    return verdict;
  }
  verdict.found = lookup;
  const { member } = lookup;
  if (member.kind === 'field') {
    verdict.problem = 'field';
  } else if (!member.damaged) {
    verdict.have = offeredSignature(member, lookup);
    if (needsAddress(lookup)) verdict.problem = 'pointer-receiver';
    else if (!matches(verdict.have, want)) verdict.problem = 'wrong-type';
  }
  return verdict;
}

/** The first method of `target` that `subject` does not have. */
export function firstFailingMethod(
  subject: Type,
  target: Interface,
  matches: SignatureMatch = identical,
): MethodVerdict | null {
  for (const wanted of typeSetOf(target).methods) {
    const verdict = methodVerdict(subject, target, wanted, matches);
    if (verdict.problem !== null) return verdict;
  }
  return null;
}

/**
 * Null if `subject` implements the interface (or type parameter's constraint) `target`. Satisfying
 * differs from implementing in one point: any comparable type satisfies `comparable`.
 */
export function whyNotImplements(
  subject: Type,
  target: Type,
  relation: 'implement' | 'satisfy' = 'implement',
): Unsatisfied | null {
  const under = underlying(target);
  const reason = under.kind === 'interface' ? reasonAgainst(subject, under, relation) : null;
  return reason === null ? null : { ...reason, subject, target };
}

function reasonAgainst(subject: Type, target: Interface, relation: 'implement' | 'satisfy'): Reason | null {
  const wanted = typeSetOf(target);
  if (wanted.methods.length === 0 && wanted.terms === null && !wanted.comparable) return null;
  const under = underlying(subject);
  if (under === basic.invalid) return null;
  if (under.kind === 'pointer' && underlying(under.element) === basic.invalid) return null;

  const offered = under.kind === 'interface' ? typeSetOf(under) : null;
  if (offered?.terms?.length === 0) return null;
  if (wanted.terms?.length === 0) return wanted.damaged ? null : { kind: 'empty-type-set' };

  const verdict = firstFailingMethod(subject, target);
  if (verdict !== null) return { kind: 'method', verdict };
  if (wanted.damaged || offered?.damaged) return null;

  const inTypeSet = offered ? isSubset(offered.terms, wanted.terms) : includesType(wanted.terms, subject);
  if (!inTypeSet) return { kind: 'not-in-type-set' };
  const comparable = relation === 'satisfy' ? isComparable : isStrictlyComparable;
  return wanted.comparable && !comparable(subject) ? { kind: 'not-comparable' } : null;
}
