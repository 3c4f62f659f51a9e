/** Type assertions, and what they share with type switches. */
import type { TypeAssertion } from '../../syntax/tree/ast';
import { firstFailingMethod, type Unsatisfied } from '../../types/implements';
import { basic } from '../../types/basic';
import { isInterface, isInvalid, isTypeParam } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import type { Interface, Type } from '../../types/type';
import type { Context } from '../context';
import { type Message, msg } from '../diagnostics/message';
import { invalid, isBad, operand } from '../operands/operand';
import { type Details, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { methodFailureText } from '../diagnostics/satisfaction';
import { resolveValueType } from '../type-expressions/type-expressions';

export function evaluateAssertion(ctx: Context, expr: TypeAssertion, x: Operand): Operand {
  if (expr.type === null) {
    if (!isBad(x)) report(ctx, expr, 'invalid-syntax', 'use of .(type) outside type switch');
    return invalid(expr);
  }
  const type = resolveValueType(ctx, expr.type);
  if (isBad(x)) return invalid(expr);
  if (!isInterface(x.type)) {
    const problem = isTypeParam(x.type)
      ? msg`cannot use type assertion on type parameter value ${x}`
      : msg`${x} is not an interface`;
    report(ctx, x.expr, 'invalid-assertion', msg`invalid operation: ${problem}`);
    return invalid(expr);
  }
  if (isInvalid(type)) return invalid(expr);
  const impossible = whyImpossible(x.type, type);
  if (impossible !== null) {
    const message = msg`impossible type assertion: ${expr}\n\t${type} does not implement ${x.type} ${impossible.cause}`;
    report(ctx, expr, 'impossible-assertion', message, impossible.details);
  }
  return operand('commaok', type, expr);
}

/** Why a value of the interface type `holder` can never hold a `type`. */
export function whyImpossible(holder: Type, type: Type): { cause: Message; details: Details } | null {
  const under = underlying(type);
  if (under.kind === 'interface' || under === basic.invalid) return null;
  const verdict = firstFailingMethod(type, underlying(holder) as Interface);
  if (verdict === null) return null;
  const failure: Unsatisfied = { kind: 'method', verdict, subject: type, target: holder };
  return {
    cause: methodFailureText(type, verdict),
    details: { cause: { kind: 'unsatisfied', failure, expr: null } },
  };
}
