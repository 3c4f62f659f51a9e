/**
 * A generator is slow to call, and a lock is nearly always free. So a function that can block in one
 * place only stays plain, and returns a frame just when it does block.
 */
import type * as ast from '../../syntax/tree/ast';
import type { CallLine, Line, Unit } from '../functions/unit';

export type BlockingStyle =
  | 'never'
  /** In the call that it starts with, such as `mu.Lock()`. It then starts again, and skips that call. */
  | 'first'
  /** In a call whose result it returns. It returns that call's frame, so a trace cannot show it. */
  | 'last'
  | 'anywhere';

const styles = new WeakMap<Unit, BlockingStyle>();

/** The line of the block's first statement, if that is one call and no more. */
export function openingCall({ lines }: Unit, { from, statements: [first] }: ast.Block): Line | null {
  if (first?.kind !== 'ExprStmt' || first.expr.kind !== 'Call') return null;
  const line = lines.find(({ at }) => at > from);
  return line?.at === first.expr.callee.to && !line.inlined ? line : null;
}

function isTailCall({ result }: CallLine, next: Line | undefined): boolean {
  if (next === undefined) return result === null;
  return next.kind === 'code' && next.text === `return ${result ?? ''};`;
}

function findStyle({ waits, cycle, source, recovers, lines, opening }: Unit): BlockingStyle {
  if (waits || cycle !== null || recovers) return 'anywhere';
  const blocksOnly = (where: (line: CallLine, next: Line | undefined) => boolean): boolean =>
    lines.every((line, i) => line.kind !== 'call' || !line.target.blocks || where(line, lines[i + 1]));
  if (source === null && blocksOnly(isTailCall)) return 'last';
  return blocksOnly((line) => line === opening) ? 'first' : 'anywhere';
}

export function blockingStyle(unit: Unit): BlockingStyle {
  if (!unit.blocks) return 'never';
  if (!styles.has(unit)) styles.set(unit, findStyle(unit));
  return styles.get(unit)!;
}
