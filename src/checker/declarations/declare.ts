/** Putting names into scopes. */
import type { Expr, Ident, Span } from '../../syntax/tree/ast';
import type { Entity, Variable } from '../../types/entity';
import type { Type } from '../../types/type';
import { type Context, placeOf } from '../context';
import { otherDeclaration, report } from '../diagnostics/report';
import { insert, lookup } from '../scope';

export function declare(ctx: Context, name: Ident, entity: Entity): boolean {
  ctx.checker.info.defs.set(name, entity);
  return bindName(ctx, name, entity);
}

/** Whether the entity's name now denotes it: the blank name and a repeated one do not. */
export function bindName(ctx: Context, at: Span, entity: Entity): boolean {
  if (entity.name === '_') return false;
  const earlier = ctx.scope.entities?.get(entity.name);
  if (earlier === undefined || earlier.kind === 'unknown') {
    insert(ctx.scope, entity);
    return true;
  }
  report(ctx, at, 'redeclared', `${entity.name} redeclared in this block`, otherDeclaration(earlier));
  return false;
}

export function newVariable(ctx: Context, name: Ident, role: Variable['role'], type: Type | null): Variable {
  return {
    kind: 'var',
    name: name.name,
    pkg: ctx.checker.pkg,
    place: placeOf(ctx, name),
    knownType: type,
    resolve: null,
    role,
    visibleAfter: undefined,
  };
}

/** Declares a local variable. One whose type an error leaves open is not reported as unused too. */
export function declareLocal(ctx: Context, name: Ident, type: Type, after: Span, mustBeUsed: boolean): void {
  const variable = newVariable(ctx, name, 'local', type);
  variable.visibleAfter = after;
  if (declare(ctx, name, variable) && mustBeUsed) ctx.fn?.unused.add(variable);
}

/** A variable named in a faulty construct is not reported as unused on top of that. */
export function excuseFromUse(ctx: Context, expr: Expr): void {
  const entity = expr.kind === 'Ident' ? lookup(ctx.scope, expr.name) : undefined;
  if (entity?.kind === 'var') ctx.fn?.unused.delete(entity);
}

/** Declares the names that text with a syntax error may have declared. */
export function declareUnknown(ctx: Context, names: Ident[]): void {
  for (const name of names) {
    if (name.name === '_' || ctx.scope.entities?.has(name.name)) continue;
    insert(ctx.scope, { kind: 'unknown', name: name.name, pkg: ctx.checker.pkg, place: name });
  }
}
