/** Type inference: typed arguments first, then constraints, then untyped constants. */
import type { Span } from '../../syntax/tree/ast';
import { hasInvalidPart, mentions } from '../../types/components';
import { firstFailingMethod, type MethodVerdict, type Unsatisfied } from '../../types/implements';
import { defaultType, isInterface, isInvalid, isUntyped, widerUntyped } from '../../types/predicates';
import { constraintInterface, constraintOf, unalias, underlying } from '../../types/resolve';
import { substitute } from '../../types/substitute';
import { coreType, hasSelf, typeSetOf } from '../../types/type-set';
import type { Interface, Type, TypeParam } from '../../types/type';
import type { Context } from '../context';
import { type Message, msg } from '../diagnostics/message';
import { isNil } from '../operands/operand';
import { type Details, positionText, relatedAt, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { methodFailureText } from '../diagnostics/satisfaction';
import { bindingOf, newUnifier, type Unifier, unify } from './unify';
import { allows } from '../versions';

export interface Equation {
  parameter: Type;
  argument: Operand;
  /** The argument's type for messages: a generic function's still has its type parameters. */
  shown: Type;
  /** Set when the "argument" is in fact the variable that a generic function is assigned to. */
  assignedTo: Message | null;
}

export interface InferenceProblem {
  unknowns: TypeParam[];
  /** The explicit type argument of each unknown, or null. */
  written: (Type | null)[];
  equations: Equation[];
  at: Span;
  /** What each error message starts with. */
  prefix: Message;
}

interface Failure {
  at: Span;
  message: Message;
  details?: Details;
}

/** A type argument for each unknown, or null after an error. Constraints are verified separately. */
export function infer(ctx: Context, problem: InferenceProblem): Type[] | null {
  const { unknowns, written, equations } = problem;
  if (equations.some(({ parameter }) => isInvalid(parameter))) return null;
  const unifier = newUnifier(unknowns, written, allows(ctx, 'inferenceFromMethods'));
  const failure =
    learnFromTypedArguments(unifier, problem) ??
    learnFromConstraints(unifier, problem) ??
    learnFromUntypedArguments(unifier, problem);
  if (failure !== null) {
    report(ctx, failure.at, 'inference-failed', msg`${problem.prefix}${failure.message}`, failure.details);
    return null;
  }
  const solution = solved(unifier);
  const open = unknowns[solution.indexOf(null)];
  if (open === undefined) return solution as Type[];
  const place = open.entity?.place ?? null;
  const declared = place === null ? '' : msg` (declared at ${positionText(ctx, place)})`;
  report(ctx, problem.at, 'cannot-infer', msg`${problem.prefix}cannot infer ${open.name}${declared}`, {
    related: relatedAt(place, `${open.name} is declared here`),
    isFollowOn: hasBrokenPart(problem),
  });
  return null;
}

/** What has an error might have told the type argument. */
function hasBrokenPart({ unknowns, equations }: InferenceProblem): boolean {
  return (
    equations.some(({ parameter, argument }) => hasInvalidPart(parameter) || hasInvalidPart(argument.type)) ||
    unknowns.some((param) => typeSetOf(constraintInterface(param)).damaged)
  );
}

/** The type with what is known so far filled in. */
function soFar({ unknowns, bindings }: Unifier, type: Type): Type {
  return substitute(
    type,
    unknowns,
    bindings.map((binding, i) => binding.type ?? unknowns[i]),
  );
}

function learnFromTypedArguments(
  unifier: Unifier,
  { unknowns, written, equations }: InferenceProblem,
): Failure | null {
  const explicit = written.some((type) => type !== null)
    ? written.map((type, i) => type ?? unknowns[i])
    : null;
  for (const equation of equations) {
    const { argument } = equation;
    if (isUntyped(argument.type)) continue;
    const parameter =
      explicit === null ? equation.parameter : substitute(equation.parameter, unknowns, explicit);
    if (!mentions(parameter, unknowns) && !mentions(argument.type, unknowns)) continue;
    if (!unify(unifier, parameter, argument.type, 'assignment')) {
      const message = mismatchText(unifier, { ...equation, parameter });
      return { at: argument.expr, message, details: methodAtFault(unifier, parameter, argument) };
    }
  }
  return null;
}

function mismatchText(unifier: Unifier, { parameter, argument, shown, assignedTo }: Equation): Message {
  const subject = msg`type ${shown} of ${assignedTo ?? argument.expr}`;
  if (unifier.bindings.every(({ type }) => type === null)) {
    const names = listOf(unifier.unknowns.map(({ name }) => name));
    return msg`${subject} does not match ${parameter} (cannot infer ${names})`;
  }
  const inferred = soFar(unifier, parameter);
  if (inferred === parameter) return msg`${subject} does not match ${parameter}`;
  return assignedTo === null
    ? msg`${subject} does not match inferred type ${inferred} for ${parameter}`
    : msg`inferred type ${inferred} for ${parameter} does not match ${subject}`;
}

function firstUnmatchedMethod(unifier: Unifier, subject: Type, target: Interface): MethodVerdict | null {
  return firstFailingMethod(subject, target, (have, want) => unify(unifier, want, have, 'exact'));
}

/** Go's message does not say which method keeps an argument from matching a generic interface. */
function methodAtFault(unifier: Unifier, parameter: Type, { type: subject, expr }: Operand): Details {
  if (!isInterface(parameter)) return {};
  const target = soFar(unifier, parameter);
  const verdict = firstUnmatchedMethod(unifier, subject, underlying(target) as Interface);
  if (verdict === null) return {};
  return { cause: { kind: 'unsatisfied', failure: { kind: 'method', verdict, subject, target }, expr } };
}

function listOf(names: string[]): string {
  return names.length <= 2 ? names.join(' and ') : `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}`;
}

/** Each constraint may reveal type arguments that others need, so this repeats while it learns. */
function learnFromConstraints(unifier: Unifier, { unknowns, at }: InferenceProblem): Failure | null {
  const countOpen = (): number => unifier.bindings.filter(({ type }) => type === null).length;
  for (let open = Infinity; countOpen() < open;) {
    open = countOpen();
    for (const param of unknowns) {
      const failure = learnFromConstraint(unifier, param);
      if (failure !== null) return { at, ...failure };
    }
  }
  return null;
}

function learnFromConstraint(unifier: Unifier, param: TypeParam): Omit<Failure, 'at'> | null {
  const constraint = constraintInterface(param);
  const { terms, methods, damaged } = typeSetOf(constraint);
  // Of `yaml.Text | string` with a broken import only `string` is left, which is not the whole truth.
  if (damaged && terms !== null) return null;
  const binding = bindingOf(unifier, param)!;
  const known = binding.type;
  const exact = terms?.length === 1 && !terms[0].tilde ? terms[0].type : null;
  if (known === null) {
    binding.type = exact;
    return null;
  }
  const unsatisfied = msg`${param} (type ${known}) does not satisfy ${constraintOf(param)}`;
  const core = terms === null ? null : (exact ?? coreType(param));
  if (core !== null && !unify(unifier, known, core, 'loose')) return { message: unsatisfied };
  // A type that came from the constraint itself, like the `*T` of `interface{ *T; M() }`, has no methods yet.
  if (methods.length === 0 || (known === exact && mentions(known, unifier.unknowns))) return null;

  const verdict = firstUnmatchedMethod(unifier, known, constraint);
  if (verdict === null) return null;
  // With nothing left to infer, verifying the constraint says the same about `self` more plainly.
  if (hasSelf(constraint) && unifier.bindings.every(({ type }) => type !== null)) return null;
  const failure: Unsatisfied = { kind: 'method', verdict, subject: known, target: constraintOf(param) };
  return {
    message: msg`${unsatisfied} ${methodFailureText(known, verdict)}`,
    details: { cause: { kind: 'unsatisfied', failure, expr: null } },
  };
}

function learnFromUntypedArguments(unifier: Unifier, { equations }: InferenceProblem): Failure | null {
  const kinds = new Map<Type, Type>();
  for (const { parameter, argument } of equations) {
    if (!isUntyped(argument.type) || isNil(argument) || bindingOf(unifier, parameter)?.type !== null)
      continue;
    const earlier = kinds.get(unalias(parameter)) ?? argument.type;
    const wider = widerUntyped(earlier, argument.type);
    if (wider === null) {
      const message = msg`mismatched types ${earlier} and ${argument.type} (cannot infer ${parameter})`;
      return { at: argument.expr, message };
    }
    kinds.set(unalias(parameter), wider);
  }
  for (const [param, kind] of kinds) bindingOf(unifier, param)!.type = defaultType(kind);
  return null;
}

/** Inferred types may mention other unknowns. Those that stay open, or are circular, become null. */
function solved({ unknowns, bindings }: Unifier): (Type | null)[] {
  const solution: (Type | null)[] = unknowns.map(() => null);
  for (let progress = true; progress;) {
    progress = false;
    bindings.forEach(({ type }, i) => {
      if (type === null || solution[i] !== null) return;
      const open = unknowns.filter((_, j) => solution[j] === null);
      if (mentions(type, open)) return;
      solution[i] = substitute(type, unknowns, solution as Type[]);
      progress = true;
    });
  }
  return solution;
}
