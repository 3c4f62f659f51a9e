/** Switches on values and on types. */
import { comparesByIdentity } from '../../runtime/values/operations';
import type * as ast from '../../syntax/tree/ast';
import type { Entity, Variable } from '../../types/entity';
import type { Body } from '../functions/body';
import { typeTest, unboxed } from '../expressions/conversions';
import { expression } from '../expressions/expressions';
import { withBreakable } from './jumps';
import { equality } from '../expressions/operators';
import { initStatement, statements } from './statements';
import { pinned, snapshot } from '../functions/value';
import { declare } from '../functions/variables';

export interface Arm {
  /** Null for the default. */
  cases: string[] | null;
  statements: ast.Stmt[];
  /** Declares or assigns what the clause receives. */
  enter?(): void;
}

function fallsThrough(list: ast.Stmt[]): boolean {
  let last = list.at(-1);
  while (last?.kind === 'LabeledStmt') last = last.statement;
  return last?.kind === 'BranchStmt' && last.keyword === 'fallthrough';
}

export function emitSwitch(body: Body, subject: string, arms: Arm[], labels: Entity[]): void {
  const label = body.build.newName('B');
  body.emit(`${label}:switch(${subject}){`);
  withBreakable(body, { labels, breakCode: `break ${label};`, continueCode: null }, () => {
    for (const arm of arms) {
      body.block(arm.cases?.map((code) => `case ${code}:`).join('') ?? 'default:', () => {
        body.step(() => arm.enter?.());
        statements(body, arm.statements);
        if (!fallsThrough(arm.statements)) body.emit('break;');
      });
    }
  });
  body.emit('}');
}

/** Tries the cases in order, and gives the name that holds the index of the clause, or -1. */
function chooseClause(body: Body, clauses: ast.CaseClause[], test: (expr: ast.Expr) => string): string {
  const chosen = body.hold('-1');
  const label = body.build.newName('B');
  body.emit(`${label}:{`);
  clauses.forEach(({ cases }, index) => {
    for (const expr of cases ?? []) {
      body.at = expr.from;
      body.step(() => body.emit(`if(${test(expr)}){${chosen}=${index};break ${label}}`));
    }
  });
  body.emit('}');
  return chosen;
}

function indexedArm({ cases, statements: list }: ast.CaseClause, index: number): Arm {
  return { cases: cases && [String(index)], statements: list };
}

export function switchStatement(body: Body, { init, tag, clauses }: ast.SwitchStmt, labels: Entity[]): void {
  if (init !== null) initStatement(body, init);
  const subject = tag && snapshot(body, expression(body, tag));
  const areConstant = clauses.every(
    ({ cases }) => cases?.every((expr) => body.info.operands.get(expr)?.value) ?? true,
  );
  if (subject !== null && areConstant && comparesByIdentity(subject.type)) {
    const arms = clauses.map(({ cases, statements: list }) => ({
      cases: cases && cases.map((expr) => expression(body, expr).code),
      statements: list,
    }));
    return emitSwitch(body, subject.code, arms, labels);
  }
  const test = (expr: ast.Expr): string =>
    subject === null ? expression(body, expr).code : equality(body, subject, expression(body, expr));
  emitSwitch(body, chooseClause(body, clauses, test), clauses.map(indexedArm), labels);
}

export function typeSwitchStatement(body: Body, stmt: ast.TypeSwitchStmt, labels: Entity[]): void {
  if (stmt.init !== null) initStatement(body, stmt.init);
  const { code } = pinned(body, expression(body, stmt.subject));
  const test = (expr: ast.Expr): string => {
    const type = body.typeOf(expr);
    return type === body.build.types.untypedNil ? `${code}===null` : typeTest(body, code, type);
  };
  const arms = stmt.clauses.map((clause, index): Arm => {
    const variable = body.info.implicits.get(clause) as Variable | undefined;
    const enter = (): void => variable && declare(body, variable, unboxed(code, body.typeOfEntity(variable)));
    return { ...indexedArm(clause, index), enter };
  });
  emitSwitch(body, chooseClause(body, stmt.clauses, test), arms, labels);
}
