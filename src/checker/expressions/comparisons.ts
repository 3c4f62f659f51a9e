import type { CheckerCode } from '../diagnostics/codes';
import type { ComparisonOperator } from '../../syntax/tree/ast';
import { basic, Trait } from '../../types/basic';
import { isComparable } from '../../types/comparable';
import { boolConstant, compareConstants } from '../../types/constants/constant';
import { allHaveTrait, hasNil, isInvalid, isTypeParam } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import type { Type } from '../../types/type';
import { isAssignableOperand } from '../operands/assignability';
import type { Operation } from './binary';
import type { Context } from '../context';
import { kindWord, type Message, msg } from '../diagnostics/message';
import { constantOperand, invalid, isNil, operand } from '../operands/operand';
import { report } from '../diagnostics/report';
import type { Operand } from '../result';
import { withDefaultType } from '../operands/untyped';

export interface Objection {
  culprit: Operand;
  code: CheckerCode;
  cause: Message;
}

export function compare(
  ctx: Context,
  { operator, expr }: Operation<ComparisonOperator>,
  x: Operand,
  y: Operand,
): Operand {
  const objection = objectToComparison(operator, x, y);
  if (objection !== null) {
    const { culprit, code, cause } = objection;
    report(ctx, culprit.expr, code, msg`invalid operation: ${x.expr} ${operator} ${y.expr} (${cause})`);
    return invalid(expr);
  }
  if (x.value !== null && y.value !== null) {
    return constantOperand(
      basic.untypedBool,
      boolConstant(compareConstants(operator, x.value, y.value)),
      expr,
    );
  }
  withDefaultType(ctx, x);
  withDefaultType(ctx, y);
  return operand('value', basic.untypedBool, expr);
}

/** Why two operands, already matched, cannot be compared. */
export function objectToComparison(operator: ComparisonOperator, x: Operand, y: Operand): Objection | null {
  if (isInvalid(x.type) || isInvalid(y.type)) return null;
  if (!isAssignableOperand(x, y.type) && !isAssignableOperand(y, x.type)) {
    return { culprit: y, code: 'mismatched-types', cause: msg`mismatched types ${x.type} and ${y.type}` };
  }
  const undefinedOn = (culprit: Operand): Objection => {
    const param = [culprit, x, y].find(({ type }) => isTypeParam(type));
    const kind = underlying(culprit.type).kind === 'basic' ? culprit.type : kindWord(culprit.type);
    const cause = param
      ? msg`type parameter ${param.type} cannot use operator ${operator}`
      : msg`operator ${operator} not defined on ${kind}`;
    return { culprit, code: 'undefined-operator', cause };
  };
  if (operator !== '==' && operator !== '!=') {
    if (!allHaveTrait(x.type, Trait.ordered)) return undefinedOn(x);
    return allHaveTrait(y.type, Trait.ordered) ? null : undefinedOn(y);
  }
  if (isNil(x) || isNil(y)) return hasNil(isNil(x) ? y.type : x.type) ? null : undefinedOn(y);
  const culprit = !isComparable(x.type) ? x : !isComparable(y.type) ? y : null;
  return culprit && { culprit, code: 'incomparable', cause: incomparableText(culprit.type) };
}

function incomparableText(type: Type): Message {
  const under = underlying(type);
  switch (under.kind) {
    case 'struct':
      return msg`struct containing ${under.fields.find((field) => !isComparable(field.type))!.type} cannot be compared`;
    case 'interface':
      return typeSetOf(under).terms?.length === 0 ? 'empty type set' : 'incomparable types in type set';
    case 'array':
      return msg`${type} cannot be compared`;
    default:
      return `${kindWord(type)} can only be compared to nil`;
  }
}
