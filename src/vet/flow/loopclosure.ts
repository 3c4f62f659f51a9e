import type { Expr, ForStmt, Node, RangeStmt, Stmt } from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import { calledBy, entityOf } from '../names';
import type { Pass, Rule } from '../rule';

/** From this version on, each iteration has variables of its own. */
const OWN_VARIABLES_SINCE = 22;

/** Only a last statement is sure to have nothing after it that waits for the function. */
function lastIn(statements: Stmt[]): Stmt[] {
  const last = statements.at(-1);
  if (last === undefined) return [];
  if ('clauses' in last) return last.clauses.flatMap((clause) => lastIn(clause.statements));
  if (last.kind === 'IfStmt')
    return [last.body, last.otherwise].flatMap((branch) => (branch ? lastIn([branch]) : []));
  return last.kind === 'Block'
    ? lastIn(last.statements)
    : 'body' in last
      ? lastIn(last.body.statements)
      : [last];
}

/** The part of a subtest that runs after the loop has gone on. */
function parallelPart({ info }: Pass, statement: Stmt): Stmt[] {
  const call = statement.kind === 'ExprStmt' ? statement.expr : undefined;
  const subtest =
    call?.kind === 'Call' && calledBy(info, call) === 'testing.T.Run' ? call.args[1] : undefined;
  const inner = subtest?.kind === 'FuncLit' ? subtest.body.statements : [];
  const start = inner.findIndex(
    (one) => one.kind === 'ExprStmt' && calledBy(info, one.expr) === 'testing.T.Parallel',
  );
  return start < 0 ? [] : inner.slice(start);
}

function check(pass: Pass, { body }: ForStmt | RangeStmt, changed: Expr[]): void {
  if (pass.file.languageVersion >= OWN_VARIABLES_SINCE) return;
  const variables = changed.flatMap((name) => (name.kind === 'Ident' && entityOf(pass.info, name)) || []);
  const late = lastIn(body.statements).flatMap((last): Node[] =>
    'call' in last && last.call.callee.kind === 'FuncLit' ? [last.call.callee] : [],
  );
  for (const root of [...late, ...body.statements.flatMap((statement) => parallelPart(pass, statement))]) {
    walk(root, (node) => {
      if (node.kind === 'Ident' && variables.includes(pass.info.uses.get(node)!))
        pass.warn(node, `loop variable ${node.name} captured by func literal`);
    });
  }
}

export const loopclosure: Rule = {
  name: 'loopclosure',
  reason: 'Before Go 1.22 all iterations share the variable.',
  on: {
    RangeStmt: (pass, loop) => check(pass, loop, loop.variables),
    ForStmt(pass, loop) {
      const { post } = loop;
      check(
        pass,
        loop,
        post?.kind === 'IncDecStmt' ? [post.operand] : post?.kind === 'Assignment' ? post.left : [],
      );
    },
  },
};
