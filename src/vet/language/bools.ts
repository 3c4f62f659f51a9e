import type { Binary, Expr } from '../../syntax/tree/ast';
import { exprText } from '../../syntax/tree/print';
import { unparen } from '../../syntax/tree/walk';
import { isPure, textOf } from '../expressions';
import type { Pass, Rule } from '../rule';

/** The inner operators of chains, which are judged with the outermost. */
const inner = new WeakSet<Expr>();

/** From last to first. */
function operandsOf(chain: Binary): Expr[] {
  const operands: Expr[] = [];
  const pending = [chain.left, chain.right];
  while (pending.length > 0) {
    const expr = unparen(pending.pop()!);
    if (expr.kind === 'Binary' && expr.operator === chain.operator) {
      inner.add(expr);
      pending.push(expr.left, expr.right);
    } else operands.push(expr);
  }
  return operands;
}

/** The side of a comparison that is set against a constant. */
function comparedIn({ info }: Pass, expr: Expr, operator: string): Expr | null {
  if (expr.kind !== 'Binary' || expr.operator !== operator) return null;
  return info.operands.get(expr.right)?.value
    ? expr.left
    : info.operands.get(expr.left)?.value
      ? expr.right
      : null;
}

function check(pass: Pass, chain: Binary): void {
  const { operator } = chain;
  if ((operator !== '&&' && operator !== '||') || inner.has(chain)) return;
  const [word, comparison] = operator === '&&' ? ['and', '=='] : ['or', '!='];
  const seen = new Set<string>();
  const compared = new Map<string, Expr>();
  for (const operand of operandsOf(chain)) {
    // What has an effect may change the operands on its other side.
    if (!isPure(pass, operand)) {
      seen.clear();
      compared.clear();
      continue;
    }
    const [text, subject] = [textOf(pass, operand), comparedIn(pass, operand, comparison)];
    if (seen.has(text)) pass.warn(operand, `redundant ${word}: ${text} ${operator} ${text}`);
    seen.add(text);
    if (subject === null) continue;
    const other = compared.get(exprText(subject));
    if (other === undefined) compared.set(exprText(subject), operand);
    else if (textOf(pass, other) !== text)
      pass.warn(operand, `suspect ${word}: ${text} ${operator} ${textOf(pass, other)}`);
  }
}

export const bools: Rule = {
  name: 'bools',
  reason: 'One of the two tests adds nothing, or together they always give the same answer.',
  on: { Binary: check },
};
