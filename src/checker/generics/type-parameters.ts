import type { FieldGroup, Ident } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import { newInterface, newTypeName, newTypeParam } from '../../types/create';
import { isTypeParam } from '../../types/predicates';
import { constraintOf } from '../../types/resolve';
import type { Type, TypeParam } from '../../types/type';
import { type Context, placeOf } from '../context';
import { declare } from '../declarations/declare';
import { isUnionSyntax, resolveElement } from '../type-expressions/interface-types';
import { report } from '../diagnostics/report';
import { declareSelfParameter, isSelfConstraint, reportMisplacedSelfConstraint } from '../self/parameter';
import { resolveType } from '../type-expressions/type-expressions';

export function declareTypeParam(ctx: Context, name: Ident, index: number): TypeParam {
  const entity = newTypeName(name.name, ctx.checker.pkg, placeOf(ctx, name), false);
  const param = newTypeParam(name.name, entity, index);
  entity.knownType = param;
  declare(ctx, name, entity);
  return param;
}

/**
 * Declares a list of type parameters in `ctx.scope`. Their constraints resolve on demand, so they
 * may mention each other and the declaration itself. `selfParam` is the `C` of `[C self]`.
 */
export function declareTypeParams(ctx: Context, groups: FieldGroup[], selfParam: Ident | null): TypeParam[] {
  const params: TypeParam[] = [];
  for (const group of groups) {
    let first: TypeParam | null = null;
    for (const name of group.names) {
      if (name === selfParam) {
        declareSelfParameter(ctx, name, group);
        continue;
      }
      const param = declareTypeParam(ctx, name, params.length);
      const leader: TypeParam = (first ??= param);
      param.resolve = () =>
        param === leader ? resolveConstraint(ctx, param, group, groups) : constraintOf(leader);
      params.push(param);
    }
  }
  return params;
}

function resolveConstraint(outer: Context, param: TypeParam, group: FieldGroup, groups: FieldGroup[]): Type {
  const constraint = group.type;
  // Only an array length in the constraint can ask for the constraint again.
  param.resolve = () => {
    report(
      outer,
      constraint,
      'invalid-cycle',
      `invalid recursive type: constraint of ${param.name} refers to itself`,
    );
    return basic.invalid;
  };
  if (isSelfConstraint(outer, group, groups)) {
    reportMisplacedSelfConstraint(outer, group);
    return basic.invalid;
  }
  const ctx = { ...outer, constrained: group.names.length === 1 ? { param, constraint } : null };
  if (isUnionSyntax(constraint))
    return { ...newInterface([resolveElement(ctx, constraint)]), implicit: true };
  const type = resolveType(ctx, constraint);
  if (!isTypeParam(type)) return type;
  report(ctx, constraint, 'misplaced-type-parameter', 'cannot use a type parameter as constraint');
  return basic.invalid;
}
