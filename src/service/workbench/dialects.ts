/** The same snippet under the rules of each dialect. */
import type { CheckedProgram, Diagnostic } from '../../checker/result';
import type { StandardLibrary } from '../../stdlib/library';
import { indexLines, lineAt, lineEnd } from '../../syntax/lines';
import { byDialect, DIALECTS } from '../../dialects';
import type { DialectComparison, DialectDifference } from '../protocol';
import { checkAfresh } from '../session';

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export async function compareDialects(
  library: StandardLibrary,
  program: CheckedProgram,
): Promise<DialectComparison> {
  const { text } = program.snippet;
  const lines = indexLines(text);
  const comparison: DialectComparison = { verdicts: [], differences: [] };
  const messagesByLine = new Map<number, DialectDifference['messages']>();
  for (const dialect of DIALECTS) {
    const { diagnostics } =
      dialect === program.dialect ? program : await checkAfresh(library, { text, dialect });
    const errors = diagnostics.filter(isError);
    comparison.verdicts.push({ dialect, errors: errors.length });
    for (const { from, message } of errors) {
      const line = lineAt(lines, from);
      const messages = messagesByLine.get(line) ?? byDialect((): string[] => []);
      messages[dialect].push(message);
      messagesByLine.set(line, messages);
    }
  }
  for (const [line, messages] of [...messagesByLine].sort(([a], [b]) => a - b)) {
    if (new Set(DIALECTS.map((dialect) => messages[dialect].join('\n'))).size === 1) continue;
    const start = lines.starts[line - 1];
    const whole = text.slice(start, lineEnd(text, start)).trimEnd();
    const to = start + whole.length;
    const code = whole.trimStart();
    comparison.differences.push({ from: to - code.length, to, line, text: code, messages });
  }
  return comparison;
}
