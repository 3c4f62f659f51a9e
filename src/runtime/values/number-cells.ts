/** The bytes of numbers, read and written as a number of another type, as on a little-endian machine. */
import { layoutOf } from '../descriptors/layout';
import type { RuntimeType } from '../descriptors/types';
import { fromBig } from './integers';
import { Member, type Cell, type Int64 } from './values';
import { memberAt } from './words';

const scratch = new DataView(new ArrayBuffer(8));

export function isNumberType({ kind }: RuntimeType): boolean {
  return /^(u?int|float)/.test(kind);
}

function bitsOf(value: Int64, type: RuntimeType): bigint {
  if (type.kind === 'float32') scratch.setFloat32(0, value as number, true);
  else if (type.kind === 'float64') scratch.setFloat64(0, value as number, true);
  else scratch.setBigInt64(0, BigInt(value), true);
  return BigInt.asUintN(8 * layoutOf(type).size, scratch.getBigUint64(0, true));
}

function fromBits(bits: bigint, type: RuntimeType): Int64 {
  scratch.setBigUint64(0, bits, true);
  if (type.kind === 'float32') return scratch.getFloat32(0, true);
  if (type.kind === 'float64') return scratch.getFloat64(0, true);
  return fromBig(BigInt[type.kind.startsWith('u') ? 'asUintN' : 'asIntN'](8 * layoutOf(type).size, bits));
}

/** So many neighbours, from `first` on; undefined if its array has not that many. */
function neighbours(first: Cell<Int64>, count: number): Cell<Int64>[] | undefined {
  if (count === 1) return [first];
  if (!(first instanceof Member) || typeof first.key !== 'number') return undefined;
  const { owner, key } = first;
  if (key + count > Number(owner.length)) return undefined;
  return Array.from({ length: count }, (_, i) => memberAt(owner, key + i) as Cell<Int64>);
}

/** The `wanted` that starts `offset` bytes into the `held` at `first`. */
export function numberCell(
  first: Cell<Int64>,
  held: RuntimeType,
  offset: number,
  wanted: RuntimeType,
): Cell<Int64> | undefined {
  const [heldSize, wantedSize] = [layoutOf(held).size, layoutOf(wanted).size];
  const cells = neighbours(first, Math.ceil((offset + wantedSize) / heldSize));
  if (cells === undefined) return undefined;
  const [width, shift] = [BigInt(8 * heldSize), BigInt(8 * offset)];
  const all = (): bigint => cells.reduceRight((bits, { v }) => (bits << width) | bitsOf(v, held), 0n);
  return {
    get v(): Int64 {
      return fromBits(all() >> shift, wanted);
    },
    set v(value: Int64) {
      const mask = BigInt.asUintN(8 * wantedSize, -1n) << shift;
      const bits = (all() & ~mask) | (bitsOf(value, wanted) << shift);
      cells.forEach((cell, i) => (cell.v = fromBits(bits >> (BigInt(i) * width), held)));
    },
  };
}
