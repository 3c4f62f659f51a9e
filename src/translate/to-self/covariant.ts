/** `Clone() Cloner` becomes `Clone() self`, if every implementation returns its own type anyway. */
import type { Expr, FuncDecl, FuncType, MethodSpec, ReturnStmt, TypeSpec } from '../../syntax/tree/ast';
import { unparen, walk } from '../../syntax/tree/walk';
import { pointerTo } from '../../types/create';
import type { Entity, Method } from '../../types/entity';
import { identical } from '../../types/identity';
import { firstFailingMethod, whyNotImplements } from '../../types/implements';
import { isInterface, isUntyped } from '../../types/predicates';
import { typeOf, unalias, underlying } from '../../types/resolve';
import { isEmptyInterface } from '../../types/type-set';
import type { Type } from '../../types/type';
import { type Bridge, bridgeOf } from './bridges';
import type { Obstacle } from './rewrite';
import { entityIn, type Survey, writtenAt } from './survey';

export interface Implementation {
  decl: FuncDecl;
  method: Method;
  /** What it will return: its receiver's type, or a pointer to that. */
  own: Type;
}

/** A method of an interface that returns the interface, or `any`. */
export interface Covariant {
  owner: TypeSpec;
  spec: MethodSpec;
  method: Method;
  /** The results that become `self`. */
  positions: number[];
  /** They were `any`, which only the implementations can show to have meant `self`. */
  wasAny: boolean;
  implementations: Implementation[];
  bridge: Bridge | null;
  obstacle: Obstacle | null;
}

/** One for each result, so a type that two names share comes twice. */
export function resultTypes({ results }: FuncType): Expr[] {
  return results.flatMap(({ names, type }) => Array<Expr>(Math.max(names.length, 1)).fill(type));
}

export function returnsOf({ body }: FuncDecl): ReturnStmt[] {
  const returns: ReturnStmt[] = [];
  if (body !== null) {
    walk(body, (node) => {
      if (node.kind === 'ReturnStmt') returns.push(node);
      return node.kind !== 'FuncLit';
    });
  }
  return returns;
}

/** `x`, of `Cloner(x)` or of `x` itself. */
export function withoutConversion(survey: Survey, expr: Expr): Expr {
  const inner = unparen(expr);
  const isConversion = inner.kind === 'Call' && survey.info.operands.get(inner.callee)?.mode === 'type';
  return isConversion && inner.args.length === 1 && isInterface(survey.typeAt(inner)) ? inner.args[0] : inner;
}

function isInterfaceItself(type: Type, owner: Entity): boolean {
  const [actual, declared] = [unalias(type), typeOf(owner)];
  if (actual.kind !== 'named' || declared.kind !== 'named' || actual.entity !== owner) return false;
  return actual.typeArgs.every((given, i) => given === declared.typeParams[i]);
}

function isAny(type: Type): boolean {
  const actual = unalias(type);
  return actual.kind === 'interface' && isEmptyInterface(actual);
}

/** A result that names the interface also gives its type arguments. With `any`, the methods' names have to do. */
function implementsWith(type: Type, owner: Entity, result: Type, wasAny: boolean): boolean {
  const face = wasAny ? underlying(typeOf(owner)) : unalias(result);
  if (face.kind === 'named') return face.entity === owner && whyNotImplements(type, face) === null;
  return (
    wasAny &&
    isAny(result) &&
    face.kind === 'interface' &&
    firstFailingMethod(type, face, () => true) === null
  );
}

function implementationsOf(
  survey: Survey,
  owner: Entity,
  name: string,
  position: number,
  wasAny: boolean,
): Implementation[] {
  return survey.all('FuncDecl').flatMap((decl) => {
    const method = survey.info.defs.get(decl.name);
    if (method?.kind !== 'method' || method.name !== name || method.owner === null) return [];
    const result = typeOf(method).results[position]?.type;
    const receiver = survey.typeAt(decl.receiver![0].type);
    const choices = method.pointerReceiver ? [receiver] : [receiver, pointerTo(receiver)];
    const able = choices.filter((type) => result && implementsWith(type, owner, result, wasAny));
    const returned = returnsOf(decl).flatMap(({ results }) => results[position] ?? []);
    const isReturned = (type: Type): boolean =>
      returned.some((expr) => identical(survey.typeAt(withoutConversion(survey, expr)), type));
    return able.length === 0 ? [] : [{ decl, method, own: able.find(isReturned) ?? able[0] }];
  });
}

