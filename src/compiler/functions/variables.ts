/** How Go's variables are kept in JavaScript's. */
import { isAggregate, type RuntimeType } from '../../runtime/descriptors/types';
import type { Variable } from '../../types/entity';
import { typeOf } from '../../types/resolve';
import type { Body } from './body';
import type { Build, Global } from '../linking/build';
import { libraryInitializer } from '../linking/initialization';
import { integerValue, knownInteger } from '../expressions/constants';
import { COUNTED, integerKindOf, isWithin, rangeOf } from '../integers/kinds';
import { assembled, hasParts, isSplit, overwrite, partCodes, settledParts } from './parts';
import { frozen, isLastingName, owned, stableValue, valueOf, type Range, type Value } from './value';
import { isKeptInParts, isWord } from '../../runtime/values/fields';
import { loadField, storeField } from './fields';

export type Binding = { type: RuntimeType } & (
  | { kind: 'constant'; value: Value }
  /** Holds a value that is only ever replaced whole, so a struct or an array in it can be shared. */
  | { kind: 'plain'; name: string; range: Range | null }
  /** Holds a struct or an array of its own, which is changed in place. */
  | { kind: 'owner'; name: string }
  /** Holds a cell, since its address is taken. */
  | { kind: 'cell'; name: string }
  | { kind: 'parts'; parts: readonly string[] }
  /** `name` holds it, or, if it is kept in parts, a struct of which it is the one field. */
  | { kind: 'global'; name: string }
);

function isConstant({ source: { facts } }: Body, variable: Variable): boolean {
  const isChanged = [facts.reassigned, facts.modified, facts.addressed].some((set) => set.has(variable));
  return !isChanged && variable.role !== 'result';
}

/** The values that a 64-bit variable can count to within the limit on time. Null if it is no counter. */
function counterRange({ source: { facts } }: Body, variable: Variable, first: Value): Range | null {
  const [change, kind] = [facts.changes.get(variable) ?? 'any', integerKindOf(first.type)];
  const start = change !== 'any' && kind?.bits === 64 && variable.role !== 'result' ? rangeOf(first) : null;
  if (start === null) return null;
  const range: Range = [
    start[0] - (change === 'up' ? 0 : COUNTED[1]),
    start[1] + (change === 'down' ? 0 : COUNTED[1]),
  ];
  return isWithin(range, kind!.range) ? range : null;
}

/** `isLasting`: the code of a stable value holds for as long as the variable does. */
function constantValue(body: Body, value: Value, isLasting: boolean): Value {
  const { type, range } = value;
  const known = knownInteger(value);
  if (known !== null) return integerValue(BigInt(known), type);
  if (isLasting && value.stable && isSplit(value)) return value;
  const isWhole = isWord(type) && range !== null;
  if (hasParts(type) && !isWhole && (isSplit(value) || (type.kind === 'struct' && value.storage === 'place')))
    return { ...assembled(body, type, body.newVariables(partCodes(body, value))), stable: true };
  const isNamed = isLasting && value.stable && value.storage !== 'place' && isLastingName(value.code);
  const [name] = isNamed ? [value.code] : body.newVariables([frozen(body, value).code]);
  const whole = { ...stableValue(name, type), range };
  if (!isWord(type) || isWhole) return whole;
  return { ...whole, makeup: { kind: 'parts', parts: body.newVariables(partCodes(body, whole)) } };
}

/** `isOwn`: the value's code is a name that the variable may take over. */
function changingBinding(body: Body, variable: Variable, value: Value, isOwn: boolean): Binding {
  const { facts } = body.source;
  const { type } = value;
  const isAddressed = facts.addressed.has(variable);
  const range = isAddressed ? null : counterRange(body, variable, value);
  const isHash = facts.mixed.has(variable) && integerKindOf(type)?.bits === 64;
  if (!isAddressed && range === null && (hasParts(type) || isHash))
    return { kind: 'parts', type, parts: body.newVariables(partCodes(body, value)) };
  const newName = (code: string): string => body.newVariables([code])[0];
  if (isAggregate(type) && (isAddressed || facts.modified.has(variable)))
    return { kind: 'owner', type, name: newName(owned(body, value).code) };
  if (isAddressed) return { kind: 'cell', type, name: newName(`{v:${value.code}}`) };
  return { kind: 'plain', type, range, name: isOwn ? value.code : newName(frozen(body, value).code) };
}

/** Where a first value comes from: a statement, the function's own parameter, or the call that it is written into. */
type Origin = 'statement' | 'parameter' | 'argument';

/** `value` has the variable's type. */
export function declare(body: Body, variable: Variable, value: Value, origin: Origin = 'statement'): void {
  const binding: Binding = isConstant(body, variable)
    ? { kind: 'constant', type: value.type, value: constantValue(body, value, origin !== 'statement') }
    : changingBinding(body, variable, value, origin === 'parameter');
  body.source.bindings.set(variable, binding);
}

export function globalOf(build: Build, variable: Variable): Global {
  let global = build.globals.get(variable);
  if (global === undefined) {
    const own = build.types.lower(typeOf(variable), build.types.plain);
    const field = { name: 'V', pkgPath: '', type: own, embedded: false, tag: '' };
    const type = isKeptInParts(own) ? own.table.of({ kind: 'struct', fields: [field] }) : own;
    build.globals.set(variable, (global = { name: build.newName('g'), type, initializer: null }));
    global.initializer = libraryInitializer(build, variable);
  }
  return global;
}

export function bindingOf(body: Body, variable: Variable): Binding {
  if (variable.role !== 'package') return body.source.bindings.get(variable)!;
  const { build } = body;
  const { name, initializer } = globalOf(build, variable);
  if (initializer !== null) body.unit.mentions.add(initializer);
  const type = build.types.lower(typeOf(variable), build.types.plain);
  return { kind: isAggregate(type) ? 'owner' : 'global', name, type };
}

export function readVariable(body: Body, binding: Binding): Value {
  const { type } = binding;
  switch (binding.kind) {
    case 'constant':
      return binding.value;
    case 'plain':
      return { ...valueOf(binding.name, type), range: binding.range };
    case 'owner':
      return { ...stableValue(binding.name, type), storage: 'place' };
    case 'cell':
      return valueOf(`${binding.name}.v`, type);
    case 'parts':
      return assembled(body, type, binding.parts);
    case 'global':
      return isKeptInParts(type)
        ? loadField(body, stableValue(binding.name, type), 0, type, 'place')
        : valueOf(binding.name, type);
  }
}

export function writeVariable(body: Body, binding: Binding, value: Value): void {
  if (binding.kind !== 'plain' && binding.kind !== 'parts') body.lastStore = null;
  if (binding.kind === 'global' && isKeptInParts(binding.type))
    storeField(body, stableValue(binding.name, binding.type), 0, value);
  else if (binding.kind === 'parts') body.assignAll(binding.parts, settledParts(body, value));
  else if (binding.kind === 'owner') overwrite(body, readVariable(body, binding), value);
  else body.emit(`${readVariable(body, binding).code}=${frozen(body, value).code};`);
}

export function variableAddress({ build }: Body, binding: Binding): string {
  if (binding.kind === 'cell' || binding.kind === 'owner') return binding.name;
  if (binding.kind !== 'global') throw new Error('took the address of a variable that was not made for it');
  const { name, type } = binding;
  const whole = isKeptInParts(type) ? `${name}.f0` : name;
  return build.define(`${name}cell`, `{get v(){return ${whole}},set v(value){${whole}=value}}`);
}
