/** `[C self]`: a first type parameter that is another name for `self`, and takes no argument. */
import type { Expr, FieldGroup, Ident, Index, TypeSpec } from '../../syntax/tree/ast';
import type { Fix } from '../../syntax/parsed';
import { unparen } from '../../syntax/tree/walk';
import type { Alias, Named } from '../../types/type';
import { type Context, placeOf } from '../context';
import { declare } from '../declarations/declare';
import { resolveType } from '../type-expressions/type-expressions';
import { type Details, report } from '../diagnostics/report';
import { lookup } from '../scope';
import { selfEntity } from '../universe';
import { isInvalid } from '../../types/predicates';

/** Whether the constraint of one of `groups` is the predeclared `self`. */
export function isSelfConstraint(ctx: Context, group: FieldGroup, groups: FieldGroup[]): boolean {
  const constraint = unparen(group.type);
  return (
    constraint.kind === 'Ident' &&
    lookup(ctx.scope, constraint.name) === selfEntity &&
    !groups.some(({ names }) => names.some(({ name }) => name === constraint.name))
  );
}

/** The `C` of `type I[C self] interface{…}`. */
export function selfParameterOf(ctx: Context, { typeParams, type }: TypeSpec): Ident | null {
  if (typeParams.length === 0 || unparen(type).kind !== 'InterfaceType') return null;
  return isSelfConstraint(ctx, typeParams[0], typeParams) ? (typeParams[0].names[0] ?? null) : null;
}

export function declareSelfParameter(ctx: Context, name: Ident, group: FieldGroup): void {
  ctx.checker.info.uses.set(unparen(group.type) as Ident, selfEntity);
  declare(ctx, name, { kind: 'self', name: name.name, pkg: ctx.checker.pkg, place: placeOf(ctx, name) });
}

export function reportMisplacedSelfConstraint(ctx: Context, group: FieldGroup): void {
  const message = 'a self type parameter must be the first type parameter of an interface declaration';
  report(ctx, group.type, 'self-parameter', message);
}

/** Whether the instance is the constraint itself, or is embedded in it. */
function isPartOfConstraint(instance: Index, constraint: Expr): boolean {
  const inner = unparen(constraint);
  if (inner.kind !== 'InterfaceType') return inner === instance;
  return inner.elements.some(
    (element) => element.kind !== 'MethodSpec' && isPartOfConstraint(instance, element),
  );
}

/** In an embedded `Builder[self]` the fault is that there is an argument, not where `self` stands. */
function recordIfSelf(ctx: Context, argument: Expr): boolean {
  if (argument.kind !== 'Ident') return false;
  const entity = lookup(ctx.scope, argument.name);
  if (entity?.kind === 'self') ctx.checker.info.uses.set(argument, entity);
  return entity?.kind === 'self';
}

/**
 * The type arguments of an instance, without one that is written for the self parameter. That is
 * allowed only as in `[B Builder[B]]`, where it repeats what `self` is anyway. Null after an error.
 */
export function withoutSelfArgument(ctx: Context, instance: Index, generic: Named | Alias): Expr[] | null {
  const [first, ...rest] = instance.indices;
  if (generic.selfParamName === null || rest.length < generic.typeParams.length) return instance.indices;
  if (!recordIfSelf(ctx, unparen(first))) {
    const argument = resolveType(ctx, first);
    if (isInvalid(argument)) return null;
    const { constrained } = ctx;
    if (constrained?.param === argument && isPartOfConstraint(instance, constrained.constraint)) return rest;
  }

  const { name } = generic.entity;
  report(
    ctx,
    first,
    'self-parameter',
    `${name} takes no argument for its self type parameter ${generic.selfParamName}`,
    {
      notes: [
        `${generic.selfParamName} is whichever type implements ${name}. It may be written only in a constraint, as the type parameter being constrained.`,
      ],
      fix: leaveOutFirstArgument(instance),
    },
  );
  return null;
}

function leaveOutFirstArgument({ base, indices: [first, second], to }: Index): Fix {
  const removal = second ? { from: first.from, to: second.from } : { from: base.to, to };
  return { title: 'Leave the argument out', edits: [{ ...removal, text: '' }] };
}

/** For `[T Cloner[T]]`, as Go has it today, where Cloner says self and has no type parameter. */
export function needlessSelfArgument(instance: Index): Details {
  if (instance.indices.length > 1) return {};
  return {
    notes: ['It says self, which is whichever type implements it, so it needs no argument for that type.'],
    fix: leaveOutFirstArgument(instance),
  };
}
