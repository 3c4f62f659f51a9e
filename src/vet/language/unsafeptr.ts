import type { Expr } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { underlying } from '../../types/resolve';
import { calledBy, typeKey } from '../names';
import type { Pass, Rule } from '../rule';

const HEADER = /^reflect\.(Slice|String)Header$/;

function convertedFrom(pass: Pass, expr: Expr, from: string, to: string): Expr | null {
  if (expr.kind !== 'Call' || pass.info.operands.get(expr.callee)?.mode !== 'type') return null;
  const is = (part: Expr, name: string): boolean => typeKey(underlying(pass.typeAt(part))) === name;
  return is(expr.callee, to) && is(expr.args[0], from) ? unparen(expr.args[0]) : null;
}

/** A pointer made an integer in this very expression, and perhaps moved by an offset. */
function isPointerArithmetic(pass: Pass, outer: Expr): boolean {
  const expr = unparen(outer);
  if (expr.kind !== 'Binary') return convertedFrom(pass, expr, 'unsafe.Pointer', 'uintptr') !== null;
  return (
    /^([-+]|&\^)$/.test(expr.operator) &&
    isPointerArithmetic(pass, expr.left) &&
    !isPointerArithmetic(pass, expr.right)
  );
}

function checkHeader(pass: Pass, at: Expr, header: Expr): void {
  const name = typeKey(pass.typeAt(header));
  if (HEADER.test(name)) pass.warn(at, `possible misuse of ${name}`);
}

export const unsafeptr: Rule = {
  name: 'unsafeptr',
  reason: 'The garbage collector does not see a pointer that is kept as an integer.',
  on: {
    Call(pass, call) {
      const address = convertedFrom(pass, call, 'uintptr', 'unsafe.Pointer');
      if (address === null || isPointerArithmetic(pass, address)) return;
      if (/^reflect\.Value\.(Pointer|UnsafeAddr)$/.test(calledBy(pass.info, address))) return;
      if (address.kind === 'Selector' && HEADER.test(typeKey(pass.typeAt(address.base)).slice(1))) return;
      pass.warn(call, 'possible misuse of unsafe.Pointer');
    },
    Star: (pass, node) => checkHeader(pass, node, node),
    Unary: (pass, node) => node.operator === '&' && checkHeader(pass, node, node.operand),
  },
};
