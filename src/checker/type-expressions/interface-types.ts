/** Interface literals and the unions in them. */
import type { Expr, InterfaceType, MethodSpec, Span } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import { newInterface, newMethod } from '../../types/create';
import type { Method } from '../../types/entity';
import { identical } from '../../types/identity';
import { MAX_UNION_TERMS } from '../../types/limits';
import { nameKey } from '../../types/names';
import { comparableType } from '../../types/predeclared';
import { isInterface, isTypeParam } from '../../types/predicates';
import { termsText } from '../../types/print';
import { typeOf, unalias, underlying } from '../../types/resolve';
import { embeddedMethod } from '../../types/self';
import { overlap } from '../../types/terms';
import { termsOfUnion, typeSetOf, whyConstraintOnly } from '../../types/type-set';
import type { Interface, Term, Type, Underlying, Union } from '../../types/type';
import { type Context, placeOf, validateLater } from '../context';
import { record } from '../expressions/expressions';
import { type Message, msg } from '../diagnostics/message';
import { operand } from '../operands/operand';
import { relatedAt, report } from '../diagnostics/report';
import { newScope } from '../scope';
import { insideElement, insideMethod } from '../self/placement';
import { resolveSignature } from './signatures';
import { resolveType } from './type-expressions';
import { allows, requireFeature, versionNote } from '../versions';
import { adviceOnClash } from '../self/advice';
import { refuseAnonymousCycle } from '../building/types';

export function resolveInterface(ctx: Context, expr: InterfaceType): Interface {
  const result = newInterface();
  result.damaged = expr.damaged;
  const embeddedAt: Expr[] = [];
  const methodsAt: MethodSpec[] = [];
  for (const element of expr.elements) {
    if (element.kind !== 'MethodSpec') {
      result.embedded.push(resolveElement(insideElement(ctx, result, element), element));
      embeddedAt.push(element);
    } else if (element.name.name === '_') {
      report(ctx, element.name, 'invalid-blank', 'methods must have a unique non-blank name');
    } else {
      result.methods.push(resolveMethod(insideMethod(ctx, result, element), element));
      methodsAt.push(element);
    }
  }
  validateLater(ctx, () => reportDuplicateMethods(ctx, result, methodsAt, embeddedAt));
  if (!allows(ctx, 'generics')) validateLater(ctx, () => dropConstraintElements(ctx, result, embeddedAt));
  if (result.embedded.length > 0) refuseAnonymousCycle(ctx, expr, result);
  return result;
}

/** Before generics, an interface could embed only interfaces of methods. */
function dropConstraintElements(ctx: Context, { embedded }: Interface, embeddedAt: Expr[]): void {
  embedded.forEach((type, i) => {
    const what = newerElement(underlying(type), embeddedAt[i]);
    if (what === null) return;
    requireFeature(ctx, embeddedAt[i], 'generics', msg`embedding ${what} ${type}`);
    embedded[i] = basic.invalid;
  });
}

function newerElement(under: Underlying, written: Expr): string | null {
  if (under === basic.invalid) return null;
  if (under.kind === 'union') return 'interface element';
  if (under.kind !== 'interface') return 'non-interface type';
  // One of this package has had its own error.
  return written.kind === 'Selector' && whyConstraintOnly(under) !== null ? 'constraint interface' : null;
}

function resolveMethod(ctx: Context, { name, type }: MethodSpec): Method {
  const { signature } = resolveSignature(ctx, type, newScope(null));
  const method = newMethod({ name: name.name, pkg: ctx.checker.pkg, place: placeOf(ctx, name) }, signature);
  ctx.checker.info.defs.set(name, method);
  record(ctx, operand('type', signature, type));
  return method;
}

