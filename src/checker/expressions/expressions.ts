/** Evaluating an expression to an operand: the dispatch, and what contexts demand of the result. */
import type * as ast from '../../syntax/tree/ast';
import { runeValue, stringValue } from '../../syntax/tree/literals';
import { unparen } from '../../syntax/tree/walk';
import { basic } from '../../types/basic';
import { intConstant, numberLiteral, stringConstant } from '../../types/constants/constant';
import { isGeneric, isInvalid } from '../../types/predicates';
import type { Type } from '../../types/type';
import { evaluateAssertion } from './assertions';
import { evaluateBinary } from './binary';
import { evaluateCall } from './calls';
import { evaluateCompositeLit } from './composite-literals';
import { foldedConstant } from './constant-results';
import type { Context } from '../context';
import { evaluateFuncLit } from '../statements/function-bodies';
import { instantiateFunctionValue, isGenericFunction, type Target } from '../generics/generic-functions';
import { evaluateIdent, evaluateQualified, qualifyingPackage } from './identifiers';
import { evaluateIndex, evaluateSlice } from './indexing';
import { msg, ordinal } from '../diagnostics/message';
import { constantOperand, invalid, isBad, operand } from '../operands/operand';
import { reject, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { evaluateSelector } from './selectors';
import { resolveType } from '../type-expressions/type-expressions';
import { evaluateStar, evaluateUnary } from './unary';
import { assign } from '../operands/assignability';
import { checkNumberSpelling } from '../versions';

/** An expression that begins with another one, its head. */
type Link = ast.Binary | ast.Call | ast.Selector | ast.Index | ast.SliceExpr | ast.TypeAssertion;

function headOf(expr: ast.Expr): ast.Expr | null {
  switch (expr.kind) {
    case 'Binary':
      return expr.left;
    case 'Call':
      return expr.callee;
    case 'Selector':
    case 'Index':
    case 'SliceExpr':
    case 'TypeAssertion':
      return expr.base;
    default:
      return null;
  }
}

/**
 * Any expression: it may be a type, a built-in, generic, or have several values or none. Chains
 * such as `a + b + …` and `a.b().c()` are followed in a loop, since nothing limits their length.
 */
export function evaluate(ctx: Context, expr: ast.Expr): Operand {
  let head = headOf(expr);
  if (head === null) return record(ctx, evaluateStart(ctx, expr));
  const links: Link[] = [];
  let start = expr;
  for (; head !== null; head = headOf(start)) {
    links.push(start as Link);
    start = head;
  }
  const first = links[links.length - 1];
  const packageName = first.kind === 'Selector' ? qualifyingPackage(ctx, first) : null;
  let x = record(
    ctx,
    packageName === null
      ? evaluateStart(ctx, start)
      : evaluateQualified(ctx, links.pop() as ast.Selector, packageName),
  );
  while (links.length > 0) x = record(ctx, evaluateLink(ctx, links.pop()!, x));
  return x;
}

export function record(ctx: Context, x: Operand): Operand {
  if (x.mode !== 'invalid') ctx.checker.info.operands.set(x.expr, x);
  return x;
}

function evaluateLink(ctx: Context, expr: Link, head: Operand): Operand {
  switch (expr.kind) {
    case 'Binary':
      return evaluateBinary(ctx, expr, asValue(ctx, head));
    case 'Call':
      return evaluateCall(ctx, expr, head);
    case 'Selector':
      return evaluateSelector(ctx, expr, head);
    case 'Index':
      return evaluateIndex(ctx, expr, head);
    case 'SliceExpr':
      return evaluateSlice(ctx, expr, asValue(ctx, head));
    case 'TypeAssertion':
      return evaluateAssertion(ctx, expr, asValue(ctx, head));
  }
}

function evaluateStart(ctx: Context, expr: ast.Expr): Operand {
  switch (expr.kind) {
    case 'Ident':
      return evaluateIdent(ctx, expr);
    case 'BasicLit':
      return evaluateLiteral(ctx, expr);
    case 'CompositeLit':
      return evaluateCompositeLit(ctx, expr, null);
    case 'FuncLit':
      return evaluateFuncLit(ctx, expr);
    case 'Paren':
      return { ...evaluate(ctx, expr.inner), expr };
    case 'Star':
      return evaluateStar(ctx, expr);
    case 'Unary':
      return evaluateUnary(ctx, expr);
    case 'BadExpr':
      return invalid(expr);
    case 'KeyValue':
      report(ctx, expr, 'invalid-syntax', 'no key:value expected');
      return invalid(expr);
    default: {
      const type = resolveType(ctx, expr);
      return isInvalid(type) ? invalid(expr) : operand('type', type, expr);
    }
  }
}

const NUMBER_TYPES = { int: basic.untypedInt, float: basic.untypedFloat, imaginary: basic.untypedComplex };

function evaluateLiteral(ctx: Context, expr: ast.BasicLit): Operand {
  const { literal, text } = expr;
  if (literal === 'string')
    return constantOperand(basic.untypedString, stringConstant(stringValue(text)), expr);
  if (literal === 'rune')
    return constantOperand(basic.untypedRune, intConstant(BigInt(runeValue(text))), expr);
  checkNumberSpelling(ctx, expr);
  const value = numberLiteral(text, literal);
  if (value !== null) return foldedConstant(ctx, constantOperand(NUMBER_TYPES[literal], value, expr), expr);
  const message =
    text.length > 100
      ? `excessively long constant: ${text.slice(0, 10)}... (${text.length} chars)`
      : `malformed constant: ${text}`;
  return reject(ctx, invalid(expr), 'constant-overflow', message);
}

/** Demands a value, or several. A generic function is let through. */
export function asValues(ctx: Context, x: Operand): Operand {
  switch (x.mode) {
    case 'novalue':
      return reject(ctx, x, 'no-value', msg`${x} used as value`);
    case 'builtin':
      return reject(ctx, x, 'uncalled-builtin', msg`${x} must be called`);
    case 'type':
      return isGeneric(x.type)
        ? nonGeneric(ctx, x)
        : reject(ctx, x, 'not-an-expression', msg`${x} is not an expression`);
    default:
      return x;
  }
}

export function asTypeOrValue(ctx: Context, x: Operand): Operand {
  if (x.mode === 'novalue') return reject(ctx, x, 'no-value', msg`${x} used as value or type`);
  return x.mode === 'type' ? nonGeneric(ctx, x) : asValue(ctx, x);
}

export function single(ctx: Context, x: Operand): Operand {
  if (x.type.kind !== 'tuple' || x.mode !== 'value') return x;
  return reject(ctx, x, 'multiple-values', msg`multiple-value ${x} in single-value context`);
}

/** Instantiates a generic function if its type arguments follow from `target`; refuses a generic type. */
export function nonGeneric(ctx: Context, x: Operand, target: Target | null = null): Operand {
  if (isGenericFunction(x)) return instantiateFunctionValue(ctx, x, target);
  if (x.mode !== 'type' || !isGeneric(x.type)) return x;
  return reject(
    ctx,
    x,
    'uninstantiated',
    msg`cannot use generic type ${unparen(x.expr)} without instantiation`,
  );
}

/** Demands exactly one value. */
export function asValue(ctx: Context, x: Operand, target: Target | null = null): Operand {
  if (x.mode === 'variable' || x.mode === 'constant') return x;
  return single(ctx, asValues(ctx, nonGeneric(ctx, x, target)));
}

export function evaluateValue(ctx: Context, expr: ast.Expr, target: Target | null = null): Operand {
  return asValue(ctx, evaluate(ctx, expr), target);
}

/**
 * Demands one value for a `type`, in a literal, a send, a map index or a conversion. Here Go infers
 * the type arguments of a generic function only if it stands bare: with none written, and no parentheses.
 */
export function asValueFor(ctx: Context, x: Operand, type: Type, where: string): Operand {
  const infers = isGenericFunction(x) && x.expr.kind !== 'Index' && x.expr.kind !== 'Paren';
  return asValue(ctx, x, infers ? { type, description: where } : null);
}

/** Evaluates an expression and assigns it to a `type`. */
export function evaluateAssigned(ctx: Context, expr: ast.Expr, type: Type, where: string): Operand {
  return assign(ctx, asValueFor(ctx, evaluate(ctx, expr), type, where), type, where);
}

/** An element of an array, slice or map literal, which may be a literal that leaves out its type. */
export function evaluateElement(ctx: Context, expr: ast.Expr, type: Type, where: string): Operand {
  return expr.kind === 'CompositeLit'
    ? assign(ctx, record(ctx, evaluateCompositeLit(ctx, expr, type)), type, where)
    : evaluateAssigned(ctx, expr, type, where);
}

/** One operand for each value of a call, or the operand itself. */
export function unpack(x: Operand): Operand[] {
  if (x.type.kind !== 'tuple' || isBad(x)) return [x];
  return x.type.elements.map(({ type }) =>
    isInvalid(type) ? invalid(x.expr) : operand('value', type, x.expr),
  );
}

/** Numbers the values of one call, as Go's messages do everywhere but in the call of a function. */
export function numbered(values: Operand[]): Operand[] {
  if (values.length < 2 || values[0].expr !== values[1].expr) return values;
  return values.map((x, i) => ({ ...x, label: `${ordinal(i + 1)} function result` }));
}

/** Checks expressions whose context had an error, so that what they mention counts as used. */
export function evaluateAnyway(ctx: Context, exprs: readonly (ast.Expr | null)[]): void {
  for (const expr of exprs) {
    if (expr === null) continue;
    if (expr.kind === 'KeyValue')
      evaluateAnyway(ctx, [expr.key.kind === 'Ident' ? null : expr.key, expr.value]);
    else if (expr.kind === 'CompositeLit' && expr.type === null)
      evaluateCompositeLit(ctx, expr, basic.invalid);
    else evaluate(ctx, expr);
  }
}
