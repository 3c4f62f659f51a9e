import { initialValue, stringAt } from '../expressions';
import { calledBy } from '../names';
import type { Rule } from '../rule';

export const hostport: Rule = {
  name: 'hostport',
  reason: 'An IPv6 address needs brackets, which net.JoinHostPort adds.',
  callees: /^net\.(Dial|DialTimeout|Dialer\.Dial)$/,
  on: {
    Call(pass, call) {
      if (call.args.length < 2) return;
      const address = initialValue(pass, call.args[1]);
      if (
        address.kind !== 'Call' ||
        address.args.length !== 3 ||
        calledBy(pass.info, address) !== 'fmt.Sprintf'
      )
        return;
      const format = stringAt(pass, address.args[0]);
      if (format !== '%s:%d' && format !== '%s:%s') return;
      pass.warn(address.args[0], (lineOf) => {
        const use = address.from < call.from ? ` (passed to net.Dial at L${lineOf(call)})` : '';
        return `address format "${format}" does not work with IPv6${use}`;
      });
    },
  },
};
