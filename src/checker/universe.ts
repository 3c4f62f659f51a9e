/** The predeclared names, and package unsafe. */
import { basic } from '../types/basic';
import { boolConstant, type Constant, intConstant } from '../types/constants/constant';
import { newTypeName } from '../types/create';
import type { Const, Entity, Package, SelfName } from '../types/entity';
import { predeclaredTypes } from '../types/predeclared';

import type { Type } from '../types/type';
import { BUILTINS } from './builtins/table';
import { declaresSelf, type Dialect } from '../dialects';
import { insert, newScope, type Scope } from './scope';

function constant(name: string, type: Type, knownValue: Constant): Const {
  return { kind: 'const', name, pkg: null, place: null, knownType: type, resolve: null, knownValue };
}

function builtinsOf(pkg: Package | null): Entity[] {
  return Object.entries(BUILTINS)
    .filter(([, { inUnsafe }]) => inUnsafe === (pkg !== null))
    .map(([name]) => ({ kind: 'builtin', name, pkg, place: null }));
}

export const iotaEntity: Const = constant('iota', basic.untypedInt, intConstant(0n));
export const selfEntity: SelfName = { kind: 'self', name: 'self', pkg: null, place: null };

const predeclared: Entity[] = [
  ...predeclaredTypes,
  constant('true', basic.untypedBool, boolConstant(true)),
  constant('false', basic.untypedBool, boolConstant(false)),
  iotaEntity,
  { kind: 'nil', name: 'nil', pkg: null, place: null },
  ...builtinsOf(null),
];

function scopeOf(entities: Entity[]): Scope {
  const scope = newScope(null);
  for (const entity of entities) insert(scope, entity);
  return scope;
}

const goUniverse = scopeOf(predeclared);
const selfUniverse = scopeOf([...predeclared, selfEntity]);

export function universeOf(dialect: Dialect): Scope {
  return declaresSelf(dialect) ? selfUniverse : goUniverse;
}

export const unsafePackage: Package = {
  path: 'unsafe',
  name: 'unsafe',
  lookup: (name) => unsafeMembers.find((member) => member.name === name),
  names: () => unsafeMembers.map((member) => member.name),
  missing: false,
};

const unsafeMembers: Entity[] = [
  { ...newTypeName('Pointer', unsafePackage, null, false), knownType: basic.unsafePointer },
  ...builtinsOf(unsafePackage),
];
