/**
 * The result of compiling an expression. Calls and receives are written out as statements, in order,
 * when they are met. What remains is `code`, which is evaluated where it is used: so variables are read
 * after the calls of their statement, as they are by Go's compiler.
 */
import { isAggregate, type RuntimeType } from '../../runtime/descriptors/types';
import type { Body } from './body';
import type { Build } from '../linking/build';

/** The least and the greatest that an integer can be. Both are safe integers, so it is a number. */
export type Range = readonly [number, number];

/** The two signed 32-bit words of a 64-bit integer, each a name or a literal. */
export interface Halves {
  high: string;
  low: string;
}

export interface Value {
  /** Needs no parentheses around it. */
  readonly code: string;
  readonly type: RuntimeType;
  /**
   * Of a struct or an array. `fresh`: nothing else refers to it. `frozen`: it may be shared, but never
   * changes; so are arguments, results, and what maps, channels and interfaces hold. `place`: it is
   * some variable's memory.
   */
  readonly storage: 'fresh' | 'frozen' | 'place';
  /** A name or literal that later statements leave as it is. */
  readonly stable: boolean;
  readonly range: Range | null;
  readonly halves: Halves | null;
  /** Of a 64-bit product, for a `%` that follows. They count only until the value is evaluated. */
  readonly factors?: readonly Value[] | null;
}

export function valueOf(code: string, type: RuntimeType, storage: Value['storage'] = 'frozen'): Value {
  return { code, type, storage, stable: false, range: null, halves: null };
}

export function stableValue(code: string, type: RuntimeType): Value {
  return { code, type, storage: 'frozen', stable: true, range: null, halves: null };
}

export function boundedValue(code: string, type: RuntimeType, range: Range): Value {
  return { code, type, storage: 'frozen', stable: false, range, halves: null };
}

export function zeroValue(build: Build, type: RuntimeType): Value {
  const { shape } = type;
  switch (shape.kind) {
    case 'bool':
      return stableValue('false', type);
    case 'string':
      return stableValue('""', type);
    case 'slice':
      return stableValue('NIL_SLICE', type);
    case 'struct':
    case 'array':
    case 'complex64':
    case 'complex128':
      return valueOf(`${build.operation(type, 'zero')}()`, type, 'fresh');
    case 'pointer':
    case 'unsafe.Pointer':
    case 'map':
    case 'chan':
    case 'func':
    case 'interface':
      return stableValue('null', type);
    default:
      return stableValue('0', type);
  }
}

/** For a place that will own it. */
export function owned({ build }: Body, value: Value): Value {
  if (value.storage === 'fresh' || !isAggregate(value.type)) return value;
  return valueOf(`${build.operation(value.type, 'copy')}(${value.code})`, value.type, 'fresh');
}

/** For a holder that never changes it. */
export function frozen(body: Body, value: Value): Value {
  return value.storage === 'place' ? owned(body, value) : value;
}

/** Evaluates it now. A place stays the same place. */
export function pinned(body: Body, value: Value): Value {
  return value.stable ? value : { ...value, code: body.hold(value.code), stable: true, halves: null };
}

/** Evaluates it now, and keeps it from changing. */
export function snapshot(body: Body, value: Value): Value {
  return pinned(body, frozen(body, value));
}

const SIMPLE = /^(\w+|\(-\d+\))$/;

/** Builds code that mentions its operands more than once, but evaluates each only once. */
export function withNames(body: Body, operands: Value[], build: (...names: string[]) => string): string {
  let setup = '';
  const names = operands.map(({ code }) => {
    if (SIMPLE.test(code)) return code;
    const name = body.temporary();
    setup += `${name}=${code},`;
    return name;
  });
  return `(${setup}${build(...names)})`;
}

/** Evaluates it only for the panic that it may cause. */
export function discard(body: Body, { code }: Value): void {
  if (!SIMPLE.test(code)) body.emit(`${code};`);
}
