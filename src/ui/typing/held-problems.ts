import type { Problem } from '../../service/protocol';
import { lineStart } from '../../syntax/lines';

/**
 * The problems that were on show already. Half a statement is blamed on other lines too, so all new
 * ones wait. On the line of `typedAt`, a changed message makes a problem new: `undefined: f`, `undefined: fo`.
 */
export function stillShown(problems: Problem[], shown: Problem[], text: string, typedAt: number): Problem[] {
  const typedLine = lineStart(text, typedAt);
  const keyOf = ({ from, code, message }: Problem): string => {
    const line = lineStart(text, from);
    return `${line} ${line === typedLine ? message : code}`;
  };
  const known = new Set(shown.map(keyOf));
  return problems.filter((problem) => known.has(keyOf(problem)));
}
