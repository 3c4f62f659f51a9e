/** A checked program, indexed for the questions that the rewrites ask of it. */
import { groupBy } from '../../checker/graph';
import { importSpecs, pathOf } from '../../checker/declarations/imports';
import type { CheckedProgram } from '../../checker/result';
import { indexLines, lineAt } from '../../syntax/lines';
import type { Call, Expr, Ident, Node, SourceFile, Span } from '../../syntax/tree/ast';
import { forEachChild, unparen, walk } from '../../syntax/tree/walk';
import { basic } from '../../types/basic';
import type { Entity } from '../../types/entity';
import { typeText } from '../../types/print';
import { typeOf } from '../../types/resolve';
import type { Type, TypeParam } from '../../types/type';

export type NodeOf<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;

export interface Survey extends CheckedProgram {
  text: string;
  /** In the order of the text. */
  all<Kind extends Node['kind']>(kind: Kind): NodeOf<Kind>[];
  /** The node that holds it, looking through parentheses. */
  parentOf(node: Node): Node;
  enclosing<Kind extends Node['kind']>(node: Node, ...kinds: Kind[]): NodeOf<Kind> | null;
  /** Uses of a member of a generic type count as uses of the declared member. */
  usesOf(entity: Entity): Ident[];
  typeAt(expr: Expr): Type;
  textOf(span: Span): string;
  lineOf(span: Span): number;
}

export function declarationOf(entity: Entity): Entity {
  return entity.kind === 'field' || entity.kind === 'method' ? (entity.origin ?? entity) : entity;
}

export function surveyOf(program: CheckedProgram): Survey {
  const { text, files } = program.snippet;
  const parents = new Map<Node, Node>();
  const nodes: Node[] = [];
  for (const file of files) {
    walk(file, (node) => {
      nodes.push(node);
      const holder = node.kind === 'Paren' ? parents.get(node)! : node;
      forEachChild(node, (child) => parents.set(child, holder));
    });
  }
  const byKind = groupBy(nodes, ({ kind }) => kind);
  const uses = groupBy(program.info.uses.keys(), (name) => declarationOf(program.info.uses.get(name)!));
  const lines = indexLines(text);
  return {
    ...program,
    text,
    all: <Kind extends Node['kind']>(kind: Kind) => (byKind.get(kind) ?? []) as NodeOf<Kind>[],
    parentOf: (node) => parents.get(node)!,
    enclosing<Kind extends Node['kind']>(node: Node, ...kinds: Kind[]) {
      let outer = parents.get(node);
      while (outer !== undefined && !kinds.includes(outer.kind as Kind)) outer = parents.get(outer);
      return (outer ?? null) as NodeOf<Kind> | null;
    },
    usesOf: (entity) => (uses.get(entity) ?? []).filter((name) => parents.has(name)),
    typeAt: (expr) => program.info.operands.get(expr)?.type ?? basic.invalid,
    textOf: ({ from, to }) => text.slice(from, to),
    lineOf: ({ from }) => lineAt(lines, from),
  };
}

export function isWithin(inner: Span, outer: Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

/** The identifier that names `F` in `F`, `pkg.F`, `x.F` or `F[T]`. */
function nameIn(expr: Expr): Ident | null {
  const inner = unparen(expr);
  if (inner.kind === 'Index') return nameIn(inner.base);
  if (inner.kind === 'Selector') return inner.name;
  return inner.kind === 'Ident' ? inner : null;
}

export function entityIn({ info }: CheckedProgram, expr: Expr): Entity | null {
  const name = nameIn(expr);
  const entity = name && info.uses.get(name);
  return entity ? declarationOf(entity) : null;
}

/** The expression that a name stands at the end of: itself, or `pkg.Name`. */
export function referenceAt(survey: Survey, name: Ident): Expr {
  const parent = survey.parentOf(name);
  return parent.kind === 'Selector' && parent.name === name ? parent : name;
}

/** The call of which the expression is the function. */
export function callOf(survey: Survey, callee: Expr): Call | null {
  const parent = survey.parentOf(callee);
  if (parent.kind === 'Index' && unparen(parent.base) === callee) return callOf(survey, parent);
  return parent.kind === 'Call' && unparen(parent.callee) === callee ? parent : null;
}

export function typeParamsOf(entity: Entity | null | undefined): TypeParam[] {
  if (entity?.kind !== 'type' && entity?.kind !== 'func' && entity?.kind !== 'method') return [];
  const type = typeOf(entity);
  return 'typeParams' in type ? type.typeParams : [];
}

/** The type as the file around the node has to write it. */
export function writtenAt(survey: Survey, type: Type, node: Node): string {
  const file = survey.enclosing(node, 'SourceFile') as SourceFile;
  const home = survey.packages.find(({ files }) => files.includes(file))?.pkg;
  return typeText(type, (pkg) => {
    const name = importSpecs(file).find((spec) => pathOf(spec) === pkg.path)?.name?.name ?? pkg.name;
    return pkg === home || name === '.' ? '' : name;
  });
}
