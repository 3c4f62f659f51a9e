/** Which names a piece of code takes from outside itself. It goes by syntax alone. */
import type { Decl, Expr, FieldGroup, FuncType, Ident, Node, Span, Stmt } from '../../syntax/tree/ast';
import { unparen, walk } from '../../syntax/tree/walk';

export interface FreeName {
  /** What is selected from it: `Println` of `fmt.Println`. */
  members: Set<string>;
  /** Every use is the key of a literal, where it may be the name of a field. */
  isOnlyKey: boolean;
  /** Every use is in the body of a declared function. */
  isOnlyInBody: boolean;
}

function identsAmong(exprs: Expr[]): Ident[] {
  return exprs.filter((expr) => expr.kind === 'Ident');
}

function namesOf(groups: FieldGroup[]): Ident[] {
  return groups.flatMap(({ names }) => names);
}

function variablesOf({ params, results }: FuncType): Ident[] {
  return namesOf([...params, ...results]);
}

/** The names that a declaration or statement adds to the scope around it. */
export function declaredBy(node: Decl | Stmt | null): Ident[] {
  switch (node?.kind) {
    case 'DeclStmt':
      return declaredBy(node.decl);
    case 'Assignment':
      return node.operator === ':=' ? identsAmong(node.left) : [];
    case 'ConstDecl':
    case 'VarDecl':
      return node.specs.flatMap(({ names }) => names);
    case 'TypeDecl':
      return node.specs.map(({ name }) => name);
    case 'FuncDecl':
      return [node.name];
    case 'BadDecl':
    case 'BadStmt':
      return node.declares;
    default:
      return [];
  }
}

/** Of the receiver `*List[E]`: `List` and `E`. */
export function receiverParts(receiver: FieldGroup[] | null): { base: Ident | null; typeParams: Ident[] } {
  const written = receiver?.at(0)?.type;
  let type = written && unparen(written);
  if (type?.kind === 'Star') type = unparen(type.operand);
  const typeParams = type?.kind === 'Index' ? identsAmong(type.indices) : [];
  if (type?.kind === 'Index') type = type.base;
  return { base: type?.kind === 'Ident' ? type : null, typeParams };
}

type Binding = [names: Ident[], scope: Span];

function bindingsIn(statements: (Stmt | null)[], { to }: Span): Binding[] {
  return statements.map((statement) => {
    const isType = statement?.kind === 'DeclStmt' && statement.decl.kind === 'TypeDecl';
    return [declaredBy(statement), { from: (isType ? statement.from : statement?.to) ?? to, to }];
  });
}

/** The names that the node declares for its own parts. */
export function bindingsOf(node: Node): Binding[] {
  switch (node.kind) {
    case 'Block':
    case 'CaseClause':
      return bindingsIn(node.statements, node);
    case 'CommClause':
      return bindingsIn([node.communication, ...node.statements], node);
    case 'IfStmt':
    case 'ForStmt':
    case 'SwitchStmt':
      return bindingsIn([node.init], node);
    case 'TypeSwitchStmt':
      return [
        ...bindingsIn([node.init], node),
        [node.binding ? [node.binding] : [], { from: node.subject.to, to: node.to }],
      ];
    case 'RangeStmt':
      return node.defines ? [[identsAmong(node.variables), node.body]] : [];
    case 'FuncLit':
      return [[variablesOf(node.type), node.body]];
    case 'TypeSpec':
      return [[namesOf(node.typeParams), node]];
    case 'FuncDecl':
      return [
        [[...namesOf(node.typeParams), ...receiverParts(node.receiver).typeParams], node],
        [[...namesOf(node.receiver ?? []), ...variablesOf(node.type)], node.body ?? node.name],
      ];
    default:
      return [];
  }
}

/** The node's children that are names but no uses, beside those that it binds. */
function labelsOf(node: Node): (Ident | null)[] {
  if (node.kind === 'Selector' || node.kind === 'MethodSpec') return [node.name];
  if (node.kind === 'LabeledStmt' || node.kind === 'BranchStmt') return [node.label];
  return node.kind === 'FieldGroup' ? node.names : [];
}

/** `roots` follow one another, and what they declare is not in scope for them. */
export function freeNames(roots: (Decl | Stmt)[]): Map<string, FreeName> {
  const free = new Map<string, FreeName>();
  const noUses = new Set<Node | null>(roots.flatMap(declaredBy));
  const parents = new Map<Node, Node>();

  const scopes = new Map<string, Span[]>();

  function isBound({ name, from }: Ident): boolean {
    const spans = scopes.get(name) ?? [];
    while (spans.length > 0 && spans.at(-1)!.to < from) spans.pop();
    return spans.some((scope) => scope.from <= from && from <= scope.to);
  }

  function use(name: Ident, root: Node): void {
    const parent = parents.get(name);
    const entry = free.get(name.name) ?? { members: new Set(), isOnlyKey: true, isOnlyInBody: true };
    free.set(name.name, entry);
    if (parent?.kind === 'Selector' && parent.name.name !== '') entry.members.add(parent.name.name);
    entry.isOnlyKey &&= parent?.kind === 'KeyValue';
    entry.isOnlyInBody &&= root.kind === 'FuncDecl' && root.body !== null && name.from > root.body.from;
  }

  for (const root of roots) {
    walk(root, (node) => {
      if (node.kind === 'Ident' && !noUses.has(node) && node.name !== '_' && !isBound(node)) use(node, root);
      if (node.kind === 'Selector') parents.set(node.base, node);
      if (node.kind === 'KeyValue') parents.set(node.key, node);
      for (const label of labelsOf(node)) noUses.add(label);
      for (const [names, scope] of bindingsOf(node)) {
        for (const name of names) {
          noUses.add(name);
          if (!scopes.has(name.name)) scopes.set(name.name, []);
          scopes.get(name.name)!.push(scope);
        }
      }
    });
  }
  return free;
}
