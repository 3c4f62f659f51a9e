/** Arrays of `int64` and `uint64`. Each element is two 32-bit halves, so that storing one makes no bigint. */
import { highHalf, join, lowHalf } from './integers';
import { Member, type Elements, type Int64, type Struct, type Value } from './values';

export class Words implements Elements {
  [index: number]: never;
  /** The low half of each element, then its high half. */
  declare readonly w: Int32Array;
  declare readonly length: number;
  declare readonly signed: boolean;

  constructor(words: Int32Array, signed: boolean) {
    this.w = words;
    this.length = words.length >> 1;
    this.signed = signed;
  }
}

function wordAt({ w, signed }: Words, index: number): Int64 {
  return join(w[2 * index + 1], w[2 * index], signed);
}

/** From the high and the low half of each element. */
export function wordsOf(halves: number[], signed: boolean): Words {
  const words = new Int32Array(halves.length);
  for (let i = 0; i < halves.length; i++) words[i ^ 1] = halves[i];
  return new Words(words, signed);
}

class WordMember extends Member {
  override get v(): Value {
    return wordAt(this.owner as unknown as Words, this.key as number);
  }

  override set v(value: Value) {
    const { w } = this.owner as unknown as Words;
    w[2 * (this.key as number)] = lowHalf(value as Int64);
    w[2 * (this.key as number) + 1] = highHalf(value as Int64);
  }
}

/** A pointer to an element that is no struct or array. */
export function memberAt(array: Elements | Struct, index: number): Member {
  return array instanceof Words ? new WordMember(array, index) : new Member(array, index);
}
