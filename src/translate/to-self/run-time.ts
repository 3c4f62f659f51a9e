/** What changed methods do to a running program, though it still checks: assertions, and reflection. */
import type { Expr, Span } from '../../syntax/tree/ast';
import { whyNotImplements } from '../../types/implements';
import { isInterface, isTypeParam } from '../../types/predicates';
import { typeText } from '../../types/print';
import type { Type } from '../../types/type';
import { isBoxed } from './destinations';
import type { Obstacle } from './rewrite';
import { entityIn, type Survey } from './survey';

const METHOD_REFLECTION = /^(Method|MethodByName|Methods|NumMethod|Implements)$/;

function keyOf(type: Type): string {
  return typeText(type, ({ name }) => (name === 'main' ? '' : name));
}

/** The interface types of assertions and of the cases of type switches. */
function assertedIn(survey: Survey): Expr[] {
  const cases = survey
    .all('TypeSwitchStmt')
    .flatMap(({ clauses }) => clauses.flatMap((clause) => clause.cases ?? []));
  const targets = survey.all('TypeAssertion').flatMap(({ type }) => type ?? []);
  return [...cases, ...targets].filter(
    (expr) => isInterface(survey.typeAt(expr)) || isTypeParam(survey.typeAt(expr)),
  );
}

/** The types that an interface value may hold. */
function dynamicTypes(survey: Survey): Map<string, Type> {
  const types = new Set([...survey.info.instances.values()].flatMap(({ typeArgs }) => typeArgs));
  for (const { expr, type, mode } of survey.info.operands.values()) {
    if (type.kind === 'tuple') for (const element of type.elements) types.add(element.type);
    else if (mode !== 'type' && type.kind !== 'basic' && survey.parentOf(expr) && isBoxed(survey, expr))
      types.add(type);
  }
  const concrete = [...types].filter((type) => !isInterface(type) && !isTypeParam(type));
  return new Map(concrete.map((type) => [keyOf(type), type]));
}

/** `sourceOf` leads from the rewritten text back to the original. */
export function changedAssertion(
  before: Survey,
  after: Survey,
  sourceOf: (span: Span) => Span,
): Obstacle | null {
  const old = new Map(assertedIn(before).map((expr) => [expr.from, expr]));
  if (old.size === 0) return null;
  const [held, heldAfter] = [dynamicTypes(before), dynamicTypes(after)];
  // A type parameter may stand for any interface that is given as a type argument.
  const targetsOf = (survey: Survey, expr: Expr): Type[] =>
    isInterface(survey.typeAt(expr))
      ? [survey.typeAt(expr)]
      : [...survey.info.instances.values()].flatMap(({ typeArgs }) => typeArgs.filter(isInterface));
  for (const expr of assertedIn(after)) {
    const was = old.get(sourceOf(expr).from);
    if (was === undefined) continue;
    const earlier = targetsOf(before, was);
    for (const target of targetsOf(after, expr)) {
      const twin = isInterface(after.typeAt(expr))
        ? earlier[0]
        : earlier.find((type) => keyOf(type) === keyOf(target));
      for (const [key, type] of held) {
        const later = heldAfter.get(key);
        if (twin === undefined || later === undefined) continue;
        const passed = whyNotImplements(type, twin) === null;
        if (passed === (whyNotImplements(later, target) === null)) continue;
        const reason = `a \`${key}\` would ${passed ? 'no longer' : 'begin to'} pass as \`${before.textOf(was)}\` here`;
        return { at: was, code: 'assertion-changes', reason };
      }
    }
  }
  return null;
}

/** A template finds methods by name, which matters only if some are `renamed`. */
export function methodReflection(survey: Survey, renamed: boolean): Obstacle | null {
  for (const at of survey.all('Selector')) {
    const [name, path] = [at.name.name, entityIn(survey, at)?.pkg?.path ?? ''];
    const isTemplate = /^(text|html)\/template$/.test(path) && name.startsWith('Execute');
    if ((renamed && isTemplate) || (path === 'reflect' && METHOD_REFLECTION.test(name)))
      return { at, code: 'reflection', reason: `the program looks at methods through \`${path}\`` };
  }
  return null;
}
