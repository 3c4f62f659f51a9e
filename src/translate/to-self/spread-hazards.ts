/** The ways in which a program could tell a type parameter from the interface put in its place. */
import type { Expr, Node } from '../../syntax/tree/ast';
import { unparen, walk } from '../../syntax/tree/walk';
import { componentsOf, mentions } from '../../types/components';
import type { Entity } from '../../types/entity';
import { identical } from '../../types/identity';
import { typeOf, unalias, underlying } from '../../types/resolve';
import type { Type, TypeParam } from '../../types/type';
import type { DraftNote } from '../draft';
import { destinationOf, isBoxed } from './destinations';
import type { Obstacle } from './rewrite';
import { type Carrier, carriersIn, type Spread } from './spread';
import { callOf, entityIn, referenceAt, type Survey, typeParamsOf } from './survey';
import { zeroValuesIn } from './zero-values';

/** Their generic functions move values about, and never look at their types. */
const INDIFFERENT_PACKAGES = ['slices', 'maps', 'iter'];

function hazard(at: Node, reason: string): Obstacle {
  return { at, code: 'type-parameter-needed', reason };
}

/** The parameters that will stand for the interface: those that go, and those that they are passed to. */
function affectedBy(survey: Survey, carriers: Carrier[]): TypeParam[] | Obstacle {
  const all = carriersIn(survey);
  const affected = new Set(carriers.flatMap(({ params }) => params));
  for (let known = 0; known < affected.size;) {
    known = affected.size;
    for (const [name, { typeArgs }] of survey.info.instances) {
      const generic = entityIn(survey, name)!;
      for (const [index, given] of typeArgs.entries()) {
        if (!mentions(given, [...affected]) || INDIFFERENT_PACKAGES.includes(generic.pkg?.path ?? ''))
          continue;
        const taker = all.find((carrier) => carrier.owner === generic && carrier.index === index);
        if (taker === undefined) return hazard(name, `it is passed to \`${name.name}\``);
        for (const param of taker.params) affected.add(param);
      }
    }
  }
  return [...affected];
}

function reaches(root: Type, test: (type: Type) => boolean): boolean {
  const seen = new Set<Type | Entity>();
  const pending = [root];
  for (const type of pending) {
    if (test(type)) return true;
    const key = type.kind === 'named' ? type.entity : type;
    if (seen.has(key) || type.kind === 'interface') continue;
    seen.add(key);
    pending.push(...componentsOf(type));
    if (type.kind === 'named' && type.entity.place !== null) pending.push(underlying(type));
  }
  return false;
}

/** A value that was a `*Doc` and becomes a `Cloner` does the same only when printed, or asked to do something. */
function isUsedAsInterface(survey: Survey, expr: Expr): boolean {
  const parent = survey.parentOf(expr);
  if (parent.kind === 'ExprStmt' || isBoxed(survey, expr)) return true;
  if (parent.kind === 'Assignment') return parent.operator === '=' && parent.left.includes(expr);
  const call = parent.kind === 'Selector' ? callOf(survey, parent) : null;
  if (call === null) return false;
  return (
    !reaches(survey.typeAt(call), (part) => identical(part, survey.typeAt(expr))) ||
    isUsedAsInterface(survey, call)
  );
}

/** Code that names a concrete type for the parameter, and gets a value of it back. */
function leakOf(survey: Survey, expr: Expr, { carriers }: Spread, affected: TypeParam[]): Obstacle | null {
  const member =
    expr.kind === 'Selector' || expr.kind === 'Call'
      ? entityIn(survey, expr.kind === 'Call' ? expr.callee : expr)
      : null;
  if (member === null || member.kind === 'type' || mentions(survey.typeAt(expr), affected)) return null;
  const declared = typeOf(member);
  const params = carriers.flatMap((carrier) => carrier.params);
  const shows = (type: Type): boolean => {
    if (type.kind === 'named' && carriers.some(({ owner }) => owner === type.entity)) return false;
    return params.includes(type as TypeParam) || componentsOf(type).some(shows);
  };
  if (expr.kind === 'Selector' && member.kind !== 'field') return null;
  const called = underlying(declared);
  const given =
    expr.kind === 'Call' && called.kind === 'signature' ? called.results.map(({ type }) => type) : [declared];
  if (!given.some(shows)) return null;
  if (given.length === 1 && given[0].kind === 'typeParam' && isUsedAsInterface(survey, expr)) return null;
  const parent = survey.parentOf(expr);
  const isHarmless =
    parent.kind === 'Call' &&
    (entityIn(survey, parent.callee)?.name === 'len' || unparen(parent.callee) === expr);
  return isHarmless ? null : hazard(expr, `\`${survey.textOf(expr)}\` is used with its concrete type`);
}

