import type { TypeSpec } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import { newNamed, newTypeName } from '../../types/create';
import type { Method, TypeName } from '../../types/entity';
import { isTypeParam } from '../../types/predicates';
import { constraintOf, typeOf, unalias, underlying } from '../../types/resolve';
import type { Alias, Named, Type, TypeParam, Underlying } from '../../types/type';
import { checkFinite } from './containment';
import { type Context, enter, placeOf } from '../context';
import { guarded } from './cycles';
import { report } from '../diagnostics/report';
import { selfParameterOf } from '../self/parameter';
import { resolveType } from '../type-expressions/type-expressions';
import { declareTypeParams } from '../generics/type-parameters';
import { requireFeature } from '../versions';

/** The entity of a type declaration. `methods` gives those declared with it as their receiver. */
export function newDeclaredType(ctx: Context, spec: TypeSpec, methods: (named: Named) => Method[]): TypeName {
  const entity = newTypeName(spec.name.name, ctx.checker.pkg, placeOf(ctx, spec.name), ctx.fn !== null);
  entity.resolve = spec.isAlias
    ? () => guarded(ctx, entity, () => resolveAlias(ctx, spec, entity)) ?? basic.invalid
    : () => declareNamed(ctx, spec, entity, methods);
  return entity;
}

interface Header {
  inner: Context;
  typeParams: TypeParam[];
  selfParamName: string | null;
}

function declareHeader(ctx: Context, spec: TypeSpec): Header {
  if (spec.typeParams.length === 0) {
    if (spec.isAlias) requireFeature(ctx, spec.name, 'alias', 'type alias');
    return { inner: ctx, typeParams: [], selfParamName: null };
  }
  const first = spec.typeParams[0].names.at(0) ?? spec.name;
  if (spec.isAlias) requireFeature(ctx, first, 'genericAlias', 'generic type alias');
  else requireFeature(ctx, first, 'generics', 'type parameter');
  const selfParam = selfParameterOf(ctx, spec);
  const inner = enter(ctx, spec);
  return {
    inner,
    typeParams: declareTypeParams(inner, spec.typeParams, selfParam),
    selfParamName: selfParam?.name ?? null,
  };
}

function resolveAlias(ctx: Context, spec: TypeSpec, entity: TypeName): Alias {
  const { inner, typeParams, selfParamName } = declareHeader(ctx, spec);
  let target = resolveType(inner, spec.type);
  if (typeParams.some((param) => param === unalias(target))) {
    report(
      ctx,
      spec.type,
      'misplaced-type-parameter',
      'cannot use type parameter declared in alias declaration as RHS',
    );
    target = basic.invalid;
  }
  return {
    kind: 'alias',
    entity,
    origin: null,
    typeParams,
    typeArgs: [],
    selfParamName,
    target,
    instances: null,
  };
}

/** The type can be referred to at once; what it is made of is resolved when somebody looks inside. */
function declareNamed(
  ctx: Context,
  spec: TypeSpec,
  entity: TypeName,
  methods: (named: Named) => Method[],
): Named {
  const named = newNamed(entity);
  const { inner, typeParams, selfParamName } = declareHeader(ctx, spec);
  named.typeParams = typeParams;
  named.selfParamName = selfParamName;
  named.resolveMethods = () => methods(named);
  named.resolve = () => {
    const definition = guarded(ctx, entity, () => {
      const type = resolveDefinition(inner, spec);
      named.knownUnderlying = underlyingThroughAliases(ctx, type);
      return type;
    });
    const isValid = definition !== null && named.knownUnderlying !== basic.invalid;
    if (isValid && ctx.checker.snippet !== null) checkFinite(ctx, named, definition);
    return named.knownUnderlying ?? basic.invalid;
  };
  return named;
}

/** The aliases on the way count as under way, so that they are steps of a cycle that it finds. */
function underlyingThroughAliases(ctx: Context, type: Type): Underlying {
  const { resolving } = ctx.checker;
  const depth = resolving.length;
  for (let step = type; step.kind === 'alias' && step.entity.place !== null; step = step.target)
    resolving.push(step.entity);
  try {
    return underlying(type);
  } finally {
    resolving.length = depth;
  }
}

function resolveDefinition(ctx: Context, spec: TypeSpec): Type {
  const type = resolveType(ctx, spec.type);
  if (!isTypeParam(type)) return type;
  report(
    ctx,
    spec.type,
    'misplaced-type-parameter',
    'cannot use a type parameter as RHS in type declaration',
  );
  return basic.invalid;
}

/** Resolves every part of a declared type, used or not. */
export function completeType(entity: TypeName): void {
  const type = typeOf(entity);
  if (type.kind !== 'named' && type.kind !== 'alias') return;
  type.typeParams.forEach(constraintOf);
  if (type.kind === 'named') underlying(type);
}
