/** Putting the findings of all packages together. */
import type { SourceFile } from '../../syntax/tree/ast';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { Checker } from '../context';
import { MAX_DIAGNOSTICS } from '../limits';
import { concludePackage } from './package';
import type { CheckedProgram, Diagnostic } from '../result';

export interface PackageState {
  checker: Checker;
  files: SourceFile[];
}

/** What it takes to go on with a program, kept out of its public shape. */
export const packageStates = new WeakMap<CheckedProgram, PackageState[]>();

export function assembleProgram(
  { snippet, dialect, info }: Pick<CheckedProgram, 'snippet' | 'dialect' | 'info'>,
  states: PackageState[],
): CheckedProgram {
  const conclusions = states.map(({ checker, files }) => concludePackage(checker, files));
  const program: CheckedProgram = {
    snippet,
    dialect,
    info,
    packages: states.map(({ checker, files }, i) => ({
      pkg: checker.pkg,
      files,
      initializers: conclusions[i].initializers,
    })),
    diagnostics: finalDiagnostics(
      snippet,
      conclusions.flatMap(({ diagnostics }) => diagnostics),
    ),
  };
  packageStates.set(program, states);
  return program;
}

function finalDiagnostics({ problems, brokenSpans }: ParsedSnippet, found: Diagnostic[]): Diagnostic[] {
  const all: Diagnostic[] = [
    ...problems.map((problem) => ({ ...problem, related: [], cause: null, isFollowOn: false })),
    ...found.filter(({ from }) => !brokenSpans.some((span) => span.from <= from && from <= span.to)),
  ];
  const hasOrigin = all.some(({ severity, isFollowOn }) => severity === 'error' && !isFollowOn);
  const seen = new Set<string>();
  const diagnostics = all
    .filter(({ isFollowOn }) => !(hasOrigin && isFollowOn))
    .filter(({ from, message }) => seen.size < seen.add(`${from} ${message}`).size)
    .sort((a, b) => a.from - b.from);
  if (diagnostics.length <= MAX_DIAGNOSTICS) return diagnostics;
  const { from, to } = diagnostics[MAX_DIAGNOSTICS];
  const message = `too many errors: only ${MAX_DIAGNOSTICS} are shown`;
  const notice: Diagnostic = {
    from,
    to,
    severity: 'error',
    code: 'too-many-errors',
    message,
    notes: [],
    related: [],
    cause: null,
    fix: null,
    isFollowOn: false,
  };
  return [...diagnostics.slice(0, MAX_DIAGNOSTICS), notice];
}
