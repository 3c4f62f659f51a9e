/** Products of 128 bits, in words of 32. Making a BigInt would take ten times as long. */

const TWO_32 = 2 ** 32;

/** What `multiplyWide` found, lowest word first. */
export const product = new Int32Array(4);

function lowWord(a: number, b: number): number {
  return Math.imul(a, b) >>> 0;
}

/** The rounded product is off by far less than half of what is rounded away here. */
function highWord(a: number, b: number): number {
  return Math.floor(((a >>> 0) * (b >>> 0) - lowWord(a, b)) / TWO_32 + 0.5);
}

export function carryOf(sum: number): number {
  return Math.floor(sum / TWO_32);
}

/** Of two unsigned numbers, each given by its halves. */
export function multiplyWide(aHigh: number, aLow: number, bHigh: number, bLow: number): void {
  const second = highWord(aLow, bLow) + lowWord(aHigh, bLow) + lowWord(aLow, bHigh);
  const third = carryOf(second) + highWord(aHigh, bLow) + highWord(aLow, bHigh) + lowWord(aHigh, bHigh);
  product[0] = Math.imul(aLow, bLow);
  product[1] = second;
  product[2] = third;
  product[3] = carryOf(third) + highWord(aHigh, bHigh);
}
