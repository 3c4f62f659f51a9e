import { isInvalid } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { calledBy } from '../names';
import type { Rule } from '../rule';

export const unmarshal: Rule = {
  name: 'unmarshal',
  reason: 'It can only fill in what it has the address of.',
  on: {
    Call(pass, call) {
      const [, home, name] =
        /^(encoding\/(?:json|xml|asn1|gob))\.(Unmarshal|Decoder\.Decode)$/.exec(calledBy(pass.info, call)) ??
        [];
      const target = call.args[name === 'Unmarshal' ? 1 : 0];
      if (!home || !target) return;
      const type = pass.typeAt(target);
      if (isInvalid(type) || ['pointer', 'interface'].includes(underlying(type).kind)) return;
      const what =
        name === 'Unmarshal'
          ? 'Unmarshal passes non-pointer as second argument'
          : 'Decode passes non-pointer';
      pass.warn({ from: call.callee.to, to: call.to }, `call of ${what}`);
    },
  },
};
