/** Shorter names are too often one letter apart by chance, as `Top` and `Pop` are. */
const MIN_LENGTH = 4;

/** Whether one slip makes `written` of `meant`: a letter more, less or changed, two swapped, or its case. */
export function isMisspelling(written: string, meant: string): boolean {
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  if (a === b || Math.max(a.length, b.length) < MIN_LENGTH) return a === b;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restAgrees = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restAgrees(2, 2);
  return isSwap || restAgrees(1, 0) || restAgrees(0, 1) || restAgrees(1, 1);
}
