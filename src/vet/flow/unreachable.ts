import { lineEnd } from '../../syntax/lines';
import type { Node, Stmt } from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import { calledBy } from '../names';
import type { FunctionNode, Pass, Rule } from '../rule';

function check(pass: Pass, { body }: FunctionNode): void {
  if (body === null) return;
  /** The statements that some `break` leaves, and those that labels stand on. */
  const left = new Set<Stmt | null | undefined>();
  const labelled = new Map<string, Stmt>();

  function isJumpedTo(label: string): boolean {
    let isSo = false;
    walk(body!, (node: Node) => {
      isSo ||= node.kind === 'BranchStmt' && node.keyword === 'goto' && node.label?.name === label;
      return node.kind !== 'FuncLit';
    });
    return isSo;
  }

  /** One warning serves for the whole stretch after it, so what follows a warning counts as reached. */
  function passesAll(statements: Stmt[], breaks: Stmt | null): boolean {
    let isReached = true;
    for (const statement of statements) {
      if (!isReached && !(statement.kind === 'LabeledStmt' && isJumpedTo(statement.label.name))) {
        pass.warn(
          { from: statement.from, to: statement.from + lineEnd(pass.sourceOf(statement), 0) },
          'unreachable code',
        );
      }
      isReached = passes(statement, breaks);
    }
    return isReached;
  }

  function passes(statement: Stmt, breaks: Stmt | null): boolean {
    switch (statement.kind) {
      case 'ReturnStmt':
        return false;
      case 'BranchStmt':
        if (statement.keyword === 'break')
          left.add(statement.label ? labelled.get(statement.label.name) : breaks);
        return false;
      case 'ExprStmt':
        return statement.expr.kind !== 'Call' || calledBy(pass.info, statement.expr) !== 'panic';
      case 'Block':
        return passesAll(statement.statements, breaks);
      case 'LabeledStmt':
        labelled.set(statement.label.name, statement.statement);
        return passes(statement.statement, breaks);
      case 'IfStmt':
        return [statement.body, statement.otherwise]
          .map((branch) => !branch || passes(branch, breaks))
          .includes(true);
      case 'ForStmt':
      case 'RangeStmt':
        passes(statement.body, statement);
        return statement.kind === 'RangeStmt' || statement.condition !== null || left.has(statement);
      case 'SwitchStmt':
      case 'TypeSwitchStmt':
      case 'SelectStmt': {
        const ends = statement.clauses.map(({ statements }) => passesAll(statements, statement));
        const isTotal =
          statement.kind === 'SelectStmt' || statement.clauses.some(({ cases }) => cases === null);
        return !isTotal || ends.includes(true) || left.has(statement);
      }
      default:
        return true;
    }
  }
  passes(body, null);
}

export const unreachable: Rule = {
  name: 'unreachable',
  reason: 'What comes before it always returns, jumps, panics or loops for ever.',
  on: { FuncDecl: check, FuncLit: check },
};
