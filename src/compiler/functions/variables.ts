/** How Go's variables are kept in JavaScript's. */
import { isAggregate, type RuntimeType } from '../../runtime/descriptors/types';
import type { Entity, Variable } from '../../types/entity';
import { typeOf } from '../../types/resolve';
import type { Body } from './body';
import type { Build, Global } from '../linking/build';
import { halvesOf, joined } from '../integers/halves';
import { libraryInitializer } from '../linking/initialization';
import { integerKindOf } from '../integers/kinds';
import { frozen, owned, stableValue, valueOf, type Halves, type Value } from './value';

export type Binding = { type: RuntimeType } &
  /** Holds a value that is only ever replaced whole, so a struct or an array in it can be shared. */
  (
    | { kind: 'plain'; name: string; isConstant: boolean }
    /** Holds a struct or an array of its own, which is changed in place. */
    | { kind: 'owner'; name: string }
    /** Holds a cell, since its address is taken. */
    | { kind: 'cell'; name: string }
    | { kind: 'halves'; halves: Halves }
    | { kind: 'global'; name: string }
  );

function kindOf({ source: { facts } }: Body, variable: Entity, type: RuntimeType): Binding['kind'] {
  const isAddressed = facts.addressed.has(variable);
  if (isAggregate(type)) return isAddressed || facts.modified.has(variable) ? 'owner' : 'plain';
  if (isAddressed) return 'cell';
  const feedsBack = facts.mixed.get(variable);
  if (feedsBack === undefined || facts.captured.has(variable) || integerKindOf(type)?.bits !== 64)
    return 'plain';
  return feedsBack || type.kind === 'uint64' ? 'halves' : 'plain';
}

function plainBinding(body: Body, variable: Variable, name: string, type: RuntimeType): Binding {
  const isConstant = variable.role !== 'result' && !body.source.facts.reassigned.has(variable);
  return { kind: 'plain', name, type, isConstant };
}

/** `value` has the variable's type. */
export function declare(body: Body, variable: Variable, value: Value): void {
  const { type } = value;
  const kind = kindOf(body, variable, type);
  const name = body.newVariable();
  let binding: Binding;
  if (kind === 'cell' || kind === 'owner') {
    binding = { kind, name, type };
    body.emit(kind === 'cell' ? `${name}={v:${value.code}};` : `${name}=${owned(body, value).code};`);
  } else {
    binding =
      kind === 'halves'
        ? { kind, type, halves: { high: name, low: body.newVariable() } }
        : plainBinding(body, variable, name, type);
    writeVariable(body, binding, value);
  }
  body.source.bindings.set(variable, binding);
}

export function declareParam(body: Body, variable: Variable, name: string): void {
  const type = body.typeOfEntity(variable);
  if (kindOf(body, variable, type) !== 'plain') declare(body, variable, stableValue(name, type));
  else body.source.bindings.set(variable, plainBinding(body, variable, name, type));
}

export function globalOf(build: Build, variable: Variable): Global {
  let global = build.globals.get(variable);
  if (global === undefined) {
    const type = build.types.lower(typeOf(variable), build.types.plain);
    build.globals.set(variable, (global = { name: build.newName('g'), type, initializer: null }));
    global.initializer = libraryInitializer(build, variable);
  }
  return global;
}

export function bindingOf(body: Body, variable: Variable): Binding {
  if (variable.role !== 'package') return body.source.bindings.get(variable)!;
  const { name, type, initializer } = globalOf(body.build, variable);
  if (initializer !== null) body.unit.mentions.add(initializer);
  return { kind: isAggregate(type) ? 'owner' : 'global', name, type };
}

export function readVariable(binding: Binding): Value {
  const { type } = binding;
  switch (binding.kind) {
    case 'plain':
      return binding.isConstant ? stableValue(binding.name, type) : valueOf(binding.name, type);
    case 'owner':
      return { ...stableValue(binding.name, type), storage: 'place' };
    case 'cell':
      return valueOf(`${binding.name}.v`, type);
    case 'halves':
      return joined(binding.halves, type);
    case 'global':
      return valueOf(binding.name, type);
  }
}

export function writeVariable(body: Body, binding: Binding, value: Value): void {
  if (binding.kind === 'halves') {
    const { high, low } = halvesOf(body, value);
    body.emit(`${binding.halves.high}=${high};${binding.halves.low}=${low};`);
  } else if (binding.kind === 'owner') {
    body.emit(`${body.build.operation(binding.type, 'assign')}(${binding.name},${value.code});`);
  } else {
    body.emit(`${readVariable(binding).code}=${frozen(body, value).code};`);
  }
}

export function variableAddress({ build }: Body, binding: Binding): string {
  if (binding.kind === 'cell' || binding.kind === 'owner') return binding.name;
  if (binding.kind !== 'global') throw new Error('took the address of a variable that was not made for it');
  const { name } = binding;
  return build.define(`${name}cell`, `{get v(){return ${name}},set v(value){${name}=value}}`);
}
