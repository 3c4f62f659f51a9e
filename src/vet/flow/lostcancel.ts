import type { Assignment, Expr, Node, ValueSpec } from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import type { Variable } from '../../types/entity';
import { around, isFunction } from '../expressions';
import { calledBy, entityOf } from '../names';
import type { Pass, Rule } from '../rule';
import { callsTo, exitFrom, graphOf, neverReturns } from './graph';

function isUsedIn({ info }: Pass, root: Node, variable: Variable): boolean {
  let isUsed = root.kind === 'ReturnStmt' && root.results.length === 0 && variable.role === 'result';
  walk(root, (node) => void (isUsed ||= node.kind === 'Ident' && info.uses.get(node) === variable));
  return isUsed;
}

function check(pass: Pass, statement: Assignment | ValueSpec, names: Expr[], values: Expr[]): void {
  if (names.length < 2) return;
  const [cancel, value] = [names[1], values.at(0)];
  // go vet does not see through a dot import here.
  const maker = value?.kind === 'Call' && value.callee.kind === 'Selector' ? calledBy(pass.info, value) : '';
  if (cancel.kind !== 'Ident' || !/^context\.With(Cancel|Timeout|Deadline)(Cause)?$/.test(maker)) return;
  const outer = around(pass, statement);
  const owner = outer.find(isFunction);
  if (!owner?.body) return;
  if (cancel.name === '_') {
    return pass.warn(
      cancel,
      `the cancel function returned by ${maker} should be called, not discarded, to avoid a context leak`,
    );
  }
  const variable = entityOf(pass.info, cancel);
  const isOwn = variable?.kind === 'var' && variable.role !== 'package' && variable.place!.from > owner.from;
  // When main returns, the program is over.
  const isMain =
    owner.kind === 'FuncDecl' && owner.name.name === 'main' && !owner.receiver && pass.pkg.name === 'main';
  if (!isOwn || isMain) return;

  const { body } = owner;
  const { steps } = graphOf(
    body,
    callsTo(pass.info, (callee) => pass.ask(neverReturns, callee)),
  );
  const start = steps.get(statement) ?? steps.get(outer[1]);
  const exit = exitFrom(
    start?.next ?? [],
    ({ node }) => node !== null && node !== body && isUsedIn(pass, node, variable),
  )?.node;
  if (!exit) return;
  pass.warn(statement, `the ${cancel.name} function is not used on all paths (possible context leak)`);
  pass.warn(
    exit === body ? { from: body.to - 1, to: body.to } : exit,
    (lineOf) =>
      `this return statement may be reached without using the ${cancel.name} var defined on line ${lineOf(statement)}`,
  );
}

export const lostcancel: Rule = {
  name: 'lostcancel',
  reason: 'Until it is cancelled, a context lives as long as its parent.',
  on: {
    Assignment: (pass, node) => check(pass, node, node.left, node.right),
    ValueSpec: (pass, node) => check(pass, node, node.names, node.values),
  },
};
