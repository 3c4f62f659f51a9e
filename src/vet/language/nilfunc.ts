import { entityOf } from '../names';
import type { Rule } from '../rule';

export const nilfunc: Rule = {
  name: 'nilfunc',
  reason: 'A declared function is never nil. Was a call meant?',
  on: {
    Binary(pass, test) {
      const { operator } = test;
      if (operator !== '==' && operator !== '!=') return;
      const sides = [entityOf(pass.info, test.left), entityOf(pass.info, test.right)];
      const func = sides.find((side) => side?.kind === 'func' || side?.kind === 'method');
      if (func)
        pass.warn(test, `comparison of function ${func.name} ${operator} nil is always ${operator === '!='}`);
    },
  },
};
