/**
 * The result of compiling an expression. Calls and receives are written out as statements, in order,
 * when they are met. What remains is `code`, which is evaluated where it is used: so variables are read
 * after the calls of their statement, as they are by Go's compiler.
 */
import { isAggregate, type RuntimeType } from '../../runtime/descriptors/types';
import type { Body } from './body';
import type { Build } from '../linking/build';
import { assembled, isSmallStruct, isSplit, partCodes, zeroParts } from './parts';

/** The least and the greatest that an integer can be. Both are safe integers, so it is a number. */
export type Range = readonly [number, number];

/** How a value is made, for a user that can do without the whole. See parts.ts. */
export type Makeup =
  /** Its parts are at hand: each is a name or a literal, and stays as it is if the value is `stable`. */
  | { kind: 'parts'; parts: readonly string[] }
  /** Gives the codes of its parts, which must each be evaluated once, in their order. */
  | { kind: 'recipe'; parts(): string[] }
  /** A field that lies in its struct as parts. */
  | { kind: 'field'; holder: Value; index: number }
  /** An `int` or a `uint` with the bits of another 64-bit integer. */
  | { kind: 'conversion'; of: Value }
  /** Of 64-bit integers. */
  | { kind: 'operation'; operator: '+' | '-' | '*'; x: Value; y: Value };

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
  readonly makeup: Makeup | null;
}

export function valueOf(code: string, type: RuntimeType, storage: Value['storage'] = 'frozen'): Value {
  return { code, type, storage, stable: false, range: null, makeup: null };
}

export function stableValue(code: string, type: RuntimeType): Value {
  return { code, type, storage: 'frozen', stable: true, range: null, makeup: null };
}

export function boundedValue(code: string, type: RuntimeType, range: Range): Value {
  return { code, type, storage: 'frozen', stable: false, range, makeup: null };
}

export function zeroValue(build: Build, type: RuntimeType): Value {
  const { shape } = type;
  switch (shape.kind) {
    case 'bool':
      return stableValue('false', type);
    case 'string':
      return stableValue('""', type);
    case 'slice':
      return {
        ...stableValue('NIL_SLICE', type),
        makeup: { kind: 'parts', parts: zeroParts(build, type) },
      };
    case 'struct':
    case 'array':
    case 'complex64':
    case 'complex128': {
      const whole = valueOf(`${build.operation(type, 'zero')}()`, type, 'fresh');
      return isSmallStruct(type) ? withRecipe(whole, () => zeroParts(build, type)) : whole;
    }
    case 'pointer':
    case 'unsafe.Pointer':
    case 'map':
    case 'chan':
    case 'func':
    case 'interface':
      return stableValue('null', type);
    case 'float32':
    case 'float64':
      return stableValue('0', type);
    default:
      return { ...stableValue('0', type), range: [0, 0] };
  }
}

/** For a place that will own it. */
export function owned(body: Body, value: Value): Value {
  const { build } = body;
  if (value.storage === 'fresh' || !isAggregate(value.type)) return value;
  const copy = valueOf(`${build.operation(value.type, 'copy')}(${value.code})`, value.type, 'fresh');
  return isSmallStruct(value.type) ? withRecipe(copy, () => partCodes(body, value)) : copy;
}

/** For a holder that never changes it. */
export function frozen(body: Body, value: Value): Value {
  return value.storage === 'place' ? owned(body, value) : value;
}

export function withRecipe(value: Value, parts: () => string[]): Value {
  return { ...value, makeup: { kind: 'recipe', parts } };
}

/** Evaluates it now, as a whole. A place stays the same place. */
export function pinned(body: Body, value: Value): Value {
  if (value.stable && (value.makeup === null || isSimple(value.code))) return value;
  return { ...value, code: body.hold(value.code), stable: true, makeup: null };
}

/** Evaluates it now, and keeps it from changing. */
export function snapshot(body: Body, value: Value): Value {
  if (value.stable && value.storage !== 'place') return value;
  if (!isSplit(value) && !(value.storage === 'place' && isSmallStruct(value.type)))
    return pinned(body, frozen(body, value));
  return {
    ...assembled(body, value.type, body.holdAll(partCodes(body, value))),
    range: value.range,
    stable: true,
  };
}

const SIMPLE = /^(\w+|\(-\d+\))$/;

/** That of a variable, and not of a temporary, which the next statement uses again. */
export function isLastingName(code: string): boolean {
  return /^[vg]\d+$/.test(code);
}

export function isSimple(code: string): boolean {
  return SIMPLE.test(code);
}

/** Builds code that mentions its operands more than once, but evaluates each only once. */
export function withNames(body: Body, operands: Value[], build: (...names: string[]) => string): string {
  const { setup, names } = named(
    body,
    operands.map(({ code }) => code),
  );
  return `(${setup}${build(...names)})`;
}

/** `setup` is empty or ends in a comma. Once it is evaluated, the names stand for the codes. */
export function named(body: Body, codes: readonly string[]): { setup: string; names: string[] } {
  let setup = '';
  const names = codes.map((code) => {
    if (SIMPLE.test(code)) return code;
    const name = body.temporary();
    setup += `${name}=${code},`;
    return name;
  });
  return { setup, names };
}

/** Evaluates it only for the panic that it may cause. */
export function discard(body: Body, { code, makeup }: Value): void {
  if (!SIMPLE.test(code) && makeup?.kind !== 'parts') body.emit(`${code};`);
}
