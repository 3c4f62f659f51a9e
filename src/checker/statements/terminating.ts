/** Terminating statements, as the specification defines them. */
import type { Stmt } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { builtinName } from '../builtins/builtins';
import type { Context } from '../context';
import { blocksIn, branchesOf, isBreakable } from './nested-statements';

export function endsInTerminating(ctx: Context, statements: Stmt[]): boolean {
  const last = statements.at(-1);
  return last !== undefined && isTerminating(ctx, last, null);
}

function isTerminating(ctx: Context, statement: Stmt, label: string | null): boolean {
  const allBlocksTerminate = (): boolean =>
    blocksIn(statement).every((block) => endsInTerminating(ctx, block));
  const isLeft = (): boolean => blocksIn(statement).some((block) => hasBreak(block, label, true));
  switch (statement.kind) {
    case 'ReturnStmt':
      return true;
    case 'BranchStmt':
      return statement.keyword === 'goto' || statement.keyword === 'fallthrough';
    case 'ExprStmt': {
      const call = unparen(statement.expr);
      return call.kind === 'Call' && builtinName(ctx.checker.info, call.callee) === 'panic';
    }
    case 'LabeledStmt':
      return isTerminating(ctx, statement.statement, statement.label.name);
    case 'Block':
      return allBlocksTerminate();
    case 'IfStmt':
      return branchesOf(statement).hasElse && allBlocksTerminate();
    case 'ForStmt':
      return statement.condition === null && !isLeft();
    case 'SwitchStmt':
    case 'TypeSwitchStmt':
      return statement.clauses.some(({ cases }) => cases === null) && allBlocksTerminate() && !isLeft();
    case 'SelectStmt':
      return allBlocksTerminate() && !isLeft();
    default:
      return false;
  }
}

/** Whether a `break` names the label or, if `isInnermost`, names none. */
function hasBreak(statements: Stmt[], label: string | null, isInnermost: boolean): boolean {
  if (label === null && !isInnermost) return false;
  return statements.some((statement) => {
    if (statement.kind === 'LabeledStmt') return hasBreak([statement.statement], label, isInnermost);
    if (statement.kind === 'BranchStmt') {
      return (
        statement.keyword === 'break' &&
        (statement.label === null ? isInnermost : statement.label.name === label)
      );
    }
    return blocksIn(statement).some((block) =>
      hasBreak(block, label, isInnermost && !isBreakable(statement)),
    );
  });
}
