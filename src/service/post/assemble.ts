/** The whole program of a block, as an ordinary snippet. */
import type { CheckedProgram, Diagnostic } from '../../checker/result';
import type { Dialect } from '../../dialects';
import type { Fragment } from '../../snippet/post/fragment';
import { isStatement } from '../../snippet/post/part';
import { type Layout, layOut, pieceAt } from '../../snippet/post/layout';
import { type Plan, planFor } from '../../snippet/post/plan';
import { setUpFor } from '../../snippet/post/set-up';
import { type Piece, resolve, type Story } from '../../snippet/post/story';
import type { StandardLibrary } from '../../stdlib/library';
import { highlight } from '../../syntax/highlight';
import { applyEdits } from '../editing/edits';
import type { Snippet, Span } from '../protocol';
import { isExcused } from './excuses';
import { impliedImports } from './implied-imports';
import { isPrinted, mend, missingBodies } from './mend';

export interface Assembled extends Snippet {
  /** It has no error, and nothing that it calls is left out. */
  isWhole: boolean;
}

export interface Workshop {
  library: StandardLibrary;
  story: Story;
  hiddenBlocks: Set<number>;
  /** As an ordinary snippet. */
  check(snippet: Snippet): Promise<CheckedProgram>;
}

/** Leaving one piece out may break those that needed it. Longer chains stay as errors. */
const MAX_ROUNDS = 5;

function errorsOf({ diagnostics }: CheckedProgram): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** It has statements or a `main`, and neither dots among the statements nor an open end. */
export function hasSomethingToRun({ kind, parts, gaps, closers }: Fragment): boolean {
  const isInDeclaration = ({ from }: Span): boolean =>
    parts.some((part) => !isStatement(part) && part.code.from < from && from < part.code.to);
  return (
    kind === 'files' ||
    (gaps.every(isInDeclaration) &&
      closers.length === 0 &&
      parts.some(
        (part) => (isStatement(part) && part.surround === null) || part.declares[0]?.name === 'main',
      ))
  );
}

function hasDots({ fragment, part }: Piece): boolean {
  return fragment.gaps.some(({ from }) => part.from <= from && from < part.to);
}

/** Whether the program names a function that has only a stand-in for its body. */
function callsLeftOut(program: CheckedProgram, layout: Layout, leftOut: Set<Piece | undefined>): boolean {
  const names = new Set([...leftOut].map((piece) => piece?.part.declares.at(0)?.name.split('.').at(-1)));
  if (names.has('main')) return true;
  return [...program.info.uses].some(
    ([{ name, from }, { kind, place }]) =>
      (kind === 'func' || kind === 'method') &&
      place !== null &&
      names.has(name) &&
      !leftOut.has(pieceAt(layout, from)),
  );
}

/** A variable that moved to package level gets its value before any statement has run. */
function startsTooEarly(story: Story, plan: Plan): boolean {
  const variablesOf = (piece: Piece): (Piece | undefined)[] =>
    [...piece.part.uses.keys()]
      .map((name) => resolve(story, name, piece, plan.view)?.piece)
      .filter((other) => other?.isStatement);
  return [...plan.hoisted].some((hoisted) => {
    const read = variablesOf(hoisted);
    const before = plan.pieces.filter(
      (piece) => piece.isStatement && !plan.hoisted.has(piece) && piece.order < hoisted.order,
    );
    return before.some((piece) => variablesOf(piece).some((variable) => read.includes(variable)));
  });
}

export async function assemble(workshop: Workshop, block: number, dialect: Dialect): Promise<Assembled> {
  const { library, story, hiddenBlocks, check } = workshop;
  const stubbed = new Set<Piece>();
  const dropped = new Set<Piece>();
  let prints = false;

  for (let round = 1; ; round++) {
    const wishes = { hasBody: (piece: Piece) => !stubbed.has(piece), dropped };
    const plan = planFor(story, block, { ...wishes, extra: setUpFor(story, block, wishes, hiddenBlocks) });
    if (prints && !plan.owners.has('fmt')) plan.unknown.set('fmt', new Set(['Println']));
    const layout = layOut(plan, await impliedImports(library, plan.unknown), 'read');
    const program = await check({ text: layout.text, dialect });

    const before = stubbed.size + dropped.size + Number(prints);
    const edits = missingBodies(program);
    const leftOut = new Set([...stubbed, ...edits.map(({ from }) => pieceAt(layout, from - 1))]);
    for (const error of errorsOf(program)) {
      const piece = pieceAt(layout, error.from);
      const excused = isExcused(program, error, layout);
      const mends = excused ? mend(program, error) : [];
      const isBodiless = excused && piece?.part.kind === 'func' && /body/.test(error.message);
      if (piece === undefined || isBodiless) continue;
      if (mends.length > 0 && (piece.block === block || error.code !== 'wrong-value-count')) {
        edits.push(...mends);
        prints ||= isPrinted(error);
        if (error.code === 'missing-return') leftOut.add(piece);
      } else if (piece.block !== block) {
        (piece.part.body !== null && !stubbed.has(piece) ? stubbed : dropped).add(piece);
      }
    }
    if (before < stubbed.size + dropped.size + Number(prints) && round < MAX_ROUNDS) continue;

    for (const piece of plan.pieces) if (piece.part.kind === 'func' && hasDots(piece)) leftOut.add(piece);
    const text = tidy(applyEdits(layout.text, edits));
    const isWhole =
      !callsLeftOut(program, layout, leftOut) &&
      !startsTooEarly(story, plan) &&
      errorsOf(edits.length === 0 ? program : await check({ text, dialect })).length === 0;
    return { text, dialect, isWhole };
  }
}

/** The lines that speak to Selfplay, and blank lines that came together or stand at the edge of a block. */
const CLUTTER = [
  /^[ \t]*\/\/ ?(?:---cut---|selfplay:).*\n/gm,
  /(?<=\n\n|\{\n)\n+|(?<=[^\n]\n)\n+(?=\t*\}\n)/g,
];

function tidy(program: string): string {
  return CLUTTER.reduce((text, clutter) => {
    const strings = highlight(text).filter(({ from }) => text[from] === '`');
    return text.replace(clutter, (match, at: number) =>
      strings.some(({ from, to }) => from < at && at < to) ? match : '',
    );
  }, program);
}
