/** Choices that depend on a seed alone. */
export interface Dice {
  chance(probability: number): boolean;
  pick<T>(items: readonly T[]): T;
  /** Each item with this probability. */
  some<T>(items: readonly T[], probability: number): T[];
}

export function createDice(seed: number): Dice {
  let count = 0;
  function next(): number {
    let bits = Math.imul(seed, 0x9e3779b1) + Math.imul(++count, 0x85ebca77);
    for (const factor of [0x7feb352d, 0x846ca68b]) bits = Math.imul(bits ^ (bits >>> 15), factor);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
  return {
    chance: (probability) => next() < probability,
    pick: (items) => items[Math.floor(next() * items.length)],
    some: (items, probability) => items.filter(() => next() < probability),
  };
}
