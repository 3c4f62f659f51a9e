/** Expressions. See value.ts for the order in which their parts are evaluated. */
import { isComparison } from '../../checker/expressions/operator-kinds';
import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { Body } from '../functions/body';
import { call, functionValue } from './calls';
import { receiveFrom } from '../statements/channels';
import { compositeLiteral, newPointer } from './composites';
import { constantValue } from './constants';
import { asserted, assertedOrZero } from './conversions';
import { functionLiteral } from '../functions/functions';
import { methodNamedBy, methodValue } from './methods';
import { arithmetic, comparison, unary } from './operators';
import { addressOf, load, loadEntry, placeOf } from './places';
import { pinned, snapshot, stableValue, valueOf, type Value } from '../functions/value';
import { sliceExpression } from './slices';
import { isSplit } from '../functions/parts';

/** Longer code goes into a temporary, so that nesting stays far from the limit of the engine's parser. */
const LONGEST_CODE = 1000;
/** Of a chain such as `a + b + …` or `a.f().g()…`, this many links are compiled by recursion. */
const LONGEST_CHAIN = 24;

function firstOperand(expr: ast.Expr): ast.Expr | null {
  if (expr.kind === 'Binary') return expr.left;
  if (expr.kind === 'Call') return expr.callee;
  return 'base' in expr ? expr.base : null;
}

/** Whether the link is a plain value, of which the next link needs no more than that. */
function canCompileAhead(body: Body, link: ast.Expr, next: ast.Expr): boolean {
  const operand = body.info.operands.get(link);
  if (operand === undefined || operand.mode === 'type' || operand.mode === 'builtin') return false;
  if (link.kind === 'Binary' || link.kind === 'Call') return true;
  const isReceiver = next.kind === 'Selector' && body.info.selections.get(next)?.kind !== 'field';
  return operand.type.kind !== 'signature' && !(isReceiver && operand.mode === 'variable');
}

/** Compiles the start of a long chain in a loop, from the inside out. */
function shortenChain(body: Body, expr: ast.Expr): void {
  const links = [expr];
  for (let link = firstOperand(expr); link !== null && !body.compiled.has(link); link = firstOperand(link)) {
    if (body.info.operands.get(link)?.mode === 'constant') break;
    links.push(link);
  }
  if (links.length <= 2 * LONGEST_CHAIN) return;
  const name = body.temporary();
  for (let i = links.length - LONGEST_CHAIN; i > 0; i--) {
    if (!canCompileAhead(body, links[i], links[i - 1])) continue;
    body.step(() => {
      const value = expressionAnew(body, links[i]);
      body.emit(`${name}=${value.code};`);
      body.compiled.set(links[i], { ...value, code: name, stable: true, range: null, makeup: null });
    });
    i -= LONGEST_CHAIN - 1;
  }
}

/** `a && b` or `a || b`. The statements of `b` run only if it is evaluated. */
function logical(body: Body, operator: '&&' | '||', left: string, compileRight: () => string): string {
  const [right, lines] = body.capture(compileRight);
  if (lines.length === 0) return `(${left}${operator}${right})`;
  const result = body.temporary();
  body.emit(`if(${operator === '&&' ? '' : '!'}(${result}=${left})){`);
  for (const line of lines) body.unit.lines.push(line);
  body.emit(`${result}=${right}}`);
  return result;
}

function binary(body: Body, expr: ast.Binary): Value {
  const { operator } = expr;
  const left = expression(body, expr.left);
  if (operator === '&&' || operator === '||') {
    return valueOf(
      logical(body, operator, left.code, () => expression(body, expr.right).code),
      body.typeOf(expr),
    );
  }
  return isComparison(operator)
    ? valueOf(comparison(body, operator, left, expression(body, expr.right)), body.typeOf(expr))
    : arithmetic(body, operator, left, rightOperand(body, operator, expr.right));
}

/** A constant count of a shift has no type, and may be written as a float. */
export function rightOperand(body: Body, operator: string, expr: ast.Expr): Value {
  const constant = operator === '<<' || operator === '>>' ? body.info.operands.get(expr)!.value : null;
  if (constant === null) return expression(body, expr);
  return constantValue(body.build, constant, body.build.types.table.of({ kind: 'uint64' }));
}

function unaryExpression(body: Body, expr: ast.Unary): Value {
  switch (expr.operator) {
    case '&': {
      const isLiteral = unparen(expr.operand).kind === 'CompositeLit';
      return isLiteral
        ? newPointer(body, expression(body, expr.operand))
        : addressOf(body, placeOf(body, expr.operand));
    }
    case '<-':
      return receiveFrom(body, expression(body, expr.operand), false)[0];
    case '~':
      throw new Error('~ is not an operator on values');
    default:
      return unary(body, expr.operator, expression(body, expr.operand));
  }
}

function designator(body: Body, expr: ast.Ident | ast.Selector | ast.Index | ast.Star): Value {
  if (expr.kind === 'Ident' && body.info.uses.get(expr)?.kind === 'nil') {
    return stableValue('null', body.build.types.untypedNil);
  }
  const method = methodNamedBy(body, expr);
  if (method !== null) return methodValue(body, method);
  return functionValue(body, expr) ?? load(body, placeOf(body, expr));
}

function expressionAnew(body: Body, expr: ast.Expr): Value {
  switch (expr.kind) {
    case 'Paren':
      return expression(body, expr.inner);
    case 'Ident':
    case 'Selector':
    case 'Index':
    case 'Star':
      return designator(body, expr);
    case 'Binary':
      return binary(body, expr);
    case 'Unary':
      return unaryExpression(body, expr);
    case 'Call':
      return call(body, expr)[0];
    case 'CompositeLit':
      return compositeLiteral(body, expr);
    case 'FuncLit':
      return functionLiteral(body, expr, true).value;
    case 'SliceExpr':
      return sliceExpression(body, expr);
    case 'TypeAssertion':
      return asserted(body, expression(body, expr.base), body.typeOf(expr.type!));
    default:
      throw new Error(`a ${expr.kind} is not a value`);
  }
}

export function expression(body: Body, expr: ast.Expr): Value {
  const constant = body.info.operands.get(expr)?.value;
  if (constant) return constantValue(body.build, constant, body.typeOf(expr));
  const known = body.compiled.get(expr);
  if (known !== undefined) return known;
  if (expr.kind !== 'Ident') shortenChain(body, expr);
  const value = expressionAnew(body, expr);
  if (value.code.length <= LONGEST_CODE && !body.source.facts.early.has(expr)) return value;
  return isSplit(value) ? snapshot(body, value) : pinned(body, value);
}

/** A value and whether there was one. */
function commaOk(body: Body, expr: ast.Expr): Value[] {
  if (expr.kind === 'Unary') return receiveFrom(body, expression(body, expr.operand), true);
  if (expr.kind === 'TypeAssertion')
    return assertedOrZero(body, expression(body, expr.base), body.typeOf(expr.type!));
  const place = placeOf(body, expr);
  if (place.kind !== 'entry') throw new Error(`a ${expr.kind} does not have two values`);
  return loadEntry(body, place);
}

/** A list of expressions, or one that has several values. `wanted` tells a comma-ok form. */
export function expressionList(body: Body, exprs: ast.Expr[], wanted: number = exprs.length): Value[] {
  const only = exprs.length === 1 ? unparen(exprs[0]) : null;
  if (only?.kind === 'Call' && body.info.operands.get(only)!.type.kind === 'tuple') return call(body, only);
  if (only !== null && wanted === 2) return commaOk(body, only);
  return exprs.map((expr) => expression(body, expr));
}
