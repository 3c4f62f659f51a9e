import { calledBy } from '../names';
import type { Rule } from '../rule';

export const appends: Rule = {
  name: 'appends',
  reason: 'The call gives back the slice as it was.',
  on: {
    Call(pass, call) {
      if (
        call.args.length === 1 &&
        calledBy(pass.info, call) === 'append' &&
        pass.typeAt(call.args[0]).kind !== 'tuple'
      )
        pass.warn(call, 'append with no values');
    },
  },
};
