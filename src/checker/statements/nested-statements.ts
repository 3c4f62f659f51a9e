import type { Block, IfStmt, Stmt } from '../../syntax/tree/ast';

/** The blocks of an `if` with all its `else` branches. */
export function branchesOf(first: IfStmt): { blocks: Block[]; hasElse: boolean } {
  const blocks: Block[] = [];
  let rest: IfStmt | Block | null = first;
  for (; rest?.kind === 'IfStmt'; rest = rest.otherwise) blocks.push(rest.body);
  if (rest !== null) blocks.push(rest);
  return { blocks, hasElse: rest !== null };
}

/** The lists of statements that are blocks of their own directly inside a statement. */
export function blocksIn(statement: Stmt): Stmt[][] {
  switch (statement.kind) {
    case 'Block':
      return [statement.statements];
    case 'IfStmt':
      return branchesOf(statement).blocks.map((block) => block.statements);
    case 'ForStmt':
    case 'RangeStmt':
      return [statement.body.statements];
    case 'SwitchStmt':
    case 'TypeSwitchStmt':
    case 'SelectStmt':
      return statement.clauses.map((clause) => clause.statements);
    default:
      return [];
  }
}

export function isLoop({ kind }: Stmt): boolean {
  return kind === 'ForStmt' || kind === 'RangeStmt';
}

export function isBreakable(statement: Stmt): boolean {
  return isLoop(statement) || 'clauses' in statement;
}
