import { walk } from '../../syntax/tree/walk';
import { calledBy } from '../names';
import type { Rule } from '../rule';

export const defers: Rule = {
  name: 'defers',
  reason: 'A deferred call’s arguments are evaluated at once. Put the call in a function literal.',
  on: {
    DeferStmt(pass, { call }) {
      walk(call, (node) => {
        if (node.kind === 'Call' && calledBy(pass.info, node) === 'time.Since')
          pass.warn(node, 'call to time.Since is not deferred');
        return node.kind !== 'FuncLit';
      });
    },
  },
};
