/** Whether types could be the same, or one implement the other, once type parameters have arguments. */
import { mentions, someComponent } from '../../../types/components';
import { type Comparison, matchStructure } from '../../../types/identity';
import { firstFailingMethod } from '../../../types/implements';
import { unalias, underlying } from '../../../types/resolve';
import type { Interface, Named, Type } from '../../../types/type';

function matchLoosely(comparison: Comparison, x: Type, y: Type): boolean {
  const [left, right] = [unalias(x), unalias(y)];
  if (left === right) return true;
  if (left.kind === 'typeParam' && left.selfOf === null) return !mentions(right, [left]);
  if (right.kind === 'typeParam' && right.selfOf === null) return !mentions(left, [right]);
  return matchStructure(comparison, left, right);
}

/** Errs towards yes: each use of a type parameter may stand for a different type. */
export function mayMatch(x: Type, y: Type): boolean {
  return matchLoosely({ match: matchLoosely, ignoreTags: false, steps: 0, assumed: null }, x, y);
}

/** Looks at the methods alone. */
export function mayImplement(subject: Type, target: Interface): boolean {
  return firstFailingMethod(subject, target, mayMatch) === null;
}

/** Whether the type depends on type parameters, as one declared in a generic function may without naming them. */
export function isOpen(type: Type): boolean {
  return [type, underlying(type)].some((form) =>
    someComponent(form, (part) => part.kind === 'typeParam' && part.selfOf === null),
  );
}

/** The `T` of `T` or `*T`. */
export function baseOf(type: Type): Type {
  const actual = unalias(type);
  return actual.kind === 'pointer' ? unalias(actual.element) : actual;
}

export function namedBase(type: Type): Named | null {
  const base = baseOf(type);
  return base.kind === 'named' ? base : null;
}
