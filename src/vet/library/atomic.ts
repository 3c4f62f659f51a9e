import { exprText } from '../../syntax/tree/print';
import { calledBy } from '../names';
import type { Rule } from '../rule';

export const atomic: Rule = {
  name: 'atomic',
  reason: 'The addition is atomic, but storing its result again is not.',
  on: {
    Assignment(pass, { operator, left, right }) {
      if (operator !== '=' || !right.some(({ kind }) => kind === 'Call')) return;
      for (const [i, call] of right.entries()) {
        if (call.kind !== 'Call' || !/^sync\/atomic\.Add\w+$/.test(calledBy(pass.info, call))) continue;
        const [target, address] = [exprText(left[i]), exprText(call.args[0])];
        if (address === `&${target}` || target === `*${address}`)
          pass.warn(left[i], 'direct assignment to atomic value');
      }
    },
  },
};
