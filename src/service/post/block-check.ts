/** Checks one block among what it needs of the others, and gives the findings in the block's own offsets. */
import { checkSnippet, importPaths } from '../../checker/check';
import type { CheckedProgram } from '../../checker/result';
import type { Dialect } from '../../dialects';
import { parseSnippet } from '../../snippet/parse';
import type { Fragment } from '../../snippet/post/fragment';
import { type Layout, layOut, pieceAt, spanInBlock, verbatim } from '../../snippet/post/layout';
import { planFor } from '../../snippet/post/plan';
import { isContinued, type Piece, type Story } from '../../snippet/post/story';
import type { StandardLibrary } from '../../stdlib/library';
import { parseFiles } from '../../syntax/parse';
import { analyze } from '../analysis';
import type { Analysis, Problem, Span } from '../protocol';
import { isExcused, isHeldAgainstProgram, markPartialTypes } from './excuses';
import { impliedImports } from './implied-imports';

export interface Checked {
  program: CheckedProgram;
  /** In the offsets of the file. */
  analysis: Analysis;
}

export interface BlockFindings extends Analysis {
  /** The errors that are no fault in a fragment. */
  excused: Problem[];
}

export async function layOutBlock(
  library: StandardLibrary,
  story: Story,
  fragment: Fragment,
  block: number,
  extra: Piece[] = [],
): Promise<Layout> {
  if (fragment.kind === 'files') return verbatim(fragment.text);
  const plan = planFor(story, block, { hasBody: () => false, extra, dropped: new Set() });
  return layOut(plan, await impliedImports(library, plan.unknown), 'check');
}

export async function checkLayout(
  library: StandardLibrary,
  { text }: Layout,
  { kind }: Fragment,
  dialect: Dialect,
): Promise<Checked> {
  const parsed = kind === 'files' ? parseSnippet(text) : parseFiles([{ path: 'prog.go', text }]);
  markPartialTypes(parsed);
  await library.load(importPaths(parsed));
  const program = checkSnippet(parsed, { dialect, importer: library.importer });
  return { program, analysis: await analyze({ library, check: async () => program }, { text, dialect }) };
}

function keyOf({ from, message }: { from: number; message: string }): string {
  return `${from} ${message}`;
}

export function findingsIn(
  layout: Layout,
  story: Story,
  fragment: Fragment,
  { program, analysis }: Checked,
): BlockFindings {
  const own = <Place extends Span>(places: Place[]): Place[] =>
    places
      .flatMap((place) => {
        const span = spanInBlock(layout, place);
        return span === null ? [] : { ...place, ...span };
      })
      .sort((a, b) => a.from - b.from);
  const isHeld = fragment.kind === 'fragment' ? () => false : isHeldAgainstProgram(program, story);
  const excuses = new Set(
    program.diagnostics
      .filter((found) => spanInBlock(layout, found) && !isHeld(found) && isExcused(program, found, layout))
      .map(keyOf),
  );
  const syntaxErrors = new Set(program.snippet.problems.map(keyOf));
  const problems: Problem[] = [];
  const excused: Problem[] = [];
  for (const problem of analysis.problems) {
    const isSyntax = syntaxErrors.has(keyOf(problem));
    const span =
      spanInBlock(layout, problem) ?? (isSyntax ? endOfOwnPiece(layout, fragment, problem.from) : null);
    if (span === null) continue;
    const isLeftOpen =
      isSyntax &&
      (fragment.breaksOff
        ? /^expected '[})]'/.test(problem.message)
        : problem.message.startsWith("expected '}'") && isContinued(story, fragment));
    // The file's name and lines would mean nothing to a reader.
    const message = problem.message.replace(/ at prog\.go:\d+:\d+$| at line \d+$/, '');
    // An expression may stand alone to be looked at.
    const isShownAlone = problem.code === 'vet-unusedresult' && pieceAt(layout, problem.from)?.isStatement;
    const list = isLeftOpen || isShownAlone || excuses.has(keyOf(problem)) ? excused : problems;
    list.push({ ...problem, ...span, message, related: own(problem.related) });
  }
  const queries = own(analysis.queries).map((query) => ({
    ...query,
    target: query.target && spanInBlock(layout, query.target),
  }));
  return { problems, excused, hints: own(analysis.hints), selfMarks: own(analysis.selfMarks), queries };
}

/** A bracket that the block leaves open is missed only in the text that was put after it. */
function endOfOwnPiece({ places }: Layout, fragment: Fragment, offset: number): Span | null {
  const piece = places.findLast(({ from }) => from <= offset)?.piece;
  return piece?.fragment === fragment ? { from: piece.part.code.to, to: piece.part.code.to } : null;
}
