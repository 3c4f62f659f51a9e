/** What each type parameter is given, anywhere in the program. */
import type { Ident } from '../../../syntax/tree/ast';
import type { TypeName } from '../../../types/entity';
import { typeOf, unalias } from '../../../types/resolve';
import type { Type, TypeParam } from '../../../types/type';
import type { Source } from './source';

export interface TypeArguments {
  /** The parameter as its type declares it, if this is a receiver's name for it. */
  declared(param: TypeParam): TypeParam;
  /** Other type parameters may be among them. */
  direct(param: TypeParam): Type[];
  /** With each type parameter replaced by what that is given. */
  final(param: TypeParam): Type[];
}

/** Of the generic function, method or type that the identifier instantiates. */
export function parametersOf({ info }: Source, name: Ident): TypeParam[] {
  const generic = typeOf(info.uses.get(name)!);
  return 'typeParams' in generic ? generic.typeParams : [];
}

export function findTypeArguments(source: Source): TypeArguments {
  const renamed = new Map<TypeName | null, TypeParam>();
  for (const entity of source.info.defs.values()) {
    if (entity.kind !== 'method' || entity.owner === null) continue;
    const { typeParams } = entity.owner;
    entity.receiverTypeParams.forEach((param, i) => renamed.set(param.entity, typeParams[i]));
  }
  const given = new Map<TypeName | null, Set<Type>>();
  for (const [name, { typeArgs }] of source.info.instances) {
    parametersOf(source, name).forEach(({ entity }, i) =>
      given.set(entity, (given.get(entity) ?? new Set()).add(unalias(typeArgs[i]))),
    );
  }

  const declared = (param: TypeParam): TypeParam => renamed.get(param.entity) ?? param;
  const direct = (param: TypeParam): Type[] => [...(given.get(declared(param).entity) ?? [])];
  function final(param: TypeParam): Type[] {
    const found = new Set(direct(param));
    for (const type of found) if (type.kind === 'typeParam') direct(type).forEach((next) => found.add(next));
    return [...found].filter(({ kind }) => kind !== 'typeParam');
  }
  return { declared, direct, final };
}
