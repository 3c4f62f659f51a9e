/** Accessors for the parts of types and entities that are worked out when first needed. */
import { basic } from './basic';
import type { Constant } from './constants/constant';
import { newInterface } from './create';
import type { Const, Entity, Func, Method } from './entity';
import type { Alias, Interface, Named, Signature, Type, TypeParam, Underlying } from './type';

export function typeOf(entity: Func | Method): Signature;
export function typeOf(entity: Entity): Type;
export function typeOf(entity: Entity): Type {
  switch (entity.kind) {
    case 'var':
    case 'const':
    case 'type':
    case 'func':
    case 'method':
      if (entity.knownType === null && entity.resolve !== null) entity.knownType = entity.resolve();
      return entity.knownType ?? basic.invalid;
    case 'field':
      return entity.type;
    case 'nil':
      return basic.untypedNil;
    case 'package':
    case 'builtin':
    case 'label':
    case 'self':
    case 'unknown':
      return basic.invalid;
  }
}

export function valueOf(constant: Const): Constant | null {
  typeOf(constant);
  return constant.knownValue;
}

export function unalias(type: Type): Exclude<Type, Alias> {
  while (type.kind === 'alias') type = type.target;
  return type;
}

/** As in the specification, the underlying type of a type parameter is its constraint's interface. */
export function underlying(type: Type): Underlying {
  const actual = unalias(type);
  if (actual.kind === 'typeParam') return constraintInterface(actual);
  if (actual.kind !== 'named') return actual;
  if (actual.knownUnderlying === null && actual.resolve !== null) actual.knownUnderlying = actual.resolve();
  return actual.knownUnderlying ?? basic.invalid;
}

/** The constraint as it was written: `any`, `Cloner`, `~int | ~uint`, `*T`. */
export function constraintOf(param: TypeParam): Type {
  if (param.knownConstraint === null && param.resolve !== null) param.knownConstraint = param.resolve();
  return param.knownConstraint ?? basic.invalid;
}

const implicitInterfaces = new WeakMap<TypeParam, Interface>();

/** The constraint as an interface: `[P *T]` is short for `[P interface{ *T }]`. */
export function constraintInterface(param: TypeParam): Interface {
  const constraint = constraintOf(param);
  const under = unalias(constraint).kind === 'typeParam' ? basic.invalid : underlying(constraint);
  if (under.kind === 'interface') return under;
  let implicit = implicitInterfaces.get(param);
  if (implicit === undefined) {
    implicit = newInterface([constraint]);
    implicit.implicit = true;
    implicitInterfaces.set(param, implicit);
  }
  return implicit;
}

/** The methods declared with this receiver base type, in the order of their declarations. */
export function methodsOf(named: Named): Method[] {
  return (named.knownMethods ??= named.resolveMethods?.() ?? []);
}

export function withoutPointer(type: Type): Type {
  const actual = unalias(type);
  return actual.kind === 'pointer' ? actual.element : type;
}
