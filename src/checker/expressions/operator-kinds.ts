import type { BinaryOperator, ComparisonOperator, ShiftOperator } from '../../syntax/tree/ast';

export function isShift(operator: BinaryOperator): operator is ShiftOperator {
  return operator === '<<' || operator === '>>';
}

export function isComparison(operator: BinaryOperator): operator is ComparisonOperator {
  switch (operator) {
    case '==':
    case '!=':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return true;
    default:
      return false;
  }
}
