import { calledBy } from '../names';
import type { Rule } from '../rule';

export const waitgroup: Rule = {
  name: 'waitgroup',
  reason: 'Wait may return before the goroutine has started. Call Add before go.',
  on: {
    GoStmt(pass, { call: { callee } }) {
      const first = callee.kind === 'FuncLit' ? callee.body.statements[0] : undefined;
      if (
        first?.kind !== 'ExprStmt' ||
        first.expr.kind !== 'Call' ||
        calledBy(pass.info, first.expr) !== 'sync.WaitGroup.Add'
      )
        return;
      pass.warn(
        { from: first.expr.callee.to, to: first.to },
        'WaitGroup.Add called from inside new goroutine',
      );
    },
  },
};
