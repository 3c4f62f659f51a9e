import type { Rule } from '../rule';

export const appends: Rule = {
  name: 'appends',
  reason: 'The call gives back the slice as it was.',
  callees: /^append$/,
  on: {
    Call(pass, call) {
      if (call.args.length === 1 && pass.typeAt(call.args[0]).kind !== 'tuple')
        pass.warn(call, 'append with no values');
    },
  },
};
