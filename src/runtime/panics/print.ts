/** Values as the built-in `print` and an uncaught panic show them. */
import { formatFloat } from '../values/format-float';
import { addressOf } from '../values/pointers';
import type { RuntimeType } from '../descriptors/types';
import type { Complex, Iface, Slice, Value } from '../values/values';

const TYPE_ADDRESSES = 0x480000;

function hexadecimal(address: number): string {
  return `0x${address.toString(16)}`;
}

/** A made-up address for a value that has none here. */
export function boxAddress(value: Iface): string {
  return hexadecimal(addressOf(value.t.kind === 'pointer' ? value.v : value, value.t));
}

export function printedText(value: Value, type: RuntimeType): string {
  switch (type.kind) {
    case 'float32':
    case 'float64':
      return formatFloat(value as number, 'g', -1, type.kind === 'float32' ? 32 : 64);
    case 'complex64':
    case 'complex128': {
      const { re, im } = value as Complex;
      const [real, imaginary] = [re, im].map((part) =>
        formatFloat(part, 'g', -1, type.kind === 'complex64' ? 32 : 64),
      );
      return `(${real}${/^[+-]/.test(imaginary) ? '' : '+'}${imaginary}i)`;
    }
    case 'slice':
      return `[${(value as Slice).n}/${(value as Slice).c}]${hexadecimal(addressOf(value, type))}`;
    case 'interface': {
      const box = value as Iface | null;
      return box === null
        ? '(0x0,0x0)'
        : `(${hexadecimal(TYPE_ADDRESSES + box.t.id * 64)},${boxAddress(box)})`;
    }
    case 'pointer':
    case 'unsafe.Pointer':
    case 'map':
    case 'chan':
    case 'func':
      return hexadecimal(addressOf(value, type));
    default:
      return String(value);
  }
}
