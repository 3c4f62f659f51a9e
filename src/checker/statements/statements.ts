import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { Trait } from '../../types/basic';
import { allHaveTrait } from '../../types/predicates';
import { typeOf } from '../../types/resolve';
import { assign } from '../operands/assignability';
import { asDestination, checkAssignment, checkReturn, checkShortDeclaration } from './assignments';
import { operate } from '../expressions/binary';
import { BUILTINS } from '../builtins/table';
import { builtinName } from '../builtins/builtins';
import { constantSources, newConstant } from '../declarations/constant-declarations';
import { type Context, enter, runPostponed } from '../context';
import { channelElement } from '../operands/core-types';
import { declare, declareUnknown } from '../declarations/declare';
import {
  asValue,
  asValueFor,
  asValues,
  evaluate,
  evaluateAnyway,
  evaluateValue,
  nonGeneric,
} from '../expressions/expressions';
import { msg } from '../diagnostics/message';
import { isBad } from '../operands/operand';
import { checkRange } from './range';
import { reject, report, tokenAfter } from '../diagnostics/report';
import { checkSelect, checkSwitch, checkTypeSwitch } from './switches';
import { completeType, newDeclaredType } from '../declarations/type-declarations';
import { withDefaultType } from '../operands/untyped';
import { checkLocalVariables } from '../declarations/variable-declarations';
import { isGenericFunction } from '../generics/generic-functions';

/** Which statements without a label may leave this place. */
export interface Branches {
  mayBreak: boolean;
  mayContinue: boolean;
  /** What to say of a `fallthrough` that ends the list; null if it is fine. */
  fallthroughError: string | null;
}

const OUT_OF_PLACE = 'fallthrough statement out of place';
export const NO_BRANCHES: Branches = { mayBreak: false, mayContinue: false, fallthroughError: OUT_OF_PLACE };
export const IN_LOOP: Branches = { mayBreak: true, mayContinue: true, fallthroughError: OUT_OF_PLACE };

function withoutFallthrough(branches: Branches): Branches {
  return branches.fallthroughError === OUT_OF_PLACE
    ? branches
    : { ...branches, fallthroughError: OUT_OF_PLACE };
}

export function checkStatements(ctx: Context, statements: ast.Stmt[], branches: Branches): void {
  const inner = withoutFallthrough(branches);
  const last = statements.length - 1;
  for (let i = 0; i <= last; i++) checkStatement(ctx, statements[i], i === last ? branches : inner);
}

export function checkBlock(ctx: Context, block: ast.Block, branches: Branches): void {
  checkStatements(enter(ctx, block), block.statements, withoutFallthrough(branches));
}

export function checkSimpleStatement(ctx: Context, statement: ast.Stmt | null): void {
  if (statement !== null) checkStatement(ctx, statement, NO_BRANCHES);
}

function checkStatement(ctx: Context, statement: ast.Stmt, branches: Branches): void {
  switch (statement.kind) {
    case 'EmptyStmt':
      return;
    case 'BadStmt':
      return declareUnknown(ctx, statement.declares);
    case 'Block':
      return checkBlock(ctx, statement, branches);
    case 'DeclStmt':
      return checkLocalDeclaration(ctx, statement.decl);
    case 'LabeledStmt':
      ctx.fn!.hasLabels = true;
      return checkStatement(ctx, statement.statement, branches);
    case 'ExprStmt':
      return checkExpressionStatement(ctx, statement.expr);
    case 'SendStmt':
      return checkSend(ctx, statement);
    case 'IncDecStmt':
      return checkIncDec(ctx, statement);
    case 'Assignment':
      if (statement.operator === ':=') return checkShortDeclaration(ctx, statement);
      if (statement.operator === '=') return checkAssignment(ctx, statement);
      return checkOperatorAssignment(ctx, statement, statement.operator);
    case 'GoStmt':
      return checkSuspendedCall(ctx, 'go', statement.call);
    case 'DeferStmt':
      return checkSuspendedCall(ctx, 'defer', statement.call);
    case 'ReturnStmt':
      return checkReturn(ctx, statement);
    case 'BranchStmt':
      return checkBranch(ctx, statement, branches);
    case 'IfStmt':
      return checkIf(ctx, statement, branches);
    case 'SwitchStmt':
      return checkSwitch(enter(ctx, statement), statement, branches);
    case 'TypeSwitchStmt':
      return checkTypeSwitch(enter(ctx, statement), statement, branches);
    case 'SelectStmt':
      return checkSelect(ctx, statement, { ...withoutFallthrough(branches), mayBreak: true });
    case 'ForStmt':
      return checkFor(enter(ctx, statement), statement);
    case 'RangeStmt':
      return checkRange(enter(ctx, statement), statement);
  }
}

function checkLocalDeclaration(ctx: Context, decl: ast.DeclStmt['decl']): void {
  if (decl.kind === 'VarDecl') return decl.specs.forEach((spec) => checkLocalVariables(ctx, spec));
  if (decl.kind === 'TypeDecl') {
    for (const spec of decl.specs) {
      const entity = newDeclaredType(ctx, spec, () => []);
      entity.visibleAfter = spec.name;
      declare(ctx, spec.name, entity);
      // Nothing may wait: later declarations in this scope could shadow what it mentions.
      completeType(entity);
      if (ctx.checker.resolving.length === 0) runPostponed(ctx.checker);
    }
    return;
  }
  for (const sources of constantSources(ctx, decl)) {
    const constants = sources.map((source) => newConstant(ctx, source));
    constants.forEach((constant) => typeOf(constant));
    if (ctx.checker.resolving.length === 0) runPostponed(ctx.checker);
    sources.forEach(({ name, spec }, i) => {
      constants[i].visibleAfter = spec;
      declare(ctx, name, constants[i]);
    });
  }
}

