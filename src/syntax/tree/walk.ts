import type { Expr, Node } from './ast';

type Visit = (node: Node) => void;

function visitAll(nodes: readonly Node[] | null, visit: Visit): void {
  // An iterator is slow in code that is not yet optimized.
  if (nodes) for (let i = 0; i < nodes.length; i++) visit(nodes[i]);
}

/** Visits a node's children in the order of the text. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'Ident':
    case 'BasicLit':
    case 'BadExpr':
    case 'EmptyStmt':
      return;
    case 'CompositeLit':
      if (node.type) visit(node.type);
      return visitAll(node.elements, visit);
    case 'KeyValue':
      visit(node.key);
      return visit(node.value);
    case 'FuncLit':
      visit(node.type);
      return visit(node.body);
    case 'Paren':
      return visit(node.inner);
    case 'Selector':
      visit(node.base);
      return visit(node.name);
    case 'Index':
      visit(node.base);
      return visitAll(node.indices, visit);
    case 'SliceExpr':
      visit(node.base);
      if (node.low) visit(node.low);
      if (node.high) visit(node.high);
      if (node.max) visit(node.max);
      return;
    case 'TypeAssertion':
      visit(node.base);
      if (node.type) visit(node.type);
      return;
    case 'Call':
      visit(node.callee);
      return visitAll(node.args, visit);
    case 'Star':
    case 'Unary':
    case 'IncDecStmt':
      return visit(node.operand);
    case 'Binary':
      visit(node.left);
      return visit(node.right);
    case 'Ellipsis':
      if (node.element) visit(node.element);
      return;
    case 'ArrayType':
      visit(node.length);
      return visit(node.element);
    case 'SliceType':
    case 'ChanType':
      return visit(node.element);
    case 'MapType':
      visit(node.key);
      return visit(node.element);
    case 'FieldGroup':
      visitAll(node.names, visit);
      visit(node.type);
      if (node.tag) visit(node.tag);
      return;
    case 'StructType':
      return visitAll(node.fields, visit);
    case 'FuncType':
      visitAll(node.params, visit);
      return visitAll(node.results, visit);
    case 'MethodSpec':
      visit(node.name);
      return visit(node.type);
    case 'InterfaceType':
      return visitAll(node.elements, visit);
    case 'Block':
      return visitAll(node.statements, visit);
    case 'DeclStmt':
      return visit(node.decl);
    case 'LabeledStmt':
      visit(node.label);
      return visit(node.statement);
    case 'ExprStmt':
      return visit(node.expr);
    case 'SendStmt':
      visit(node.channel);
      return visit(node.value);
    case 'Assignment':
      visitAll(node.left, visit);
      return visitAll(node.right, visit);
    case 'GoStmt':
    case 'DeferStmt':
      return visit(node.call);
    case 'ReturnStmt':
      return visitAll(node.results, visit);
    case 'BranchStmt':
      if (node.label) visit(node.label);
      return;
    case 'IfStmt':
      if (node.init) visit(node.init);
      visit(node.condition);
      visit(node.body);
      if (node.otherwise) visit(node.otherwise);
      return;
    case 'CaseClause':
      visitAll(node.cases, visit);
      return visitAll(node.statements, visit);
    case 'SwitchStmt':
      if (node.init) visit(node.init);
      if (node.tag) visit(node.tag);
      return visitAll(node.clauses, visit);
    case 'TypeSwitchStmt':
      if (node.init) visit(node.init);
      if (node.binding) visit(node.binding);
      visit(node.subject);
      return visitAll(node.clauses, visit);
    case 'CommClause':
      if (node.communication) visit(node.communication);
      return visitAll(node.statements, visit);
    case 'SelectStmt':
      return visitAll(node.clauses, visit);
    case 'ForStmt':
      if (node.init) visit(node.init);
      if (node.condition) visit(node.condition);
      if (node.post) visit(node.post);
      return visit(node.body);
    case 'RangeStmt':
      visitAll(node.variables, visit);
      visit(node.subject);
      return visit(node.body);
    case 'BadStmt':
    case 'BadDecl':
      return visitAll(node.declares, visit);
    case 'ImportSpec':
      if (node.name) visit(node.name);
      return visit(node.path);
    case 'ValueSpec':
      visitAll(node.names, visit);
      if (node.type) visit(node.type);
      return visitAll(node.values, visit);
    case 'TypeSpec':
      visit(node.name);
      visitAll(node.typeParams, visit);
      return visit(node.type);
    case 'ImportDecl':
    case 'ConstDecl':
    case 'VarDecl':
    case 'TypeDecl':
      return visitAll(node.specs, visit);
    case 'FuncDecl':
      visitAll(node.receiver, visit);
      visit(node.name);
      visitAll(node.typeParams, visit);
      visit(node.type);
      if (node.body) visit(node.body);
      return;
    case 'SourceFile':
      if (node.packageName) visit(node.packageName);
      return visitAll(node.decls, visit);
    default:
      node satisfies never;
  }
}

/** Visits in pre-order, without recursion. Returning false skips the node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  const push = (child: Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    let first = pending.length;
    forEachChild(node, push);
    for (let last = pending.length - 1; first < last; first++, last--) {
      const child = pending[first];
      pending[first] = pending[last];
      pending[last] = child;
    }
  }
}

/** A child that holds the offset, or else the first that ends there, as under a cursor after a word. */
function childAt(node: Node, offset: number): Node | null {
  let holding: Node | null = null;
  let touching: Node | null = null;
  forEachChild(node, (child) => {
    if (child.from <= offset && offset < child.to) holding ??= child;
    else if (child.to === offset) touching ??= child;
  });
  return holding ?? touching;
}

/** The nodes around an offset, outermost first, starting with the root. A node's end counts as in it. */
export function pathTo(root: Node, offset: number): Node[] {
  const path: Node[] = [];
  for (let node: Node | null = root; node; node = childAt(node, offset)) path.push(node);
  return path;
}

export function unparen(expr: Expr): Expr {
  while (expr.kind === 'Paren') expr = expr.inner;
  return expr;
}
