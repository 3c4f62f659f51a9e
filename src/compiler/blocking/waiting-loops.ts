/** Which loops may be waiting for another goroutine, and so must give the others a turn now and then. */
import type { Info } from '../../checker/result';
import type * as ast from '../../syntax/tree/ast';
import { unparen, walk } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';

/** The variable at the start of a path such as `p.items[i]`. */
function headOf(target: ast.Expr, info: Info): Entity | undefined {
  let node = unparen(target);
  while (node.kind === 'Star' || 'base' in node)
    node = unparen(node.kind === 'Star' ? node.operand : node.base);
  return node.kind === 'Ident' ? info.uses.get(node) : undefined;
}

function contains(root: ast.Node, matches: (node: ast.Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= matches(node)));
  return found;
}

function mentions(root: ast.Node, variables: Set<Entity | undefined>, info: Info): boolean {
  return contains(
    root,
    (node) => node.kind === 'Ident' && info.uses.has(node) && variables.has(info.uses.get(node)),
  );
}

/** Those that the loop assigns to or through, and those that it declares from them. */
function changingVariables(loop: ast.ForStmt, info: Info): Set<Entity | undefined> {
  const changing = new Set<Entity | undefined>();
  const declarations: ast.Assignment[] = [];
  walk(loop, (node) => {
    if (node.kind === 'IncDecStmt') changing.add(headOf(node.operand, info));
    if (node.kind !== 'Assignment') return;
    for (const target of node.left) changing.add(headOf(target, info));
    if (node.operator === ':=') declarations.push(node);
  });
  for (const { left, right } of declarations) {
    if (!right.some((value) => mentions(value, changing, info))) continue;
    for (const name of left) changing.add(info.defs.get(name as ast.Ident));
  }
  return changing;
}

function isExit(node: ast.Node): boolean {
  return node.kind === 'ReturnStmt' || (node.kind === 'BranchStmt' && node.keyword === 'break');
}

/** Its condition counts the rounds, and a poll would be measured with the body. */
function isBenchmarkLoop({ condition }: ast.ForStmt, info: Info): boolean {
  const callee = condition?.kind === 'Call' ? condition.callee : null;
  return (
    callee?.kind === 'Selector' &&
    /^(Loop|Next)$/.test(callee.name.name) &&
    info.uses.get(callee.name)?.pkg?.path === 'testing'
  );
}

/**
 * A loop makes its own progress if it changes something that decides whether it ends. This is a guess:
 * a needless poll only costs time, and a loop that is taken to make progress runs until it blocks.
 */
export function mayWait(loop: ast.ForStmt, info: Info): boolean {
  if (isBenchmarkLoop(loop, info)) return false;
  const changing = changingVariables(loop, info);
  const changes = (test: ast.Node | null): boolean => test !== null && mentions(test, changing, info);
  const endsIt = (node: ast.Node): boolean =>
    node.kind === 'IfStmt'
      ? changes(node.condition) && contains(node, isExit)
      : node.kind === 'SwitchStmt' &&
        [node.tag, ...node.clauses.flatMap(({ cases }) => cases ?? [])].some(changes) &&
        contains(node, isExit);
  return !changes(loop.condition) && !contains(loop.body, endsIt);
}
