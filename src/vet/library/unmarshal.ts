import { isInvalid } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { calledBy } from '../names';
import type { Rule } from '../rule';

export const unmarshal: Rule = {
  name: 'unmarshal',
  reason: 'It can only fill in what it has the address of.',
  callees: /^encoding\/(json|xml|asn1|gob)\.(Unmarshal|Decoder\.Decode)$/,
  on: {
    Call(pass, call) {
      const isUnmarshal = calledBy(pass.info, call).endsWith('.Unmarshal');
      const target = call.args[isUnmarshal ? 1 : 0];
      if (!target) return;
      const type = pass.typeAt(target);
      if (isInvalid(type) || ['pointer', 'interface'].includes(underlying(type).kind)) return;
      const what = isUnmarshal
        ? 'Unmarshal passes non-pointer as second argument'
        : 'Decode passes non-pointer';
      pass.warn({ from: call.callee.to, to: call.to }, `call of ${what}`);
    },
  },
};
