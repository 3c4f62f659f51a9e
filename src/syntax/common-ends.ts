/** How much two texts share at their ends. Stretches of text compare much faster than their characters do. */

function sharedLength(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [4096, 64, 1]) {
    while (length + step <= limit && agree(length, length + step)) length += step;
  }
  return length;
}

export function commonPrefixLength(a: string, b: string): number {
  return sharedLength(Math.min(a.length, b.length), (from, to) => a.slice(from, to) === b.slice(from, to));
}

export function commonSuffixLength(a: string, b: string): number {
  return sharedLength(
    Math.min(a.length, b.length),
    (from, to) => a.slice(a.length - to, a.length - from) === b.slice(b.length - to, b.length - from),
  );
}
