/** `break`, `continue` and `goto`, also out of the closure that the body of a loop over a function is. */
import { LoopState } from '../../runtime/panics/panics';
import type * as ast from '../../syntax/tree/ast';
import type { Entity } from '../../types/entity';
import type { Body } from '../functions/body';
import { statement } from './statements';

/** A statement that `break`, and perhaps `continue`, can name. */
export interface Breakable {
  owner: Body;
  labels: Entity[];
  breakCode: string;
  continueCode: string | null;
}

export interface Jumps {
  breakables: Breakable[];
  /** By label: the code of a `goto` from where the compiler now is. */
  gotos: Map<Entity, { owner: Body; code(): string }>;
}

type Exit = (body: Body) => void;

export interface YieldLoop {
  /** The variable with its `LoopState`. Past those, it tells which of `exits` to take. */
  state: string;
  exits: Exit[];
}

export function newJumps(): Jumps {
  return { breakables: [], gotos: new Map() };
}

/** Emits `exit` in `owner`. From inside a loop over a function, that loop is first left. */
export function leave(body: Body, owner: Body, exit: Exit): void {
  if (body === owner) return exit(body);
  const { state, exits } = body.yieldLoop!;
  exits.push((outer) => leave(outer, owner, exit));
  body.emit(`${state}=${LoopState.broken + exits.length};return false;`);
}

export function withBreakable(body: Body, breakable: Omit<Breakable, 'owner'>, compile: () => void): void {
  body.jumps.breakables.push({ ...breakable, owner: body });
  compile();
  body.jumps.breakables.pop();
}

export function branchStatement(body: Body, { keyword, label }: ast.BranchStmt): void {
  // The cases of a JavaScript switch fall through unless told not to.
  if (keyword === 'fallthrough') return;
  const entity = label && body.info.uses.get(label)!;
  if (keyword === 'goto') {
    const target = body.jumps.gotos.get(entity!)!;
    return leave(body, target.owner, (owner) => owner.emit(target.code()));
  }
  const target = body.jumps.breakables.findLast(({ labels, continueCode }) =>
    entity === null ? keyword === 'break' || continueCode !== null : labels.includes(entity),
  )!;
  leave(body, target.owner, (owner) =>
    owner.emit(keyword === 'break' ? target.breakCode : target.continueCode!),
  );
}

export function unlabeled(body: Body, stmt: ast.Stmt): { labels: Entity[]; inner: ast.Stmt } {
  const labels: Entity[] = [];
  let inner = stmt;
  for (; inner.kind === 'LabeledStmt'; inner = inner.statement) labels.push(body.info.defs.get(inner.label)!);
  return { labels, inner };
}

/** The statements from one target of a `goto` up to the next. */
interface Segment {
  labels: Entity[];
  statements: ast.Stmt[];
  /** The label of the loop around it and all that follows, if a `goto` jumps back to it. */
  loop: string | null;
  name: string;
}

function segmentsOf(body: Body, list: ast.Stmt[]): Segment[] {
  const { gotos } = body.source.facts;
  const segments: Segment[] = [{ labels: [], statements: [], loop: null, name: body.build.newName('S') }];
  for (const stmt of list) {
    const labels = unlabeled(body, stmt).labels.filter((label) => gotos.has(label));
    if (labels.length > 0) {
      const loop = labels.some((label) => gotos.get(label)! > stmt.from) ? body.build.newName('L') : null;
      segments.push({ labels, statements: [], loop, name: body.build.newName('S') });
    }
    segments.at(-1)!.statements.push(stmt);
  }
  return segments;
}

/**
 * A jump back continues a loop that starts at the label, so the variables after it are made anew. A jump
 * forward notes its target and leaves its segment, and the segments on the way are skipped.
 */
export function statementsWithGotos(body: Body, list: ast.Stmt[]): void {
  const segments = segmentsOf(body, list);
  if (segments.length === 1) return list.forEach((stmt) => statement(body, stmt));
  const target = body.hold('0');
  let current = 0;
  segments.forEach(({ labels, loop }, index) => {
    const code = (): string =>
      index <= current ? `continue ${loop};` : `${target}=${index};break ${segments[current].name};`;
    for (const label of labels) body.jumps.gotos.set(label, { owner: body, code });
  });
  for (const [index, { loop, name, statements }] of segments.entries()) {
    current = index;
    if (loop !== null) {
      body.emit(`${loop}:for(;;){`);
      body.openScope();
    }
    body.emit(`${name}:if(${target}<=${index}){${target}=0;`);
    for (const stmt of statements) statement(body, stmt);
    body.emit('}');
  }
  for (const { loop } of segments) {
    if (loop === null) continue;
    body.closeScope();
    body.emit('break}');
  }
}
