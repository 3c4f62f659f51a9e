/** Checks one block among what it needs of the others, and gives the findings in the block's own offsets. */
import { checkSnippet, importPaths } from '../../checker/check';
import type { CheckedProgram } from '../../checker/result';
import type { Dialect } from '../../dialects';
import { parseSnippet } from '../../snippet/parse';
import type { Fragment } from '../../snippet/post/fragment';
import { type Layout, layOut, pieceAt, spanInBlock, verbatim } from '../../snippet/post/layout';
import { planFor } from '../../snippet/post/plan';
import type { Piece, Story } from '../../snippet/post/story';
import type { StandardLibrary } from '../../stdlib/library';
import { parseFiles } from '../../syntax/parse';
import { analyze } from '../analysis';
import type { Analysis, Problem, Span } from '../protocol';
import { isExcused, markPartialTypes } from './excuses';
import { impliedImports } from './implied-imports';

export interface Checked {
  program: CheckedProgram;
  /** In the offsets of the file. */
  analysis: Analysis;
  /** Those of its problems that are no fault in a fragment. */
  excused: Set<Problem>;
}

export interface BlockFindings extends Analysis {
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
  { text, wrapper }: Layout,
  { kind }: Fragment,
  dialect: Dialect,
): Promise<Checked> {
  const parsed = kind === 'files' ? parseSnippet(text) : parseFiles([{ path: 'prog.go', text }]);
  markPartialTypes(parsed);
  await library.load(importPaths(parsed));
  const program = checkSnippet(parsed, { dialect, importer: library.importer });
  const analysis = await analyze({ library, check: async () => program }, { text, dialect });
  const excuses = program.diagnostics.filter((diagnostic) => isExcused(program, diagnostic, wrapper));
  const keys = new Set(excuses.map(({ from, message }) => `${from} ${message}`));
  const excused = new Set(analysis.problems.filter(({ from, message }) => keys.has(`${from} ${message}`)));
  return { program, analysis, excused };
}

/** A bracket that the block leaves open is missed only in the text that was put after it. */
function placeOf(layout: Layout, block: number, problem: Problem, isSyntax: boolean): Span | null {
  const span = spanInBlock(layout, problem);
  if (span !== null || !isSyntax) return span;
  const before = layout.places.findLast(({ from }) => from <= problem.from)?.piece;
  const piece = pieceAt(layout, problem.from) ?? before;
  return piece?.block === block ? { from: piece.part.code.to, to: piece.part.code.to } : null;
}

export function findingsIn(
  layout: Layout,
  block: number,
  { program, analysis, excused }: Checked,
): BlockFindings {
  const own = <Place extends Span>(places: Place[]): Place[] =>
    places.flatMap((place) => {
      const span = spanInBlock(layout, place);
      return span === null ? [] : { ...place, ...span };
    });
  const syntaxOffsets = new Set(program.snippet.problems.map(({ from }) => from));
  const placed = (problem: Problem): Problem[] => {
    const span = placeOf(layout, block, problem, syntaxOffsets.has(problem.from));
    // The file's name and lines would mean nothing to a reader.
    const message = problem.message.replace(/ at prog\.go:\d+:\d+| at line \d+/, '');
    return span === null ? [] : [{ ...problem, ...span, message, related: own(problem.related) }];
  };
  const byOffset = (a: Span, b: Span): number => a.from - b.from;
  return {
    problems: analysis.problems
      .filter((problem) => !excused.has(problem))
      .flatMap(placed)
      .sort(byOffset),
    excused: [...excused].flatMap(placed),
    hints: own(analysis.hints).sort(byOffset),
    selfMarks: own(analysis.selfMarks).sort(byOffset),
    queries: own(analysis.queries).map((query) => ({
      ...query,
      target: query.target && spanInBlock(layout, query.target),
    })),
  };
}