/** What sort of call an evaluated expression is, as far as it matters to a statement. */
function callKind(ctx: Context, call: ast.Call): 'statement' | 'conversion' | 'expression' {
  const builtin = builtinName(ctx.checker.info, call.callee);
  if (builtin !== null) return BUILTINS[builtin].isStatement ? 'statement' : 'expression';
  return ctx.checker.info.operands.get(call.callee)?.mode === 'type' ? 'conversion' : 'statement';
}

export function isReceive(expr: ast.Expr): boolean {
  const inner = unparen(expr);
  return inner.kind === 'Unary' && inner.operator === '<-';
}

function checkExpressionStatement(ctx: Context, expr: ast.Expr): void {
  const x = nonGeneric(ctx, evaluate(ctx, expr));
  if (isBad(x) || x.mode === 'novalue' || isBad(asValues(ctx, x)) || isReceive(expr)) return;
  const inner = unparen(expr);
  if (inner.kind !== 'Call' || callKind(ctx, inner) !== 'statement')
    reject(ctx, x, 'unused-value', msg`${x} is not used`);
}

function checkSuspendedCall(ctx: Context, keyword: 'go' | 'defer', call: ast.Call): void {
  const x = evaluate(ctx, call);
  const kind = callKind(ctx, call);
  if (isBad(x) || kind === 'statement') return;
  const problem = kind === 'conversion' ? 'requires function call, not conversion' : 'discards result of';
  reject(ctx, x, 'unused-value', msg`${keyword} ${problem} ${x}`);
}

function checkSend(ctx: Context, statement: ast.SendStmt): void {
  const channel = evaluateValue(ctx, statement.channel);
  const value = evaluate(ctx, statement.value);
  const x = isGenericFunction(value) ? value : asValue(ctx, value);
  const arrow = tokenAfter(ctx, statement.channel, '<-');
  const element = isBad(channel) || isBad(x) ? null : channelElement(ctx, arrow, channel, 'send');
  if (element !== null) assign(ctx, asValueFor(ctx, x, element, 'send'), element, 'send');
}

function checkIncDec(ctx: Context, { operand, operator }: ast.IncDecStmt): void {
  const x = evaluateValue(ctx, operand);
  if (isBad(x) || allHaveTrait(x.type, Trait.numeric)) asDestination(ctx, x);
  else
    reject(
      ctx,
      x,
      'undefined-operator',
      msg`invalid operation: ${operand}${operator} (non-numeric type ${x.type})`,
    );
}

function checkOperatorAssignment(
  ctx: Context,
  statement: ast.Assignment,
  operator: ast.ArithmeticOperator | ast.ShiftOperator,
): void {
  const { left, right } = statement;
  if (left.length !== 1 || right.length !== 1) {
    report(
      ctx,
      statement,
      'wrong-value-count',
      `assignment operation ${operator}= requires single-valued expressions`,
    );
    return evaluateAnyway(ctx, [...left, ...right]);
  }
  const x = evaluateValue(ctx, left[0]);
  const result = operate(
    ctx,
    { operator, expr: left[0], at: statement, isAssignment: true },
    x,
    evaluateValue(ctx, right[0]),
  );
  if (!isBad(result)) asDestination(ctx, x);
}

function checkBranch(ctx: Context, statement: ast.BranchStmt, branches: Branches): void {
  const refuse = (message: string): void => report(ctx, statement, 'misplaced-branch', message);
  const { keyword, label } = statement;
  if (label !== null) ctx.fn!.hasLabels = true;
  else if (keyword === 'break' && !branches.mayBreak) refuse('break not in for, switch, or select statement');
  else if (keyword === 'continue' && !branches.mayContinue) refuse('continue not in for statement');
  else if (keyword === 'fallthrough' && branches.fallthroughError !== null) refuse(branches.fallthroughError);
}

function checkCondition(ctx: Context, expr: ast.Expr, keyword: 'if' | 'for'): void {
  const x = evaluateValue(ctx, expr);
  if (isBad(x) || allHaveTrait(x.type, Trait.boolean)) withDefaultType(ctx, x);
  else reject(ctx, x, 'invalid-condition', `non-boolean condition in ${keyword} statement`);
}

function checkIf(outer: Context, first: ast.IfStmt, branches: Branches): void {
  let ctx = outer;
  let statement: ast.IfStmt | ast.Block | null = first;
  for (; statement?.kind === 'IfStmt'; statement = statement.otherwise) {
    // A scope for each `else if` would make looking up a name slow in a long chain.
    if (statement.init !== null) ctx = enter(ctx, statement);
    checkSimpleStatement(ctx, statement.init);
    checkCondition(ctx, statement.condition, 'if');
    checkBlock(ctx, statement.body, branches);
  }
  if (statement !== null) checkBlock(ctx, statement, branches);
}

function checkFor(ctx: Context, { init, condition, post, body }: ast.ForStmt): void {
  checkSimpleStatement(ctx, init);
  if (condition !== null) checkCondition(ctx, condition, 'for');
  if (post?.kind === 'Assignment' && post.operator === ':=') {
    report(ctx, post, 'invalid-declaration', 'cannot declare in post statement');
    evaluateAnyway(ctx, post.right);
  } else {
    checkSimpleStatement(ctx, post);
  }
  checkBlock(ctx, body, IN_LOOP);
}
