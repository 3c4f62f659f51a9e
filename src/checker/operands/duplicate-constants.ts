import { constantKey } from '../../types/constants/constant';
import { identical } from '../../types/identity';
import type { Operand } from '../result';

/** Gives a function that remembers constants, and answers with an earlier one of equal value and type. */
export function newDuplicateFinder(): (x: Operand) => Operand | null {
  const seen = new Map<string, Operand[]>();
  return (x) => {
    if (x.value === null) return null;
    const key = constantKey(x.value);
    const equals = seen.get(key) ?? [];
    const earlier = equals.find(({ type }) => identical(type, x.type));
    if (earlier === undefined) seen.set(key, [...equals, x]);
    return earlier ?? null;
  };
}
