/** A checked program, indexed for the questions that translating asks. */
import type { CheckedProgram, Info } from '../../../checker/result';
import { isTestFile } from '../../../snippet/chosen-files';
import type * as ast from '../../../syntax/tree/ast';
import { forEachChild, walk } from '../../../syntax/tree/walk';
import { basic } from '../../../types/basic';
import type { Entity, Package } from '../../../types/entity';
import { typeOf, underlying } from '../../../types/resolve';
import type { Interface, Type } from '../../../types/type';

export interface File {
  syntax: ast.SourceFile;
  pkg: Package;
  isTest: boolean;
}

type NodeOf<Kind> = Extract<ast.Node, { kind: Kind }>;

export interface Source {
  program: CheckedProgram;
  info: Info;
  text: string;
  files: File[];
  /** Each before its children. */
  nodes: ast.Node[];
  parents: Map<ast.Node, ast.Node>;
  /** Every identifier of the snippet. */
  words: Set<string>;
  /** A program's types are all known. Anyone may bring new ones to a package without `main`. */
  isWhole: boolean;
}

export function indexSource(program: CheckedProgram): Source {
  const files = program.packages.flatMap(({ pkg, files }) =>
    files.map((syntax) => ({ syntax, pkg, isTest: isTestFile(syntax.path) })),
  );
  const source: Source = {
    program,
    info: program.info,
    text: program.snippet.text,
    files,
    nodes: [],
    parents: new Map(),
    words: new Set(),
    isWhole: program.packages.some(({ pkg }) => pkg.name === 'main'),
  };
  for (const { syntax } of files) {
    walk(syntax, (node) => {
      source.nodes.push(node);
      if (node.kind === 'Ident') source.words.add(node.name);
      forEachChild(node, (child) => source.parents.set(child, node));
    });
  }
  return source;
}

export function nodesOf<Kind extends ast.Node['kind']>(source: Source, kind: Kind): NodeOf<Kind>[] {
  return source.nodes.filter((node): node is NodeOf<Kind> => node.kind === kind);
}

export function contains(outer: ast.Span, inner: ast.Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

export function fileAt({ files }: Source, span: ast.Span): File {
  return files.find(({ syntax }) => contains(syntax, span))!;
}

export function typeAt({ info }: Source, expr: ast.Expr): Type {
  const entity = expr.kind === 'Ident' ? (info.uses.get(expr) ?? info.defs.get(expr)) : undefined;
  return info.operands.get(expr)?.type ?? (entity === undefined ? basic.invalid : typeOf(entity));
}

/** What `Name`, `pkg.Name` or `Name[…]` denotes. */
export function entityAt(source: Source, expr: ast.Expr): Entity | undefined {
  if (expr.kind === 'Paren') return entityAt(source, expr.inner);
  if (expr.kind === 'Index') return entityAt(source, expr.base);
  if (expr.kind === 'Selector') return source.info.uses.get(expr.name);
  return expr.kind === 'Ident' ? source.info.uses.get(expr) : undefined;
}

/** The node that holds this one, parentheses aside. */
export function parentOf({ parents }: Source, node: ast.Node): ast.Node {
  let parent = parents.get(node)!;
  while (parent.kind === 'Paren') parent = parents.get(parent)!;
  return parent;
}

export function enclosing<Kind extends ast.Node['kind']>(
  { parents }: Source,
  node: ast.Node,
  ...kinds: Kind[]
): NodeOf<Kind> | null {
  let outer = parents.get(node);
  while (outer !== undefined && !kinds.includes(outer.kind as Kind)) outer = parents.get(outer);
  return (outer as NodeOf<Kind> | undefined) ?? null;
}

/** Whether the group declares type parameters. */
export function isTypeParamGroup({ parents }: Source, node: ast.Node): node is ast.FieldGroup {
  const owner = parents.get(node);
  const isGeneric = owner?.kind === 'FuncDecl' || owner?.kind === 'TypeSpec';
  return node.kind === 'FieldGroup' && isGeneric && owner.typeParams.includes(node);
}

/** The interface that a type is, or that constrains a type parameter. */
export function interfaceOf(type: Type): Interface | null {
  const under = underlying(type);
  return under.kind === 'interface' ? under : null;
}

export function isFrom(entity: Entity | undefined, path: string): boolean {
  return entity?.place === null && entity.pkg?.path === path;
}
