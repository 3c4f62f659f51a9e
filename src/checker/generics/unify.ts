/** Type unification, by the rules in the appendix of the Go specification. */
import { type Comparison, identical, matchStructure } from '../../types/identity';
import { firstFailingMethod } from '../../types/implements';
import { isInterface } from '../../types/predicates';
import { unalias, underlying } from '../../types/resolve';
import { hasStraySelf } from '../../types/self';
import { sameTerms } from '../../types/terms';
import { coreType, typeSetOf } from '../../types/type-set';
import type { Alias, Interface, Type, TypeParam } from '../../types/type';
import { MAX_UNIFICATION_DEPTH } from '../limits';

/** `assignment` is loose at the top level and exact for elements. */
export type Matching = 'exact' | 'loose' | 'assignment';

/** What is known of a type parameter. Joined type parameters share one. */
interface Binding {
  type: Type | null;
}

export interface Unifier {
  unknowns: readonly TypeParam[];
  bindings: Binding[];
  depth: number;
  /** An interface unifies with a type that has its methods, and not only with its own like. */
  byMethods: boolean;
}

export function newUnifier(
  unknowns: readonly TypeParam[],
  known: readonly (Type | null)[] = [],
  byMethods: boolean = true,
): Unifier {
  return { unknowns, bindings: unknowns.map((_, i) => ({ type: known[i] ?? null })), depth: 0, byMethods };
}

export function bindingOf(unifier: Unifier, type: Type): Binding | null {
  const actual = unalias(type);
  return actual.kind === 'typeParam' ? (unifier.bindings[unifier.unknowns.indexOf(actual)] ?? null) : null;
}

interface Attempt extends Comparison {
  unifier: Unifier;
  /** The matching of elements. */
  elements: Matching;
}

export function unify(unifier: Unifier, x: Type, y: Type, matching: Matching): boolean {
  const elements = matching === 'assignment' ? 'exact' : matching;
  const attempt: Attempt = {
    unifier,
    elements,
    match: unifyElements,
    ignoreTags: false,
    steps: 0,
    assumed: null,
  };
  return unifyAs(attempt, x, y, matching);
}

function unifyElements(attempt: Attempt, x: Type, y: Type): boolean {
  const { elements } = attempt;
  return unifyAs(elements === 'assignment' ? { ...attempt, elements: 'exact' } : attempt, x, y, elements);
}

function unifyAs(attempt: Attempt, x: Type, y: Type, matching: Matching): boolean {
  if (x === y || unalias(x) === unalias(y)) return true;
  const { unifier } = attempt;
  if (unifier.depth >= MAX_UNIFICATION_DEPTH) return false;
  unifier.depth++;
  const left = bindingOf(unifier, x);
  const right = bindingOf(unifier, y);
  let result: boolean;
  if (left !== null && right !== null) result = join(attempt, left, right, matching);
  else if (left !== null) result = bind(attempt, left, y, matching);
  else if (right !== null) result = bind(attempt, right, x, matching);
  else result = unifyUnbound(attempt, unalias(x), unalias(y), matching);
  unifier.depth--;
  return result;
}

function join(attempt: Attempt, left: Binding, right: Binding, matching: Matching): boolean {
  if (left === right) return true;
  if (left.type !== null && right.type !== null) return bind(attempt, left, right.type, matching);
  left.type ??= right.type;
  const { unifier } = attempt;
  unifier.bindings = unifier.bindings.map((binding) => (binding === right ? left : binding));
  return true;
}

function isDefined(type: Type): boolean {
  return unalias(type).kind === 'named';
}

function bind(attempt: Attempt, binding: Binding, type: Type, matching: Matching): boolean {
  const known = binding.type;
  if (known === null) {
    // `Clone() T` learns nothing from an interface's `Clone() self`: self matches only self.
    if (hasStraySelf(type)) return false;
    binding.type = type;
    return true;
  }
  if (!unifyAs(attempt, known, type, matching)) return false;

  // Both fit. Which one to keep must not depend on the order of the arguments.
  if (isInterface(known) !== isInterface(type)) return false;
  if (isInterface(known)) {
    if (isDefined(known) && isDefined(type)) return identical(known, type);
    const methodCount = (of: Type): number => typeSetOf(underlying(of) as Interface).methods.length;
    if (methodCount(known) !== methodCount(type)) return false;
  }
  if (matching !== 'exact' && !isDefined(known) && (isDefined(type) || isDirectedChannel(type)))
    binding.type = type;
  return true;
}

function isDirectedChannel(type: Type): boolean {
  const under = underlying(type);
  return under.kind === 'chan' && under.direction !== 'both';
}

type Unaliased = Exclude<Type, Alias>;

function isLiteral({ kind }: Unaliased): boolean {
  return kind !== 'named' && kind !== 'typeParam' && kind !== 'interface';
}

function unifyUnbound(attempt: Attempt, x: Unaliased, y: Unaliased, matching: Matching): boolean {
  if (matching !== 'exact') {
    if (x.kind === 'named' && isLiteral(y) && !isInterface(x)) x = underlying(x);
    else if (y.kind === 'named' && isLiteral(x) && !isInterface(y)) y = underlying(y);
    if (isInterface(x) || isInterface(y)) {
      if (attempt.unifier.byMethods) return unifyByMethods(attempt.unifier, x, y);
      if (x.kind === 'interface' || y.kind === 'interface')
        return matchStructure(attempt, underlying(x), underlying(y));
    }
    if (x.kind === 'named' && y.kind === 'named' && matching === 'assignment') {
      // Type arguments are not elements: they match as loosely as the instances themselves.
      const loosely: Attempt = { ...attempt, elements: matching };
      return matchStructure(loosely, x, y);
    }
    if (x.kind === 'chan' && y.kind === 'chan') return unifyElements(attempt, x.element, y.element);
  }
  if (x.kind !== 'typeParam' && y.kind !== 'typeParam') return matchStructure(attempt, x, y);
  if (x.kind === 'typeParam' && x.selfOf !== null) return matchStructure(attempt, x, y);

  // A type parameter of the enclosing declaration stands for its core type.
  const [param, other] = x.kind === 'typeParam' ? [x, y] : [y, x];
  const core = coreType(param);
  return core !== null && unify(attempt.unifier, core, other, 'assignment');
}

/** At least one is an interface, and the other must have its methods; `self` is filled in first. */
function unifyByMethods(unifier: Unifier, x: Type, y: Type): boolean {
  let [wanted, subject] = isInterface(x) ? [x, y] : [y, x];
  if (isInterface(subject)) {
    const left = typeSetOf(underlying(wanted) as Interface);
    const right = typeSetOf(underlying(subject) as Interface);
    if (left.comparable !== right.comparable || !sameTerms(left.terms, right.terms)) return false;
    if (left.methods.length > right.methods.length) [wanted, subject] = [subject, wanted];
  }
  const matches = (have: Type, want: Type): boolean => unify(unifier, want, have, 'exact');
  return firstFailingMethod(subject, underlying(wanted) as Interface, matches) === null;
}
