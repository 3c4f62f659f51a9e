/** Operations that need one underlying type, also when the operand's type is a type parameter. */
import type { Span } from '../../syntax/tree/ast';
import { identical } from '../../types/identity';
import { isTypeParam } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { commonUnderlying, specificTypes } from '../../types/type-set';
import type { Type, Underlying } from '../../types/type';
import type { Context } from '../context';
import { type Message, msg } from '../diagnostics/message';
import { report } from '../diagnostics/report';
import type { Operand } from '../result';

export type Core = { type: Underlying; cause: null } | { type: null; cause: Message };

/** The core type, or why there is none. `objection` may refuse any of the specific types. */
export function coreOf(type: Type, objection?: (specific: Type, under: Underlying) => Message | null): Core {
  let core: Underlying | null = null;
  let previous = type;
  for (const specific of specificTypes(type)) {
    const under = underlying(specific);
    const cause = objection?.(specific, under) ?? null;
    if (cause !== null) return { type: null, cause };
    const common: Underlying | null = core === null ? under : commonUnderlying(core, under);
    if (common === null) return { type: null, cause: differenceText(previous, specific) };
    if (common !== core) previous = specific;
    core = common;
  }
  return core === null ? { type: null, cause: 'no specific type' } : { type: core, cause: null };
}

function differenceText(a: Type, b: Type): Message {
  const [left, right] = [underlying(a), underlying(b)];
  if (left.kind !== 'chan' || right.kind !== 'chan')
    return msg`${a} and ${b} have different underlying types`;
  const difference = identical(left.element, right.element)
    ? 'conflicting directions'
    : 'different element types';
  return msg`channels ${a} and ${b} have ${difference}`;
}

/** The element type of the channel `x`, if it can be used in that direction. */
export function channelElement(ctx: Context, at: Span, x: Operand, use: 'send' | 'receive'): Type | null {
  const { type, cause } = coreOf(x.type, (specific, under) => {
    if (under.kind !== 'chan') return msg`non-channel ${specific}`;
    return under.direction === 'both' || under.direction === use
      ? null
      : msg`${under.direction}-only channel ${specific}`;
  });
  if (type?.kind === 'chan') return type.element;
  const action = `invalid operation: cannot ${use === 'send' ? 'send to' : 'receive from'}`;
  const reason = specificTypes(x.type).length === 0 ? 'no specific channel type' : cause!;
  const message = isTypeParam(x.type) ? msg`${action} ${x}: ${reason}` : msg`${action} ${reason} ${x}`;
  report(ctx, at, `invalid-${use}`, message);
  return null;
}

/** The one type that `part` finds in each of the specific types; null if it fails or they differ. */
export function commonPart(type: Type, part: (under: Underlying) => Type | null): Type | null {
  let common: Type | null = null;
  for (const specific of specificTypes(type)) {
    const found = part(underlying(specific));
    if (found === null || (common !== null && !identical(common, found))) return null;
    common ??= found;
  }
  return common;
}
