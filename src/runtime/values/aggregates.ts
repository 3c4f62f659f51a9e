/** The operations of structs and arrays. */
import { isAggregate, type RuntimeType, type ShapeOf } from '../descriptors/types';
import { copyElements, newArray } from '../memory/elements';
import { counted, SLOT_BYTES } from '../memory/memory';
import { isView, underlyingArray } from './array-views';
import {
  fieldProperties,
  isKeptInParts,
  isWord,
  readParts,
  SLICE_PARTS,
  wholeCode,
  writeParts,
} from './fields';
import { generate } from './generated';
import { highHalf, joinSigned, joinUnsigned, lowHalf } from './integers';
import { comparesByIdentity, HASH_FACTOR, operationsOf, type Operations } from './operations';
import { structTypes } from './pointers';
import { NIL_ARRAY, Slice, type Elements } from './values';
import type { Words } from './words';

/** One property of an object, or one element of a short array. */
interface Slot {
  /** `.f0` or `[0]`. */
  key: string;
  /** Null for a part of a slice or of a word. */
  type: RuntimeType | null;
  isCompared: boolean;
}

/** Of a longer array, the elements are handled by loops. */
const LONGEST_UNROLLED = 16;
const HELPERS = { counted, highHalf, joinSigned, joinUnsigned, lowHalf, NIL_ARRAY, Slice, imul: Math.imul };
const HASHES_AS_ITSELF = /^(bool|u?int(8|16|32))$/;

function hashCode({ key, type }: Slot, inner: string): string {
  if (type === null || HASHES_AS_ITSELF.test(type.kind)) return `a${key}`;
  return `${inner}.hash(a${key})`;
}

/** `prelude` may define a class `Struct`, and `make` gives the code of a value from that of its slots. */
function slotOperations(slots: Slot[], prelude: string, make: (codes: string[]) => string): Operations {
  const codes = slots.map((slot, i) => {
    const { key, type, isCompared } = slot;
    const [inner, isNested] = [`o${i}`, type !== null && isAggregate(type)];
    const isPlain = type === null || comparesByIdentity(type);
    return {
      bind: type === null ? '' : `const ${inner}=inner[${i}];`,
      zero: type !== null ? `${inner}.zero()` : key.startsWith('.a') ? 'NIL_ARRAY' : '0',
      copy: isNested ? `${inner}.copy(a${key})` : `a${key}`,
      assign: isNested ? `${inner}.assign(a${key},b${key});` : `a${key}=b${key};`,
      equal: !isCompared ? '' : isPlain ? `&&a${key}===b${key}` : `&&${inner}.equal(a${key},b${key})`,
      hash: isCompared ? `h=imul(h<<13^h>>>19^${hashCode(slot, inner)},${HASH_FACTOR});` : '',
    };
  });
  const all = (part: keyof (typeof codes)[0]): string[] => codes.map((code) => code[part]);
  return generate(
    { ...HELPERS, inner: slots.map(({ type }) => type && operationsOf(type)) },
    `${all('bind').join('')}${prelude}
    return {
      zero(){return ${make(all('zero'))}},
      copy(a){return ${make(all('copy'))}},
      assign(a,b){${all('assign').join('')}},
      equal(a,b){return true${all('equal').join('')}},
      hash(a){let h=0;${all('hash').join('')}return h},
      Class:Struct,
    }`,
  );
}

function accessorCode(type: RuntimeType, i: number): string {
  if (!isKeptInParts(type)) return '';
  const [split, parts] = isWord(type)
    ? ['const high=highHalf(v),low=lowHalf(v);', ['high', 'low']]
    : ['', SLICE_PARTS.map((part) => `v.${part}`)];
  return `get f${i}(){return ${wholeCode(type, readParts('this', type, i))}}set f${i}(v){${split}${writeParts('this', type, i, parts)}}`;
}

export function structOperations(struct: RuntimeType): Operations {
  const { fields } = struct.as('struct');
  const slots = fields.flatMap(({ type, name }, i) =>
    fieldProperties(type, i).map((property, _, { length }): Slot => ({
      key: `.${property}`,
      type: length === 1 ? type : null,
      isCompared: name !== '_',
    })),
  );
  const names = slots.map(({ key }) => key.slice(1));
  const constructor = `constructor(${names.join()}){${names.map((name) => `this.${name}=${name};`).join('')}}`;
  const accessors = fields.map(({ type }, i) => accessorCode(type, i)).join('');
  const operations = slotOperations(
    slots,
    `class Struct{${constructor}${accessors}}`,
    (codes) => `new Struct(${codes.join()})`,
  );
  structTypes.set(operations.Class!, struct);
  return operations;
}

function longArrayOperations({ element, length }: ShapeOf<'array'>): Operations<Elements> {
  const areWords = isWord(element);
  const inner = operationsOf(areWords ? element.table.of({ kind: 'int32' }) : element);
  const count = areWords ? 2 * length : length;
  const slotsOf = (array: Elements): Elements => (areWords ? (array as Words).w : array);
  return {
    zero: () => newArray(element, length, length),
    copy(source) {
      const target = newArray(element, 0, length);
      copyElements(element, target, 0, source, 0, length);
      return target;
    },
    assign(target, source) {
      const [to, from] = [underlyingArray(target), underlyingArray(source)];
      copyElements(element, to.array, to.offset, from.array, from.offset, length);
    },
    equal(first, second) {
      const [a, b] = [slotsOf(first), slotsOf(second)];
      for (let i = 0; i < count; i++) if (!inner.equal(a[i], b[i])) return false;
      return true;
    },
    hash(array) {
      const slots = slotsOf(array);
      let hash = 0;
      for (let i = 0; i < count; i++) hash = Math.imul(hash ^ inner.hash(slots[i]), HASH_FACTOR);
      return hash;
    },
    Class: null,
  };
}

export function arrayOperations(shape: ShapeOf<'array'>): Operations {
  const long = longArrayOperations(shape);
  if (shape.length > LONGEST_UNROLLED || isWord(shape.element)) return long;
  const { element, length } = shape;
  const slots = Array.from({ length }, (_, i): Slot => ({ key: `[${i}]`, type: element, isCompared: true }));
  const make = (codes: string[]): string => `counted([${codes.join()}],${length * SLOT_BYTES})`;
  const short = slotOperations(slots, 'const Struct=null;', make) as Operations<Elements>;
  // Views of one array may overlap.
  const assign = (a: Elements, b: Elements): void => (isView(a) || isView(b) ? long : short).assign(a, b);
  return { ...short, assign };
}