/**
 * Functional options: the field starts as a zero value, and each caller passes an option that sets it.
 * That the option really runs cannot be seen, so the translation says so.
 */
function isSetByEveryCaller(survey: Survey, at: Node, field: Entity): boolean {
  const setters = survey.usesOf(field).flatMap((use) => {
    const [target, decl] = [referenceAt(survey, use), survey.enclosing(use, 'FuncDecl')];
    const statement = survey.parentOf(target);
    const isSet = statement.kind === 'Assignment' && statement.left.includes(target);
    return isSet && decl && survey.enclosing(use, 'FuncLit') ? [survey.info.defs.get(decl.name)] : [];
  });
  const decl = survey.enclosing(at, 'FuncDecl');
  const maker = decl && survey.info.defs.get(decl.name);
  if (maker?.kind !== 'func' || typeParamsOf(maker).length === 0 || setters.length === 0) return false;
  return survey
    .usesOf(maker)
    .every((use) =>
      callOf(survey, referenceAt(survey, use))?.args.some(
        (arg) => arg.kind === 'Call' && setters.includes(entityIn(survey, arg.callee)!),
      ),
    );
}

/** Why the parameters have to stay, or else what may differ once they have gone. */
export function judgeSpread(survey: Survey, spread: Spread): Obstacle | DraftNote[] {
  const { carriers, slot } = spread;
  const affected = affectedBy(survey, carriers);
  if (!Array.isArray(affected)) return affected;
  const changes = (type: Type): boolean =>
    affected.includes(type as TypeParam) ||
    (type.kind === 'named' && carriers.some(({ owner }) => owner === type.entity));
  const concrete = carriers.flatMap(({ owner, index }) =>
    survey.usesOf(owner).flatMap((name) => survey.info.instances.get(name)?.typeArgs[index] ?? []),
  );

  let found: Obstacle | null = null;
  const judge = (expr: Expr): Obstacle | null => {
    const type = unalias(survey.typeAt(expr));
    const parent = survey.parentOf(expr);
    if (
      parent.kind === 'TypeAssertion' ||
      (parent.kind === 'CaseClause' && survey.info.operands.get(expr)!.mode === 'type')
    )
      return reaches(type, changes)
        ? hazard(expr, `a value is asserted to be a \`${survey.textOf(expr)}\``)
        : null;
    if (type.kind !== 'typeParam' && isBoxed(survey, expr) && reaches(type, changes))
      return hazard(expr, `\`${survey.textOf(expr)}\` goes into an interface, where its type can be seen`);
    const destination = entityIn(survey, expr)?.kind === 'nil' ? destinationOf(survey, expr) : null;
    if (destination !== null && concrete.some((given) => identical(given, destination)))
      return hazard(expr, 'a nil pointer would become a nil interface');
    return leakOf(survey, expr, spread, affected);
  };
  for (const file of survey.snippet.files) {
    walk(
      file,
      (node) => void (found ??= survey.info.operands.has(node as Expr) ? judge(node as Expr) : null),
    );
  }
  if (found !== null) return found;

  const notes: DraftNote[] = [];
  for (const { at, field } of zeroValuesIn(survey, affected)) {
    if (field === null || !isSetByEveryCaller(survey, at, field))
      return hazard(at, 'its zero value would become nil');
    const message = `Until an option sets it, \`${field.name}\` is a nil \`${slot.owner.name}\`, where it was a zero value of the type argument.`;
    notes.push({ kind: 'differs', code: 'zero-value', from: at.from, to: at.to, message });
  }
  return notes;
}
