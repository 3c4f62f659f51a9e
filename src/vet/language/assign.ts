import { exprText } from '../../syntax/tree/print';
import { unparen } from '../../syntax/tree/walk';
import { underlying } from '../../types/resolve';
import { isPure, textOf } from '../expressions';
import type { Rule } from '../rule';

export const assign: Rule = {
  name: 'assign',
  reason: 'The assignment changes nothing.',
  on: {
    Assignment(pass, statement) {
      const { operator, left, right } = statement;
      if (operator !== '=' || left.length !== right.length) return;
      const idle = left.filter((target, i) => {
        if (
          target.kind !== right[i].kind ||
          !isPure(pass, right[i]) ||
          exprText(target) !== exprText(right[i])
        )
          return false;
        // m[k] = m[k] adds the key.
        const inner = unparen(target);
        return inner.kind !== 'Index' || underlying(pass.typeAt(inner.base)).kind !== 'map';
      });
      const names = idle.map((target) => textOf(pass, target));
      if (idle.length > 0) pass.warn(statement, `self-assignment of ${names.join(', ')}`);
    },
  },
};
