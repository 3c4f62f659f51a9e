import type { Expr, RangeStmt } from '../../syntax/tree/ast';
import { basic, Trait } from '../../types/basic';
import { identical } from '../../types/identity';
import { hasTrait, isBasic, isInvalid, throughArrayPointer } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import type { Signature, Type } from '../../types/type';
import { assign } from '../operands/assignability';
import { evaluateDestination } from './assignments';
import type { Context } from '../context';
import { coreOf } from '../operands/core-types';
import { declareLocal } from '../declarations/declare';
import { evaluateValue } from '../expressions/expressions';
import { type Message, msg } from '../diagnostics/message';
import { operand } from '../operands/operand';
import { report, tokenAfter } from '../diagnostics/report';
import type { Operand } from '../result';
import { checkBlock, IN_LOOP } from './statements';
import { withDefaultType } from '../operands/untyped';
import { type Feature, requireFeature } from '../versions';

/** The types of the iteration values, or the end of the message that says why there are none. */
type Iteration = { types: Type[]; feature?: Feature } | { cause: Message };

function iterationOf(type: Type): Iteration {
  const core = coreOf(type, (specific, under) =>
    under.kind === 'chan' && under.direction === 'send'
      ? msg`receive from send-only channel ${specific}`
      : null,
  );
  if (core.type === null) return { cause: msg`: ${core.cause}` };
  const under = throughArrayPointer(core.type);
  switch (under.kind) {
    case 'array':
    case 'slice':
      return { types: [basic.int, under.element] };
    case 'map':
      return { types: [under.key, under.element] };
    case 'chan':
      return { types: [under.element] };
    case 'signature':
      return yieldedBy(under);
    default:
      if (hasTrait(under, Trait.string)) return { types: [basic.int, basic.rune] };
      return hasTrait(under, Trait.integer) ? { types: [type], feature: 'rangeOverInteger' } : { cause: '' };
  }
}

function yieldedBy({ params, results }: Signature): Iteration {
  const refuse = (problem: Message): Iteration => ({
    cause: msg`: func must be func(yield func(...) bool): ${problem}`,
  });
  if (params.length !== 1) return refuse('wrong argument count');
  if (results.length !== 0) return refuse('unexpected results');
  const { type: yields, cause } = coreOf(params[0].type);
  if (yields === null) return refuse(msg`in yield type, ${cause}`);
  if (yields.kind !== 'signature') return refuse('argument is not func');
  if (yields.params.length > 2) return refuse('yield func has too many parameters');
  const result = yields.results.length === 1 ? yields.results[0].type : basic.invalid;
  if (!identical(result, basic.bool)) {
    return refuse(
      isBasic(result, basic.bool)
        ? 'yield func returns user-defined boolean, not bool'
        : 'yield func does not return bool',
    );
  }
  if (yields.variadic) return { cause: msg`: yield func of type ${yields} cannot be variadic` };
  return { types: yields.params.map(({ type }) => type), feature: 'rangeOverFunction' };
}

function iterationTypes(ctx: Context, { variables }: RangeStmt, x: Operand): Type[] {
  if (underlying(x.type) === basic.invalid) return [];
  const iteration = iterationOf(x.type);
  if ('cause' in iteration) {
    report(ctx, x.expr, 'invalid-range', msg`cannot range over ${x}${iteration.cause}`);
    return [];
  }
  const { types, feature } = iteration;
  if (feature !== undefined) requireFeature(ctx, x.expr, feature, msg`cannot range over ${x}:`);
  if (variables.length > types.length) {
    const permitted = types.length === 0 ? 'no iteration variables' : 'only one iteration variable';
    report(ctx, variables[types.length], 'invalid-range', msg`range over ${x} permits ${permitted}`);
  }
  return types;
}

/** `ctx` is the statement's own scope. */
export function checkRange(ctx: Context, statement: RangeStmt): void {
  const { variables, defines, subject } = statement;
  const x = evaluateValue(ctx, subject);
  const types = iterationTypes(ctx, statement, x);
  // An untyped count takes the type of the variable that it is assigned to.
  const isCount = types.length > 0 && hasTrait(x.type, Trait.integer);
  if (types.length > 0 && !isCount) withDefaultType(ctx, x);
  if (isCount && variables.length === 0) assign(ctx, x, null, 'range clause');

  variables.forEach((variable, i) => {
    const target = defines ? null : evaluateDestination(ctx, variable);
    const value =
      isCount && i === 0
        ? x
        : operand(i < types.length ? 'value' : 'invalid', types[i] ?? basic.invalid, variable);
    const { type } = assign(ctx, value, target, defines || isCount ? 'range clause' : 'assignment');
    if (defines) declareIterationVariable(ctx, variable, type, subject);
    else if (isCount && target !== null && !isInvalid(type) && !hasTrait(type, Trait.integer)) {
      report(ctx, variable, 'invalid-range', msg`cannot use iteration variable of type ${type}`);
    }
  });
  if (defines && variables.every((variable) => variable.kind === 'Ident' && variable.name === '_')) {
    report(
      ctx,
      tokenAfter(ctx, variables.at(-1)!, ':='),
      'no-new-variables',
      'no new variables on left side of :=',
    );
  }
  checkBlock(ctx, statement.body, IN_LOOP);
}

function declareIterationVariable(ctx: Context, name: Expr, type: Type, after: Expr): void {
  if (name.kind === 'Ident') declareLocal(ctx, name, type, after, !isInvalid(type));
  else if (name.kind !== 'BadExpr') report(ctx, name, 'invalid-declaration', msg`cannot declare ${name}`);
}
