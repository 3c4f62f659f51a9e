/** Statements. */
import { builtinName } from '../../checker/builtins/builtins';
import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';
import { assignment, incDecStatement, variableSpec } from './assignments';
import { Body } from '../functions/body';
import { applyBuiltin } from '../expressions/builtins';
import { argumentsOf, call, calleeOf, methodSelector, type Callee } from '../expressions/calls';
import { selectStatement, sendStatement } from './channels';
import { expression, expressionList } from '../expressions/expressions';
import { returnStatement } from '../functions/functions';
import { branchStatement, statementsWithGotos, unlabeled } from './jumps';
import { forStatement } from './loops';
import { detachedMethod, selectMethod } from '../expressions/methods';
import { rangeStatement } from './ranges';
import { switchStatement, typeSwitchStatement } from './switches';
import { recoverable } from '../functions/unit';
import { frozen, stableValue, type Value } from '../functions/value';
import { isStraight } from '../functions/fields';

export function statements(body: Body, list: ast.Stmt[]): void {
  if (body.source.facts.gotos.size > 0) body.step(() => statementsWithGotos(body, list));
  else for (const stmt of list) statement(body, stmt);
}

/** A chain of `else if` is written flat, since the engine's parser would recurse on it. */
function ifStatement(body: Body, first: ast.IfStmt): void {
  const label = first.otherwise === null ? null : body.build.newName('B');
  if (label !== null) body.emit(`${label}:{`);
  let branch: ast.IfStmt | ast.Block | null = first;
  for (; branch?.kind === 'IfStmt'; branch = branch.otherwise) {
    const { init, condition, body: block, otherwise } = branch;
    if (init !== null) initStatement(body, init);
    body.at = condition.from;
    body.step(() =>
      body.block(`if(${expression(body, condition).code})`, () => {
        statements(body, block.statements);
        if (otherwise !== null) body.emit(`break ${label};`);
      }),
    );
  }
  if (branch !== null) statement(body, branch);
  if (label !== null) body.emit('}');
}

/** A built-in function is no value, so a closure stands in for it. */
function builtinCallee(body: Body, name: string, args: Value[], isDeferred: boolean): Callee {
  const inner = new Body(body.build, body.build.newClosure(body.unit.source));
  inner.unit.isWrapper = true;
  inner.at = body.at;
  const params = args.map(({ type }) => stableValue(inner.newParam(), type));
  if (name !== 'recover') applyBuiltin(inner, name, params);
  // It counts as called by the function that defers it, which cannot recover while it is itself unwinding.
  else if (isDeferred) inner.emit(`if(!deferrals.isUnwinding)recover(${recoverable(body.state.body.unit)});`);
  return { value: stableValue(body.emitClosure(inner.unit), body.build.types.any), target: inner.unit };
}

/** The function and arguments of `go` and `defer`, which are evaluated now and called later. */
function delayedCall(body: Body, { kind, call: expr }: ast.GoStmt | ast.DeferStmt): [Callee, Value[]] {
  const builtin = builtinName(body.info, expr.callee);
  if (builtin !== null) {
    const args = expressionList(body, expr.args).map((value) => frozen(body, value));
    return [builtinCallee(body, builtin, args, kind === 'DeferStmt'), args];
  }
  const selector = methodSelector(body, expr.callee);
  const [callee, ...receiver] =
    selector === null ? [calleeOf(body, expr.callee)] : detachedMethod(body, selectMethod(body, selector));
  return [callee, [...receiver, ...argumentsOf(body, expr, callee.value.type)]];
}

function delayStatement(body: Body, stmt: ast.GoStmt | ast.DeferStmt): void {
  const [{ value, target }, values] = delayedCall(body, stmt);
  const args = values.map(({ code }) => code);
  if (stmt.kind === 'GoStmt') {
    body.build.isConcurrent = true;
    body.unit.lines.push({ kind: 'go', callee: value.code, args, at: body.at });
  } else {
    body.state.deferrals!.callees.add(target);
    body.emit(`deferrals.push(${value.code},[${args.join()}]);`);
  }
}

function unlabeledStatement(body: Body, stmt: ast.Stmt, labels: Entity[]): void {
  switch (stmt.kind) {
    case 'Block':
      return body.block('', () => statements(body, stmt.statements));
    case 'DeclStmt':
      if (stmt.decl.kind === 'VarDecl')
        for (const spec of stmt.decl.specs) body.step(() => variableSpec(body, spec));
      return;
    case 'ExprStmt': {
      const expr = unparen(stmt.expr);
      return void (expr.kind === 'Call' ? call(body, expr) : expression(body, expr));
    }
    case 'SendStmt':
      return sendStatement(body, stmt);
    case 'IncDecStmt':
      return incDecStatement(body, stmt);
    case 'Assignment':
      return assignment(body, stmt);
    case 'GoStmt':
    case 'DeferStmt':
      return delayStatement(body, stmt);
    case 'ReturnStmt':
      return returnStatement(body, stmt);
    case 'BranchStmt':
      return branchStatement(body, stmt);
    case 'IfStmt':
      return ifStatement(body, stmt);
    case 'SwitchStmt':
      return switchStatement(body, stmt, labels);
    case 'TypeSwitchStmt':
      return typeSwitchStatement(body, stmt, labels);
    case 'SelectStmt':
      return selectStatement(body, stmt, labels);
    case 'ForStmt':
      return forStatement(body, stmt, labels);
    case 'RangeStmt':
      return rangeStatement(body, stmt, labels);
    case 'EmptyStmt':
      return;
    case 'LabeledStmt':
    case 'BadStmt':
      throw new Error(`cannot compile a ${stmt.kind}`);
  }
}

/** What follows it is no statement of its own. */
export function initStatement(body: Body, stmt: ast.Stmt): void {
  statement(body, stmt);
  body.lastStore = null;
}

export function statement(body: Body, stmt: ast.Stmt): void {
  const { labels, inner } = unlabeled(body, stmt);
  const { liveTemporaries } = body;
  body.at = inner.from;
  if (body.lastStore !== null && !isStraight(stmt, body.info)) body.lastStore = null;
  unlabeledStatement(body, inner, labels);
  body.liveTemporaries = liveTemporaries;
}
