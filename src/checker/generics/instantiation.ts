/** Instances of generic types, and checking type arguments against their constraints. */
import type { Expr, Index, Span } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import { whyNotImplements } from '../../types/implements';
import { isGeneric, isInvalid } from '../../types/predicates';
import { constraintInterface, constraintOf, underlying } from '../../types/resolve';
import { instantiate, substitute } from '../../types/substitute';
import { hasSelf } from '../../types/type-set';
import type { Type, TypeParam } from '../../types/type';
import { type Context, validateLater } from '../context';
import { evaluateAnyway } from '../expressions/expressions';
import { recordTypeFlow } from './instantiation-growth';
import { msg } from '../diagnostics/message';
import { report } from '../diagnostics/report';
import type { Instance } from '../result';
import { unsatisfiedCode, unsatisfiedText } from '../diagnostics/satisfaction';
import { needlessSelfArgument, withoutSelfArgument } from '../self/parameter';
import { resolveValueType } from '../type-expressions/type-expressions';
import { allows, requireFeature } from '../versions';

/** `generic[…]`, where `generic` is the type that the base denotes. */
export function resolveInstance(ctx: Context, expr: Index, generic: Type): Type {
  const isDeclared = generic.kind === 'named' || generic.kind === 'alias';
  if (!isDeclared || (!isGeneric(generic) && generic.selfParamName === null)) {
    if (!isInvalid(generic)) reportNotGeneric(ctx, expr, generic);
    evaluateAnyway(ctx, expr.indices);
    return basic.invalid;
  }
  requireFeature(ctx, expr, 'generics', 'type instantiation');
  const written = withoutSelfArgument(ctx, expr, generic);
  if (written === null) return basic.invalid;
  const typeArgs = written.map((arg) => resolveValueType(ctx, arg));
  if (typeArgs.some(isInvalid)) return basic.invalid;

  const { typeParams, entity } = generic;
  if (typeArgs.length !== typeParams.length) {
    const problem = typeArgs.length < typeParams.length ? 'not enough' : 'too many';
    const message = `${problem} type arguments for type ${entity.name}: have ${typeArgs.length}, want ${typeParams.length}`;
    report(ctx, expr, 'wrong-type-argument-count', message);
    return basic.invalid;
  }
  if (typeArgs.length === 0) return generic;
  const type = instantiate(generic, typeArgs);
  recordInstance(ctx, expr, { typeArgs, type });
  verifyTypeArguments(ctx, typeParams, typeArgs, written, expr);
  return type;
}

function reportNotGeneric(ctx: Context, expr: Index, type: Type): void {
  validateLater(ctx, () => {
    const message = msg`invalid operation: ${expr} (${type} is not a generic type)`;
    const under = underlying(type);
    const saysSelf = under.kind === 'interface' && hasSelf(under);
    report(ctx, expr.base, 'not-generic', message, saysSelf ? needlessSelfArgument(expr) : {});
  });
}

export function recordInstance(ctx: Context, expr: Expr, instance: Instance): void {
  if (expr.kind === 'Ident') ctx.checker.info.instances.set(expr, instance);
  else if (expr.kind === 'Selector') recordInstance(ctx, expr.name, instance);
  else if (expr.kind === 'Index') recordInstance(ctx, expr.base, instance);
  else if (expr.kind === 'Paren') recordInstance(ctx, expr.inner, instance);
}

/** Reports the first argument that does not satisfy its constraint, where it is written or else `at`. */
export function verifyTypeArguments(
  ctx: Context,
  params: TypeParam[],
  args: Type[],
  written: Expr[],
  at: Span,
): void {
  validateLater(ctx, () => {
    for (const [i, param] of params.entries()) {
      const declared = constraintOf(param);
      const constraint =
        underlying(declared) === constraintInterface(param) ? declared : constraintInterface(param);
      const wanted = substitute(constraint, params, args);
      const failure = whyNotImplements(args[i], wanted, 'satisfy');
      if (failure !== null) {
        const cause = { kind: 'unsatisfied', failure, expr: null } as const;
        return report(ctx, written[i] ?? at, unsatisfiedCode(failure), unsatisfiedText(failure, 'satisfy'), {
          cause,
        });
      }
      if (!allows(ctx, 'looseComparable') && whyNotImplements(args[i], wanted) !== null) {
        requireFeature(ctx, written[i] ?? at, 'looseComparable', msg`${args[i]} to satisfy comparable`);
        return;
      }
      recordTypeFlow(ctx, args[i], param, written[i] ?? at);
    }
  });
}
