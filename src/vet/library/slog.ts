import type { Call, Expr } from '../../syntax/tree/ast';
import { isInvalid } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import { textOf } from '../expressions';
import { calledBy, typeKey } from '../names';
import { printerSignature } from '../printf/wrappers';
import type { Pass, Rule } from '../rule';

/** What an argument could be in the place of a key. An interface may hold a string or an Attr, if it asks little. */
function roleOf(pass: Pass, arg: Expr): 'key' | 'attr' | 'either' | 'neither' {
  const type = pass.typeAt(arg);
  const under = underlying(type);
  const isOpen =
    under.kind === 'interface' && typeSetOf(under).methods.every(({ name }) => /^(String|Equal)$/.test(name));
  if (isOpen || isInvalid(type))
    return under.kind === 'interface' && typeSetOf(under).methods.length > 0 ? 'attr' : 'either';
  return typeKey(type) === 'string' ? 'key' : typeKey(type) === 'log/slog.Attr' ? 'attr' : 'neither';
}

function checkPairs(pass: Pass, call: Call, name: string, args: Expr[]): void {
  const quoted = (arg: Expr): string => JSON.stringify(textOf(pass, arg));
  let place: 'key' | 'value' | 'unknown' = 'key';
  /** Where the place was unknown, the last argument that could only be a value. */
  let anchor: Expr | null = null;
  for (const arg of args) {
    const role = roleOf(pass, arg);
    if (place === 'value') place = 'key';
    else if (place === 'unknown') {
      if (role === 'neither') [place, anchor] = ['key', arg];
    } else if (role === 'neither') {
      const advice = anchor
        ? `probably be a string or a slog.Attr (previous arg ${quoted(anchor)} cannot be a key)`
        : 'be a string or a slog.Attr (possible missing key or value)';
      return pass.warn(arg, `${name} arg ${quoted(arg)} should ${advice}`);
    } else place = role === 'key' ? 'value' : role === 'attr' ? 'key' : 'unknown';
  }
  if (place === 'value')
    pass.warn(call, `call to ${name} ${anchor ? 'has a missing or misplaced' : 'missing a final'} value`);
}

export const slog: Rule = {
  name: 'slog',
  reason: 'The arguments are keys and values in turn. A stray one is logged as !BADKEY.',
  callees: /^log\/slog\./,
  on: {
    Call(pass, call) {
      const key = calledBy(pass.info, call);
      const signature = !call.spread && printerSignature(pass.typeAt(call.callee));
      if (signature)
        checkPairs(pass, call, key.slice('log/'.length), call.args.slice(signature.params.length - 1));
    },
  },
};