/** The type that the expression will have at that result, once the `changed` methods return their own types. */
function futureType(survey: Survey, expr: Expr, position: number, changed: Covariant[]): Type {
  const inner = withoutConversion(survey, expr);
  const callee = inner.kind === 'Call' ? unparen(inner.callee) : null;
  const method = callee?.kind === 'Selector' ? entityIn(survey, callee) : null;
  if (callee?.kind === 'Selector' && survey.info.selections.get(callee)?.path.length === 0) {
    const takesSelf = changed.some(
      (other) =>
        other.positions.includes(position) &&
        (other.method === method || other.implementations.some((one) => one.method === method)),
    );
    // Should the base be a `T` and the method return a `*T`, the result will not check.
    if (takesSelf) return futureType(survey, callee.base, 0, changed);
  }
  const type = survey.typeAt(inner);
  return type.kind === 'tuple' ? (type.elements[position]?.type ?? type) : type;
}

function obstacleIn(
  survey: Survey,
  { decl, own }: Implementation,
  positions: number[],
  changed: Covariant[],
): Obstacle | null {
  const name = `\`${writtenAt(survey, own, decl)}\`’s \`${decl.name.name}\``;
  const results = decl.type.results.flatMap(({ names }) => names);
  for (const position of positions) {
    const variable = results[position] && survey.info.defs.get(results[position]);
    const [use] = variable ? survey.usesOf(variable) : [];
    if (use)
      return {
        at: use,
        code: 'named-result',
        reason: `${name} uses its result as a variable of the interface type`,
      };
    for (const statement of returnsOf(decl)) {
      const isTuple = statement.results.length === 1;
      const expr = statement.results[isTuple ? 0 : position];
      const type = expr && futureType(survey, expr, isTuple ? position : 0, changed);
      if (expr === undefined || isUntyped(type)) {
        return {
          at: statement,
          code: 'returns-nil',
          reason: `${name} returns a nil interface, which \`self\` never is`,
        };
      }
      if (identical(type, own)) continue;
      const what = `${isInterface(type) ? 'any' : 'a'} \`${writtenAt(survey, type, decl)}\``;
      return { at: expr, code: 'other-type', reason: `${name} returns ${what}, not its own type` };
    }
  }
  return null;
}

function covariantsOf(survey: Survey, owner: TypeSpec): Covariant[] {
  const [entity, literal] = [survey.info.defs.get(owner.name), unparen(owner.type)];
  if (literal.kind !== 'InterfaceType' || owner.isAlias || entity === undefined) return [];
  return literal.elements.flatMap((spec) => {
    const method = spec.kind === 'MethodSpec' ? survey.info.defs.get(spec.name) : undefined;
    if (spec.kind !== 'MethodSpec' || method?.kind !== 'method') return [];
    const where = (test: (type: Type) => boolean): number[] =>
      typeOf(method).results.flatMap(({ type }, i) => (test(type) ? [i] : []));
    const named = where((type) => isInterfaceItself(type, entity));
    const wasAny = named.length === 0;
    const positions = wasAny ? where(isAny) : named;
    if (positions.length === 0) return [];
    const implementations = implementationsOf(survey, entity, method.name, positions[0], wasAny);
    const reason = 'no type here implements it, so nothing shows that the result is the implementing type';
    const obstacle = implementations.length > 0 ? null : { at: spec, code: 'no-implementation', reason };
    if (wasAny && implementations.every(({ decl }) => returnsOf(decl).length === 0)) return [];
    const bridge = bridgeOf(survey, typeOf(entity), implementations, positions);
    return [{ owner, spec, method, positions, wasAny, implementations, bridge, obstacle }];
  });
}

/** The methods of the interface that return it. One may rely on another: `return b.With(x)`. */
export function judgeCovariants(survey: Survey, owner: TypeSpec): Covariant[] {
  const all = covariantsOf(survey, owner);
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    const changed = all.filter(({ obstacle }) => obstacle === null);
    for (const one of changed) {
      for (const implementation of one.implementations) {
        one.obstacle ??= obstacleIn(survey, implementation, one.positions, changed);
      }
      isSettled &&= one.obstacle === null;
    }
  }
  return all.filter(({ wasAny, obstacle }) => !wasAny || obstacle === null);
}