/** A method may arrive again by embedding if it is the same, but may be written only once. */
function reportDuplicateMethods(
  ctx: Context,
  owner: Interface,
  methodsAt: MethodSpec[],
  embeddedAt: Expr[],
): void {
  const seen = new Map<string, { method: Method; at: Span }>();
  const add = (method: Method, at: Span, mayRepeat: boolean): void => {
    const earlier = seen.get(nameKey(method));
    if (earlier === undefined) return void seen.set(nameKey(method), { method, at });
    const isRepeat = mayRepeat && identical(typeOf(earlier.method), typeOf(method));
    if (isRepeat && allows(ctx, 'overlappingInterfaces')) return;
    report(ctx, at, 'duplicate-method', `duplicate method ${method.name}`, {
      related: relatedAt(earlier.at, `other declaration of method ${method.name}`),
      ...(isRepeat ? versionNote(ctx) : adviceOnClash(ctx, owner, earlier.method, method)),
    });
  };
  owner.methods.forEach((method, i) => add(method, methodsAt[i].name, false));
  owner.embedded.forEach((type, i) => {
    const under = underlying(type);
    if (under.kind !== 'interface' || isTypeParam(type)) return;
    for (const method of typeSetOf(under).methods)
      add(embeddedMethod(method, under, owner), embeddedAt[i], true);
  });
}

function termsIn(union: Expr): Expr[] {
  const terms: Expr[] = [];
  let rest = union;
  for (; rest.kind === 'Binary' && rest.operator === '|'; rest = rest.left) terms.push(rest.right);
  return [rest, ...terms.reverse()];
}

export function isUnionSyntax(expr: Expr): boolean {
  return (
    (expr.kind === 'Binary' && expr.operator === '|') || (expr.kind === 'Unary' && expr.operator === '~')
  );
}

/** An embedded element: a type or a union of terms. */
export function resolveElement(ctx: Context, expr: Expr): Type {
  const written = termsIn(expr);
  const terms = written.map((term) => resolveTerm(ctx, term));
  if (!isUnionSyntax(expr)) return terms[0].type;
  const union: Union = { kind: 'union', terms };
  if (terms.length > MAX_UNION_TERMS) {
    reportTooManyTerms(ctx, written[MAX_UNION_TERMS]);
    return basic.invalid;
  }
  validateLater(ctx, () => {
    terms.forEach((_, i) => {
      const problem = termProblem(terms, i);
      if (problem !== null) report(ctx, written[i], 'invalid-union', problem);
    });
    if ((termsOfUnion(union)?.length ?? 0) > MAX_UNION_TERMS) reportTooManyTerms(ctx, expr);
  });
  return record(ctx, operand('type', union, expr)).type;
}

function reportTooManyTerms(ctx: Context, at: Span): void {
  report(
    ctx,
    at,
    'invalid-union',
    `cannot handle more than ${MAX_UNION_TERMS} union terms (implementation limitation)`,
  );
}

function resolveTerm(ctx: Context, expr: Expr): Term {
  const tilde = expr.kind === 'Unary' && expr.operator === '~';
  const typeExpr = tilde ? expr.operand : expr;
  const type = resolveType(ctx, typeExpr);
  if (!isTypeParam(type)) return { tilde, type };
  const message = tilde
    ? msg`type in term ${expr} cannot be a type parameter`
    : 'term cannot be a type parameter';
  report(ctx, typeExpr, 'misplaced-type-parameter', message);
  return { tilde, type: basic.invalid };
}

function termProblem(terms: Term[], index: number): Message | null {
  const term = terms[index];
  const { tilde, type } = term;
  const under = underlying(type);
  if (under === basic.invalid) return null;
  if (under.kind === 'interface') {
    if (tilde) return msg`invalid use of ~ (${type} is an interface)`;
    const set = typeSetOf(under);
    const text = termsText([term]);
    if (set.methods.length > 0) return `cannot use ${text} in union (${text} contains methods)`;
    if (unalias(type) === comparableType) return 'cannot use comparable in union';
    return set.comparable ? `cannot use ${text} in union (${text} embeds comparable)` : null;
  }
  if (tilde && !identical(under, type)) return msg`invalid use of ~ (underlying type of ${type} is ${under})`;
  const other = terms.slice(0, index).find((earlier) => !isInterface(earlier.type) && overlap(earlier, term));
  if (other === undefined) return null;
  return `overlapping terms ${termsText([term])} and ${termsText([other])}`;
}
