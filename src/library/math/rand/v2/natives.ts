import { joinUnsigned } from '../../../../runtime/values/integers';
import type { Elements, Int64 } from '../../../../runtime/values/values';
import { carryOf, multiplyWide, product } from './product';

/** Like the state, these have their lowest word first. */
const MULTIPLIER = Int32Array.of(0x9fccf645, 0x4385df64, 0x1fc65da4, 0x2360ed05);
const INCREMENT = Int32Array.of(0xf767814f, 0x14057b7e, 0x4c957f2d, 0x5851f42d);
const SCRAMBLER = Int32Array.of(0xe4dd58b5, 0xda942042);

const state = new Int32Array(4);
const sums = new Float64Array(4);

function advance(): void {
  multiplyWide(state[1], state[0], MULTIPLIER[1], MULTIPLIER[0]);
  for (let i = 0; i < 4; i++) sums[i] = (INCREMENT[i] >>> 0) + (product[i] >>> 0);
  for (let low = 0; low <= 2; low += 2) {
    multiplyWide(state[low + 1], state[low], MULTIPLIER[3 - low], MULTIPLIER[2 - low]);
    sums[2] += product[0] >>> 0;
    sums[3] += product[1] >>> 0;
  }
  for (let i = 0, carry = 0; i < 4; i++) {
    state[i] = sums[i] + carry;
    carry = carryOf(sums[i] + carry);
  }
}

export const randNatives = {
  drawPCG(words: Elements<number>): Int64 {
    for (let i = 0; i < 4; i++) state[i] = words[i];
    advance();
    for (let i = 0; i < 4; i++) words[i] = state[i] >>> 0;
    multiplyWide(state[3], state[2] ^ state[3], SCRAMBLER[1], SCRAMBLER[0]);
    multiplyWide(product[1], product[0] ^ (product[1] >>> 16), state[1], state[0] | 1);
    return joinUnsigned(product[1], product[0]);
  },
};
