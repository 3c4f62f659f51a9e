/** The blocks of a post taken together: which declaration a name means, and where. */
import { lineStart } from '../../syntax/lines';
import type { Fragment } from './fragment';
import { type Declared, isStatement, type Part } from './part';

/** A part at its place in the post. */
export interface Piece {
  part: Part;
  fragment: Fragment;
  block: number;
  /** Among all the pieces of the post. */
  order: number;
  /** It belongs inside a function, and what it declares is seen only from there on. */
  isStatement: boolean;
}

/** One declaration of a name. */
export interface Version {
  piece: Piece;
  declared: Declared;
}

export interface Story {
  /** By block. */
  pieces: Piece[][];
  /** In the order of the post. */
  versions: Map<string, Version[]>;
  /** By the name of a type, those of its methods: `Type.Method`. */
  methods: Map<string, Set<string>>;
}

/** A post that quotes `type error interface` or `func len(v Type) int` explains them, and replaces nothing. */
const QUOTED =
  /^(?:any|bool|byte|comparable|error|int|rune|string|append|cap|clear|close|copy|delete|len|make|new|panic|recover|min|max)$/;

function isSeenFrom({ piece, declared: { name } }: Version, block: number, story: Story): boolean {
  if (piece.block === block) return true;
  const { fragment, part } = piece;
  if ((fragment.kind === 'program' && part.kind !== 'import') || fragment.isUnterminated) return false;
  if (story.pieces[block][0]?.fragment.kind === 'program') return false;
  return !((part.kind === 'type' || (part.kind === 'func' && part.body === null)) && QUOTED.test(name));
}

function versionsSeen(story: Story, name: string, block: number): Version[] {
  return story.versions.get(name)?.filter((version) => isSeenFrom(version, block, story)) ?? [];
}

/** The block's own declaration, or else the nearest above, or else the first below. Statements count for none. */
export function declarationFor(story: Story, name: string, block: number): Version | undefined {
  const versions = versionsSeen(story, name, block).filter(({ piece }) => !piece.isStatement);
  const nearest =
    versions.find(({ piece }) => piece.block === block) ??
    versions.findLast(({ piece }) => piece.block < block);
  if (nearest !== undefined) return nearest;
  // The text after a whole program speaks of that program, not of a later version.
  const isInProgramAbove = story.versions
    .get(name)
    ?.some(({ piece }) => piece.block < block && piece.fragment.kind === 'program');
  return isInProgramAbove ? undefined : versions.at(0);
}

/**
 * What `name` means where `user` has it, as read from the block `view`. A variable stays the one
 * that the user's block meant, while a declaration is replaced by the version that `view` sees.
 */
export function resolve(
  story: Story,
  name: string,
  user: Omit<Piece, 'part' | 'fragment'>,
  view: number,
): Version | undefined {
  const versions = versionsSeen(story, name, user.block);
  const own = versions.filter(({ piece }) => piece.block === user.block);
  const nearest =
    own.findLast(({ piece }) => piece.isStatement && piece.order < user.order) ??
    own.find(({ piece }) => !piece.isStatement || !user.isStatement) ??
    versions.findLast(({ piece }) => piece.block < user.block);
  return nearest?.piece.isStatement ? nearest : declarationFor(story, name, view);
}

/** `x := 1`, then `// or`, then `x := 2`: a comment between two declarations of a name offers the second in place of the first. */
export function isAlternative({ part, fragment }: Pick<Piece, 'part' | 'fragment'>): boolean {
  const earlier = fragment.parts.findLast(
    (other) =>
      other.from < part.from &&
      other.declares.some(({ name }) => name !== '_' && part.declares.some((own) => own.name === name)),
  );
  return earlier !== undefined && /^[ \t]*\/[/*]/m.test(fragment.text.slice(earlier.to, part.code.from));
}

/** The next block is indented further, and so goes on inside the brackets that this one leaves open. */
export function isContinued({ pieces }: Story, fragment: Fragment): boolean {
  const block = pieces.findIndex(([first]) => first?.fragment === fragment);
  const [own, next] = pieces
    .slice(block, block + 2)
    .map(([first]) => first && first.part.code.from - lineStart(first.fragment.text, first.part.code.from));
  return next > own;
}

function addVersions(story: Story, piece: Piece): void {
  for (const declared of piece.part.declares) {
    const { name } = declared;
    if (name === '_') continue;
    if (!story.versions.has(name)) story.versions.set(name, []);
    story.versions.get(name)!.push({ piece, declared });
    const dot = name.indexOf('.');
    if (dot <= 0) continue;
    const type = name.slice(0, dot);
    story.methods.set(type, (story.methods.get(type) ?? new Set<string>()).add(name));
  }
}

export function readStory(fragments: Fragment[]): Story {
  const story: Story = { pieces: [], versions: new Map(), methods: new Map() };
  let order = 0;
  for (const [block, fragment] of fragments.entries()) {
    const hasStatements = fragment.kind === 'fragment' && fragment.parts.some(isStatement);
    story.pieces.push([]);
    for (const part of fragment.parts) {
      const piece: Piece = { part, fragment, block, order: order++, isStatement: true };
      story.pieces[block].push(piece);
      const needsVariable = (): boolean =>
        [...part.uses].some(
          ([name, use]) => !use.isOnlyKey && resolve(story, name, piece, block)?.piece.isStatement,
        );
      piece.isStatement = isStatement(part) || (part.kind === 'var' && (hasStatements || needsVariable()));
      addVersions(story, piece);
    }
  }
  return story;
}
