/** From an offset to what the checker knows about it. */
import type { CheckedProgram } from '../checker/result';
import type { Ident, Node, SourceFile, Span } from '../syntax/tree/ast';
import { pathTo } from '../syntax/tree/walk';
import type { Entity, Package } from '../types/entity';
import { type Qualifier, relativeTo } from '../types/print';

/** A copy: a node is no plain data, and moves with the next edit. */
export function spanOf({ from, to }: Span): Span {
  return { from, to };
}

export function touches(a: Span, b: Span): boolean {
  return a.from <= b.to && b.from <= a.to;
}

export function fileAt(program: CheckedProgram, offset: number): SourceFile | undefined {
  return program.snippet.files.find((file) => file.from <= offset && offset <= file.to);
}

export function packageOf(program: CheckedProgram, file: SourceFile | undefined): Package | null {
  return program.packages.find(({ files }) => files.some((other) => other === file))?.pkg ?? null;
}

export function packageAt(program: CheckedProgram, offset: number): Package | null {
  return packageOf(program, fileAt(program, offset));
}

/** Prints names as they read in the package at the offset. */
export function qualifierAt(program: CheckedProgram, offset: number): Qualifier {
  return relativeTo(packageAt(program, offset));
}

/** The nodes around the offset, innermost first. */
export function nodesAt(program: CheckedProgram, offset: number): Node[] {
  const file = fileAt(program, offset);
  return file === undefined ? [] : pathTo(file, offset).reverse();
}

/** What the identifier denotes; of an embedded field, its type. `parent` is the node that holds it. */
export function entityOf({ info }: CheckedProgram, name: Ident, parent?: Node): Entity | undefined {
  const entity = info.uses.get(name) ?? info.defs.get(name);
  if (entity !== undefined || parent?.kind !== 'TypeSwitchStmt' || parent.binding !== name) return entity;
  // Each clause declares a variable of its own. That of `default` has the subject's type.
  const clause = parent.clauses.find(({ cases }) => cases === null) ?? parent.clauses[0];
  return info.implicits.get(clause);
}

/** What the innermost node denotes: a name, or the path of an import. */
export function entityAt(program: CheckedProgram, [node, parent]: Node[]): Entity | undefined {
  if (node?.kind === 'Ident') return entityOf(program, node, parent);
  if (parent?.kind !== 'ImportSpec') return undefined;
  return parent.name === null ? program.info.implicits.get(parent) : program.info.defs.get(parent.name);
}

/** The declared field or method, also when this one has type arguments or `self` filled in. */
export function originOf(entity: Entity): Entity {
  return entity.kind === 'field' || entity.kind === 'method' ? (entity.origin ?? entity) : entity;
}
