/** What has to run before a block's statements, though they name none of it. */
import { planFor, type Wishes } from './plan';
import { type Piece, resolve, type Story } from './story';

/** A `return` at the top of an earlier block would end the program before the block that is run. */
function runs({ isStatement, part, fragment }: Piece): boolean {
  if (!isStatement) return part.kind === 'func' && part.declares[0]?.name === 'init';
  return part.surround === null && !/^return\b/.test(fragment.text.slice(part.code.from, part.code.to));
}

/**
 * The statements of the hidden blocks above, and of those that have to do with a variable of the
 * program: `s.Push(1)` declares nothing, yet the next block counts on it.
 */
export function setUpFor(
  story: Story,
  view: number,
  wishes: Omit<Wishes, 'extra'>,
  hiddenBlocks: Set<number>,
): Piece[] {
  if (story.pieces[view][0]?.fragment.kind !== 'fragment') return [];
  let waiting = story.pieces
    .slice(0, view)
    .map((pieces) => pieces.filter((piece) => runs(piece) && !wishes.dropped.has(piece)))
    .filter(([first]) => first?.fragment.kind === 'fragment' && !first.fragment.isUnterminated);
  const extra: Piece[] = [];
  for (;;) {
    const { pieces } = planFor(story, view, { ...wishes, extra });
    const variables = new Set(pieces.filter(({ part }) => part.kind === 'var' || part.kind === 'define'));
    const touchesVariable = (piece: Piece): boolean =>
      variables.has(piece) ||
      [...piece.part.uses].some(
        ([name, use]) => !use.isOnlyKey && variables.has(resolve(story, name, piece, view)?.piece as Piece),
      );
    const joining = waiting.filter(
      (block) => hiddenBlocks.has(block[0].block) || block.some(touchesVariable),
    );
    if (joining.length === 0) return extra;
    extra.push(...joining.flat());
    waiting = waiting.filter((block) => !joining.includes(block));
  }
}
