/** What `selfplay check` prints. Scripts depend on both forms: see docs/cli.md. */
import type { CheckResult } from '../api/types';
import type { Hint, Problem } from '../service/protocol';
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

/** In a post, an error may be one that its line is marked to have. */
type Finding = Problem & { expected?: boolean };

interface Findings {
  problems: Finding[];
  hints: Hint[];
}

function labelOf({ severity, expected }: PrintedProblem): string {
  if (expected) return 'expected: ';
  return severity === 'error' ? '' : `${severity}: `;
}

export type PrintedProblem = Omit<Finding, 'code' | 'to'>;

/** A problem starts at the margin; all its further lines start with a tab. */
export function problemLines(input: Input, problems: PrintedProblem[]): string {
  const placeAt = placesIn(input);
  const place = (offset: number): string => placeText(placeAt(offset));
  const entries = problems.map((problem) => {
    const { from, message, notes, related } = problem;
    const entry = [
      `${place(from)}: ${labelOf(problem)}${message}`,
      ...notes.map((note) => `note: ${note}`),
      ...related.map((other) => `${place(other.from)}: ${other.message}`),
    ];
    return `${entry.join('\n').replace(/\n(?!\t)/g, '\n\t')}\n`;
  });
  return printable(entries.join(''));
}

export function placedFindings(input: Input, { problems, hints }: Findings): Omit<CheckResult, 'ok'> {
  const placeAt = placesIn(input);
  const positionAt = (offset: number): Position => {
    const { line, column } = placeAt(offset);
    return { line, column };
  };
  const diagnostics = problems.map(({ from, to, severity, code, message, notes, expected }) => {
    const { line: endLine, column: endColumn } = positionAt(to);
    return {
      ...positionAt(from),
      endLine,
      endColumn,
      severity,
      code,
      message,
      notes,
      ...(expected !== undefined && { expected }),
    };
  });
  const placed = hints.map((hint) => ({
    ...positionAt(hint.from),
    name: hint.name,
    type: hint.type,
  }));
  return { diagnostics, hints: placed };
}

export function jsonLine(input: Input, findings: Findings, file: string = input.name): string {
  return `${JSON.stringify({ file, ...placedFindings(input, findings) })}\n`;
}
