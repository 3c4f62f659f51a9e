/** What a function does with its variables and labels, which decides how they are represented. */
import type { Info } from '../../checker/result';
import type * as ast from '../../syntax/tree/ast';
import { unparen, walk } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';
import { isTypeParam } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { orderWatcher } from '../expressions/order';
import { LONGEST_STEP } from '../integers/kinds';

export type Change = 'up' | 'down' | 'both' | 'any';

export interface Facts {
  /** Assigned as a whole after its declaration. */
  reassigned: Set<Entity>;
  /** A field or element of it is assigned. */
  modified: Set<Entity>;
  /** Its address is taken, or that of a part. */
  addressed: Set<Entity>;
  captured: Set<Entity>;
  /** Assigned the result of `*`, `^` or `<<` on itself, as a hash is. */
  mixed: Set<Entity>;
  /** Of a reassigned variable: whether it only ever takes small steps, and which way. */
  changes: Map<Entity, Change>;
  /** By label: the offset of the last `goto` to it. */
  gotos: Map<Entity, number>;
  /** The bodies of the functions with a `defer` statement. */
  deferring: Set<ast.Node>;
  /** Expressions to evaluate before the calls that follow them. */
  early: Set<ast.Node>;
}

const cache = new WeakMap<ast.Node, Facts>();

/** The variable whose own memory the expression denotes all or a part of. */
function rootOf(expr: ast.Expr, info: Info): Entity | undefined {
  for (let node = unparen(expr); ; node = unparen(node.base)) {
    if (node.kind === 'Ident') return info.uses.get(node);
    if (node.kind === 'Selector') {
      if (info.selections.get(node)?.indirect ?? true) return undefined;
    } else if (node.kind !== 'Index' || !mayBeArray(node.base, info)) return undefined;
  }
}

function mayBeArray(expr: ast.Expr, info: Info): boolean {
  const type = info.operands.get(expr)?.type;
  return type !== undefined && (isTypeParam(type) || underlying(type).kind === 'array');
}

function noteWrite(facts: Facts, target: ast.Expr, info: Info, change: Change = 'any'): void {
  const root = rootOf(target, info);
  if (root === undefined) return;
  if (unparen(target).kind !== 'Ident') return void facts.modified.add(root);
  facts.reassigned.add(root);
  const earlier = facts.changes.get(root) ?? change;
  facts.changes.set(
    root,
    earlier === change ? change : earlier === 'any' || change === 'any' ? 'any' : 'both',
  );
}

function changeBy({ operator, right }: ast.Assignment, info: Info): Change {
  const step = operator === '+' || operator === '-' ? info.operands.get(right[0])?.value : null;
  if (step?.kind !== 'int' || step.value < 0n || step.value > LONGEST_STEP) return 'any';
  return operator === '+' ? 'up' : 'down';
}

function noteAddress(facts: Facts, operand: ast.Expr, info: Info): void {
  const root = rootOf(operand, info);
  if (root !== undefined) facts.addressed.add(root);
}

const WRAPPING = new Set(['+', '-', '*', '^', '|', '<<', '>>']);
const MIXING = new Set(['*', '^', '<<']);

/** Multiplying by a small constant is how indices and digits are computed, and seldom overflows. */
function mixesWell(operator: string, other: ast.Expr, info: Info): boolean {
  const constant = info.operands.get(other)?.value;
  if (operator === '^' || constant?.kind !== 'int') return MIXING.has(operator);
  return operator === '*' ? constant.value > 16n : operator === '<<' && constant.value > 4n;
}

function noteMixing(facts: Facts, { left, operator, right }: ast.Assignment, info: Info): void {
  const variable = left[0].kind === 'Ident' ? (info.defs.get(left[0]) ?? info.uses.get(left[0])) : undefined;
  const isPlain = operator === '=' || operator === ':=';
  if (variable === undefined || left.length > 1 || !(isPlain || WRAPPING.has(operator))) return;
  const isItself = (expr: ast.Expr): boolean => expr.kind === 'Ident' && info.uses.get(expr) === variable;
  let feedsBack = mixesWell(operator, right[0], info);
  walk(right[0], (node) => {
    if (node.kind !== 'Binary' || info.operands.get(node)?.mode === 'constant') return node.kind === 'Paren';
    feedsBack ||= isItself(node.left) && mixesWell(node.operator, node.right, info);
    feedsBack ||= isItself(node.right) && node.operator !== '<<' && mixesWell(node.operator, node.left, info);
    return WRAPPING.has(node.operator);
  });
  if (feedsBack) facts.mixed.add(variable);
}

function noteNode(facts: Facts, node: ast.Node, info: Info): void {
  switch (node.kind) {
    case 'Assignment':
      for (const target of node.left) noteWrite(facts, target, info, changeBy(node, info));
      return noteMixing(facts, node, info);
    case 'IncDecStmt':
      return noteWrite(facts, node.operand, info, node.operator === '++' ? 'up' : 'down');
    case 'RangeStmt':
      return node.variables.forEach((target) => noteWrite(facts, target, info));
    case 'Unary':
      if (node.operator === '&') noteAddress(facts, node.operand, info);
      return;
    case 'SliceExpr':
      if (mayBeArray(node.base, info)) noteAddress(facts, node.base, info);
      return;
    case 'Selector': {
      const selection = info.selections.get(node);
      if (selection?.kind !== 'method-value' || selection.member.kind !== 'method') return;
      if (selection.member.pointerReceiver && !selection.indirect) noteAddress(facts, node.base, info);
      return;
    }
    case 'BranchStmt':
      if (node.keyword === 'goto') facts.gotos.set(info.uses.get(node.label!)!, node.from);
      return;
    default:
  }
}

/** Of a function's declaration or a package-level value, with the function literals inside. */
export function factsOf(root: ast.FuncDecl | ast.Expr, info: Info): Facts {
  const known = cache.get(root);
  if (known !== undefined) return known;
  const facts = noFacts();
  const functions: (ast.FuncDecl | ast.FuncLit)[] = [];
  const owners = new Map<Entity | undefined, ast.Node | undefined>();
  const noteOrder = orderWatcher(facts.early, info);
  walk(root, (node) => {
    noteOrder(node);
    while (functions.length > 0 && functions.at(-1)!.to <= node.from) functions.pop();
    if (node.kind === 'FuncDecl' || node.kind === 'FuncLit') functions.push(node);
    else if (node.kind === 'DeferStmt') facts.deferring.add(functions.at(-1)!.body!);
    else if (node.kind !== 'Ident') noteNode(facts, node, info);
    else if (info.defs.has(node)) owners.set(info.defs.get(node), functions.at(-1));
    else {
      const entity = info.uses.get(node);
      if (entity?.kind === 'var' && owners.get(entity) !== functions.at(-1)) facts.captured.add(entity);
    }
  });
  cache.set(root, facts);
  return facts;
}

function noFacts(): Facts {
  return {
    reassigned: new Set(),
    modified: new Set(),
    addressed: new Set(),
    captured: new Set(),
    mixed: new Set(),
    changes: new Map(),
    gotos: new Map(),
    deferring: new Set(),
    early: new Set(),
  };
}
