/** What `selfplay check` prints. Scripts depend on both forms: see docs/cli.md. */
import type { Analysis, Problem } from '../service/protocol';
import type { Position } from '../syntax/lines';
import type { Input } from './input';
import { placesIn, placeText } from './places';

/** Messages quote the snippet, which must not get to steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** A problem starts at the margin; all its further lines start with a tab. */
export function problemLines(input: Input, problems: Problem[]): string {
  const placeAt = placesIn(input);
  const place = (offset: number): string => placeText(placeAt(offset));
  const entries = problems.map(({ from, severity, message, notes, related }) => {
    const entry = [
      `${place(from)}: ${severity === 'error' ? '' : `${severity}: `}${message}`,
      ...notes.map((note) => `note: ${note}`),
      ...related.map((other) => `${place(other.from)}: ${other.message}`),
    ];
    return `${entry.join('\n').replace(/\n(?!\t)/g, '\n\t')}\n`;
  });
  return printable(entries.join(''));
}

export function jsonLine(
  input: Input,
  { problems, hints }: Pick<Analysis, 'problems' | 'hints'>,
  file: string = input.name,
): string {
  const placeAt = placesIn(input);
  const positionAt = (offset: number): Position => {
    const { line, column } = placeAt(offset);
    return { line, column };
  };
  const diagnostics = problems.map(({ from, to, severity, code, message, notes }) => {
    const { line: endLine, column: endColumn } = positionAt(to);
    return { ...positionAt(from), endLine, endColumn, severity, code, message, notes };
  });
  const placed = hints.map((hint) => ({
    ...positionAt(hint.from),
    name: hint.name,
    type: hint.type,
  }));
  return `${JSON.stringify({ file, diagnostics, hints: placed })}\n`;
}
