/** Arrays that are a part of a longer one, which only the conversion of a slice to an array pointer makes. */
import type { Elements, Member, Value } from './values';
import { memberAt, Words } from './words';

interface Origin {
  array: Elements;
  offset: number;
}

const origins = new WeakMap<Elements, Origin>();
/** Most programs make no view, and need not pay for looking. */
let anyMade = false;

export function underlyingArray(array: Elements): Origin {
  return (anyMade && origins.get(array)) || { array, offset: 0 };
}

export function isView(value: Value): value is Elements {
  return anyMade && origins.has(value as Elements);
}

/** A plain array has no views of its own, so this one forwards to it. */
function forwarding(array: Value[], offset: number, length: number): Elements {
  const shifted = (key: string | symbol): number => (typeof key === 'string' ? Number(key) + offset : NaN);
  return new Proxy<Value[]>([], {
    get(target, key) {
      if (key === 'length') return length;
      return Number.isNaN(shifted(key)) ? Reflect.get(target, key) : array[shifted(key)];
    },
    set: (_, key, value) => Reflect.set(array, shifted(key), value),
  });
}

/** `array` is a slice's, and so never a view itself. */
export function viewOn(array: Elements, offset: number, length: number): Elements {
  const view = Array.isArray(array)
    ? forwarding(array, offset, length)
    : array instanceof Words
      ? new Words(array.w.subarray(2 * offset, 2 * (offset + length)), array.signed)
      : (array as Uint8Array).subarray(offset, offset + length);
  origins.set(view, { array, offset });
  anyMade = true;
  return view;
}

/** `&array[index]`, equal to the pointer that the slice behind a view gives. */
export function elementPointer(view: Elements, index: number): Member {
  const { array, offset } = underlyingArray(view);
  return memberAt(array, offset + index);
}
