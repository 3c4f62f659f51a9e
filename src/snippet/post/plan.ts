/** Which pieces of a post make up the program of one block. */
import type { FreeName } from './names';
import { declarationFor, type Piece, resolve, type Story, type Version } from './story';

export interface Wishes {
  /** The bodies of other blocks' functions, which checking can do without. */
  hasBody(piece: Piece): boolean;
  /** Pieces to have, with what they need, though the block does not ask for them. */
  extra: Piece[];
  /** Methods to do without. */
  dropped: Set<Piece>;
}

export interface Plan {
  view: number;
  /** The block's own and all that they need, in the order of the post. */
  pieces: Piece[];
  hasBody(piece: Piece): boolean;
  /** The statements whose variables a function uses, and so must be declared outside of any. */
  hoisted: Set<Piece>;
  /** The declaration that has each name at package level. Imports are among them. */
  owners: Map<string, Version>;
  /** The variables of statements that something uses. */
  used: Set<Version>;
  /** The names that the post does not declare, with what is selected from them. */
  unknown: Map<string, Set<string>>;
}

function usesOf(piece: Piece, withBody: boolean): [string, FreeName][] {
  return [...piece.part.uses].filter(([, use]) => withBody || !use.isOnlyInBody);
}

/** A method that was written for a version of the type that differs in kind is gone with it. */
function methodsOf(story: Story, type: Version, view: number): Version[] {
  return [...(story.methods.get(type.declared.name) ?? [])]
    .flatMap((name) => declarationFor(story, name, view) ?? [])
    .filter(({ declared }) => declared.typeParams === type.declared.typeParams);
}

export function planFor(story: Story, view: number, wishes: Wishes): Plan {
  const hasBody = (piece: Piece): boolean => piece.block === view || wishes.hasBody(piece);
  const plan: Plan = {
    view,
    pieces: [],
    hasBody,
    hoisted: new Set(),
    owners: new Map(),
    used: new Set(),
    unknown: new Map(),
  };
  const included = new Set<Piece>();
  const pending: Piece[] = [];

  function include(piece: Piece): void {
    if (included.size < included.add(piece).size) pending.push(piece);
  }

  function need(version: Version, user: Piece): void {
    const { piece, declared } = version;
    const isAtPackageLevel = !piece.isStatement || !user.isStatement || plan.hoisted.has(user);
    if (isAtPackageLevel && (plan.owners.get(declared.name) ?? version) !== version) return;
    if (isAtPackageLevel) plan.owners.set(declared.name, version);
    if (piece.isStatement) plan.used.add(version);
    if (isAtPackageLevel && piece.isStatement && plan.hoisted.size < plan.hoisted.add(piece).size)
      pending.push(piece);
    if (piece.part.kind !== 'import') include(piece);
  }

  function follow(piece: Piece): void {
    for (const declared of piece.isStatement ? [] : piece.part.declares) {
      const version = declarationFor(story, declared.name, view);
      if (version?.piece !== piece) continue;
      need(version, piece);
      if (piece.part.kind !== 'type') continue;
      for (const method of methodsOf(story, version, view)) {
        if (!wishes.dropped.has(method.piece)) include(method.piece);
      }
    }
    for (const [name, { members, isOnlyKey }] of usesOf(piece, hasBody(piece))) {
      const version = resolve(story, name, piece, view);
      if (version === undefined)
        plan.unknown.set(name, new Set([...(plan.unknown.get(name) ?? []), ...members]));
      else if (!isOnlyKey || version.piece.part.kind === 'const') need(version, piece);
    }
  }

  [...story.pieces[view], ...wishes.extra].forEach(include);
  // The list grows as it is read. The block's own pieces come first, and so have first pick of names.
  for (const piece of pending) follow(piece);
  plan.pieces = [...included].sort((a, b) => a.order - b.order);
  return plan;
}

/** For completion: all that the block could name. */
export function piecesInSight(story: Story, view: number): Piece[] {
  const user = { block: view, order: Infinity, isStatement: true };
  return [...story.versions.keys()]
    .filter((name) => !name.includes('.'))
    .flatMap((name) => resolve(story, name, user, view)?.piece ?? [])
    .filter(({ part }) => part.kind !== 'import');
}
