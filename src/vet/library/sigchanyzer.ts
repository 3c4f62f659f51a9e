import { initialValue } from '../expressions';
import { calledBy } from '../names';
import type { Rule } from '../rule';

export const sigchanyzer: Rule = {
  name: 'sigchanyzer',
  reason: 'A signal that comes while nobody is receiving is dropped.',
  callees: /^os\/signal\.Notify$/,
  on: {
    Call(pass, call) {
      if (call.args[0]?.kind !== 'Ident') return;
      const channel = initialValue(pass, call.args[0]);
      if (channel.kind === 'Call' && channel.args.length === 1 && calledBy(pass.info, channel) === 'make')
        pass.warn(call, 'misuse of unbuffered os.Signal channel as argument to signal.Notify');
    },
  },
};
