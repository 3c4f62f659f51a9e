/** Fields, method values and method expressions. */
import type { CheckerCode } from '../diagnostics/codes';
import type { Selector } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import type { Entity, Method } from '../../types/entity';
import { type Found, lookupMember, needsAddress, similarMember } from '../../types/lookup';
import { isExported } from '../../types/names';
import { isInvalid, isPointerToInterface } from '../../types/predicates';
import { typeOf, underlying } from '../../types/resolve';
import { selectedMethod } from '../../types/self';
import type { Type } from '../../types/type';
import { addReference, type Context } from '../context';
import { asTypeOrValue } from './expressions';
import { type Message, msg } from '../diagnostics/message';
import { invalid, isBad, operand } from '../operands/operand';
import { report } from '../diagnostics/report';
import type { Operand, Selection } from '../result';
import { pointerToInterfaceText } from '../diagnostics/satisfaction';
import { requireValueType } from '../type-expressions/type-expressions';

export function evaluateSelector(ctx: Context, expr: Selector, head: Operand): Operand {
  const { name } = expr.name;
  const fail = (code: CheckerCode, message: Message): Operand => {
    report(ctx, expr.name, code, message);
    return invalid(expr);
  };
  if (name === '') return invalid(expr);
  if (head.mode === 'builtin')
    return fail('uncalled-builtin', msg`invalid use of ${head} in selector expression`);
  const x = asTypeOrValue(ctx, head);
  if (isBad(x)) return invalid(expr);

  const found = lookupMember(x.type, name, ctx.checker.pkg);
  if (found.kind === 'ambiguous') return fail('ambiguous-selector', msg`ambiguous selector ${expr}`);
  if (found.kind === 'missing') {
    if (found.damaged || underlying(x.type) === basic.invalid) return invalid(expr);
    return fail('missing-member', msg`${expr} undefined (${whyMissing(ctx, x.type, name)})`);
  }
  if (needsAddress(found) && x.mode !== 'variable') {
    const message =
      x.mode === 'type'
        ? msg`invalid method expression ${x.type}.${name} (needs pointer receiver (*${x.type}).${name})`
        : msg`cannot call pointer method ${name} on ${x.type}`;
    return fail('pointer-receiver', message);
  }
  const { member } = found;
  if (member.kind === 'method') return selectMethod(ctx, expr, x, found, member);
  if (x.mode === 'type') {
    report(
      ctx,
      expr.base,
      'missing-member',
      msg`operand for field selector ${name} must be value of type ${x.type}`,
    );
    return invalid(expr);
  }
  recordSelection(ctx, expr, {
    kind: 'field',
    receiver: x.type,
    member,
    path: found.path,
    indirect: found.indirect,
    self: null,
  });
  if (isInvalid(member.type)) return invalid(expr);
  return operand(x.mode === 'variable' || found.indirect ? 'variable' : 'value', member.type, expr);
}

function recordSelection({ checker: { info } }: Context, expr: Selector, selection: Selection): void {
  info.selections.set(expr, selection);
  info.uses.set(expr.name, selection.member);
}

function selectMethod(ctx: Context, expr: Selector, x: Operand, found: Found, declared: Method): Operand {
  if (declared.damaged) return invalid(expr);
  const member = declared.owner === null ? selectedMethod(declared, found.foundOn) : declared;
  if (member.owner !== null && member.pkg === ctx.checker.pkg) addReference(ctx, member.origin ?? member);
  recordSelection(ctx, expr, {
    kind: x.mode === 'type' ? 'method-expression' : 'method-value',
    receiver: x.type,
    member,
    path: found.path,
    indirect: found.indirect,
    self: member === declared ? null : found.foundOn,
  });
  const signature = typeOf(member);
  if (x.mode !== 'type') return operand('value', signature, expr);

  // With `Equal(self)`, `Equaler.Equal` would be a function of two values that may differ in type.
  if (member !== declared) requireValueType(ctx, x.expr, x.type);
  const name = signature.params.at(0)?.name ? member.receiverName || '_' : '';
  return operand('value', { ...signature, params: [{ name, type: x.type }, ...signature.params] }, expr);
}

function whyMissing(ctx: Context, type: Type, name: string): Message {
  if (isPointerToInterface(type)) return pointerToInterfaceText(type);
  const similar = similarMember(type, name)?.member ?? null;
  return nearMissText(ctx, similar, name, (hint) => msg`type ${type} has no field or method ${name}${hint}`);
}

/** Adds to a message about a missing member what is there instead. */
export function nearMissText(
  ctx: Context,
  similar: Entity | null,
  name: string,
  missing: (hint: string) => Message,
): Message {
  if (similar === null) return missing('');
  if (similar.name === name) return `cannot refer to unexported ${similar.kind} ${name}`;
  const isForeign = similar.pkg !== ctx.checker.pkg;
  if (!isForeign || (isExported(name) && isExported(similar.name)))
    return missing(`, but does have ${similar.kind} ${similar.name}`);
  if (name.slice(1) !== similar.name.slice(1)) return missing('');
  return missing(
    `, but does have ${isExported(similar.name) ? '' : 'unexported '}${similar.kind} ${similar.name}`,
  );
}
