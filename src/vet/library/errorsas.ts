import { hasInvalidPart } from '../../types/components';
import { underlying } from '../../types/resolve';
import { isEmptyInterface } from '../../types/type-set';
import { isError, typeKey } from '../names';
import type { Rule } from '../rule';

export const errorsas: Rule = {
  name: 'errorsas',
  reason: 'errors.As needs the address of a variable of the type to look for.',
  callees: /^errors\.As$/,
  on: {
    Call(pass, call) {
      if (call.args.length !== 2) return;
      const type = pass.typeAt(call.args[1]);
      const under = underlying(type);
      if (hasInvalidPart(type) || (under.kind === 'interface' && isEmptyInterface(under))) return;
      const target = under.kind === 'pointer' ? under.element : null;
      if (target && typeKey(target) === 'error')
        pass.warn(call, 'second argument to errors.As should not be *error');
      if (target && (underlying(target).kind === 'interface' || isError(target))) return;
      pass.warn(
        call,
        'second argument to errors.As must be a non-nil pointer to either a type that implements error, or to any interface type',
      );
    },
  },
};
