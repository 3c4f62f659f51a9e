/** Using one operand where a type is wanted. */
import type { CheckerCode } from '../diagnostics/codes';
import { isAssignable } from '../../types/assignable';
import { whyNotImplements } from '../../types/implements';
import {
  defaultType,
  isInterface,
  isInvalid,
  isNamed,
  isPointerToInterface,
  isTypeParam,
  isUntyped,
} from '../../types/predicates';
import { hasSelf, specificTypes } from '../../types/type-set';
import { unalias, underlying } from '../../types/resolve';
import type { Interface, Type } from '../../types/type';
import type { Context } from '../context';
import { type Message, msg } from '../diagnostics/message';
import { invalid, isBad, isNil } from './operand';
import { type Details, reject } from '../diagnostics/report';
import type { Operand } from '../result';
import { pointerToInterfaceText, unsatisfiedCode, unsatisfiedText } from '../diagnostics/satisfaction';
import { fitUntyped, settle } from './untyped';

export function isAssignableOperand(x: Operand, target: Type): boolean {
  return isUntyped(x.type) ? typeof fitUntyped(x, target) !== 'string' : isAssignable(x.type, target);
}

/**
 * Assigns `x` to a `target`, or with null to a new or blank variable. `where` ends the error's first
 * clause: "assignment", "argument to f". The result is `x` with its final type.
 */
export function assign(ctx: Context, x: Operand, target: Type | null, where: Message): Operand {
  if (isBad(x) || (x.type === target && !isUntyped(target))) return x;
  if (target !== null && isInvalid(target)) return invalid(x.expr);
  const typed = isUntyped(x.type) ? assignUntyped(ctx, x, target, where) : x;
  if (isBad(typed) || target === null || isNil(typed) || isAssignable(typed.type, target)) return typed;
  const { code, cause, details } = explainUnassignable(typed, target);
  return reject(ctx, typed, code, msg`cannot use ${typed} as ${target} value in ${where}${cause}`, details);
}

function assignUntyped(ctx: Context, x: Operand, target: Type | null, where: Message): Operand {
  if (target === null && isNil(x)) return reject(ctx, x, 'untyped-nil', msg`use of untyped nil in ${where}`);
  const type = target === null || (isInterface(target) && !isNil(x)) ? defaultType(x.type) : target;
  const fitted = fitUntyped(x, type);
  if (typeof fitted !== 'string') return settle(ctx, fitted);
  const message = msg`cannot use ${x} as ${type} value in ${where}`;
  if (fitted === 'mismatch') return reject(ctx, x, 'not-assignable', message);
  const code = fitted === 'truncated' ? 'constant-truncated' : 'constant-overflow';
  return reject(ctx, x, code, msg`${message} (${fitted})`);
}

export interface Explanation {
  code: CheckerCode;
  /** Starts with its colon, or is empty. */
  cause: Message;
  details?: Details;
}

export function explainUnassignable(x: Operand, target: Type): Explanation {
  const source = x.type;
  const failure = isInterface(target) ? whyNotImplements(unalias(source), unalias(target)) : null;
  if (failure !== null) {
    // Go gives no reason for a type parameter, but `self` needs one.

    const isExplained =
      !isTypeParam(source) || [source, target].some((type) => hasSelf(underlying(type) as Interface));
    return {
      code: unsatisfiedCode(failure),
      cause: isExplained ? msg`: ${unsatisfiedText(failure, 'implement')}` : '',
      details: { cause: { kind: 'unsatisfied', failure, expr: x.expr } },
    };
  }
  return { code: 'not-assignable', cause: otherCause(source, target) };
}

function otherCause(source: Type, target: Type): Message {
  if (isPointerToInterface(target) && !isTypeParam(source)) {
    return msg`: ${source} does not implement ${target} (${pointerToInterfaceText(target)})`;
  }
  if (isInterface(source) && whyNotImplements(target, source) === null) {
    return ': need type assertion';
  }
  if (isTypeParam(target) && !isNamed(source)) {
    const specific = specificTypes(target).find((type) => !isAssignable(source, type));
    if (specific !== undefined) return msg`: cannot assign ${source} to ${specific} (in ${target})`;
  }
  if (isTypeParam(source) && !isNamed(target)) {
    const specific = specificTypes(source).find((type) => !isAssignable(type, target));
    if (specific !== undefined) return msg`: cannot assign ${specific} (in ${source}) to ${target}`;
  }
  return '';
}
