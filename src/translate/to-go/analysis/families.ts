/**
 * The interface methods that say `self`. Those that must stay alike, because a value or a type
 * parameter of one interface is used as another, make a family, and a family is translated one way.
 */
import type { Expr, InterfaceType, MethodSpec, TypeSpec } from '../../../syntax/tree/ast';
import type { Field, Method, TypeName } from '../../../types/entity';
import { nameKey } from '../../../types/names';
import { isInterface } from '../../../types/predicates';
import { typeOf, unalias } from '../../../types/resolve';
import { usesSelf } from '../../../types/self';
import { typeSetOf } from '../../../types/type-set';
import type { Interface, Named, Type } from '../../../types/type';
import { mayImplement } from './matching';
import { interfaceOf, isTypeParamGroup, nodesOf, parentOf, type Source, typeAt } from './source';

export interface SelfMethod {
  syntax: MethodSpec;
  method: Method;
  owner: Interface;
  /** Null if the interface is a literal without a name. */
  declaration: TypeSpec | null;
  family: Family;
}

export interface Family {
  members: SelfMethod[];
  name: string;
  /** The results that are `self`. */
  positions: number[];
  /**
   * - `bounded`: `self` becomes a type parameter of the interface.
   * - `bridged`: the interface asks for another method, which each implementing type is given.
   * - `erased`: some type cannot be given one, so the method leaves the interface and is found at run time.
   */
  form: 'bounded' | 'bridged' | 'erased';
  bridgeName: string;
  /** What the bridge returns for `self`. Null for `any`. */
  bridgeResult: Named | null;
  /** The types that get the bridge, by their base: each is the `T` or `*T` that implements. */
  receivers: Map<TypeName, Type>;
  /** The type that cannot have a bridge. */
  obstacle: Type | null;
}

export type SelfMethods = Map<Method, SelfMethod>;

export function familyOf(methods: SelfMethods, member: Method | Field): Family | null {
  return (member.kind === 'method' && methods.get(member.origin ?? member)?.family) || null;
}

/** The family of a method that the translated interface no longer has under its name. */
export function movedFamilyOf(methods: SelfMethods, member: Method | Field): Family | null {
  const family = familyOf(methods, member);
  return family?.form === 'bounded' ? null : family;
}

export function familiesIn(methods: SelfMethods, type: Type): Family[] {
  const target = interfaceOf(type);
  return target === null
    ? []
    : typeSetOf(target).methods.flatMap((method) => familyOf(methods, method) ?? []);
}

export function join(family: Family, other: Family): void {
  if (family === other) return;
  for (const member of other.members) member.family = family;
  family.members.push(...other.members);
  if (other.form !== 'bounded') family.form = other.form;
}

export function areAlike(family: Family, other: Family): boolean {
  return String(family.positions) === String(other.positions);
}

function selfMethodsOf(source: Source, literal: InterfaceType): SelfMethod[] {
  const owner = interfaceOf(typeAt(source, literal));
  const parent = parentOf(source, literal);
  return literal.elements.flatMap((syntax) => {
    if (syntax.kind !== 'MethodSpec' || owner === null) return [];
    const method = source.info.defs.get(syntax.name) as Method;
    if (!usesSelf(method, owner)) return [];
    const family: Family = {
      members: [],
      name: method.name,
      positions: typeOf(method).results.flatMap(({ type }, i) =>
        unalias(type) === owner.knownSelf ? [i] : [],
      ),
      form: 'bounded',
      bridgeName: '',
      bridgeResult: null,
      receivers: new Map(),
      obstacle: null,
    };
    family.members.push({
      syntax,
      method,
      owner,
      declaration: parent.kind === 'TypeSpec' ? parent : null,
      family,
    });
    return family.members;
  });
}

/** With the repeats that embedding may bring, which the type set leaves out. */
function allMethodsOf(target: Interface): Method[] {
  const interfaces = new Set([target]);
  for (const { embedded } of interfaces)
    for (const element of embedded.filter(isInterface)) interfaces.add(interfaceOf(element)!);
  return [...interfaces].flatMap(({ methods }) => methods);
}

function joinByName(methods: SelfMethods, all: Method[]): void {
  const first = new Map<string, Method>();
  for (const method of all) {
    const family = familyOf(methods, method);
    if (family === null) continue;
    const earlier = familyOf(methods, first.get(nameKey(method)) ?? method)!;
    if (areAlike(earlier, family)) join(earlier, family);
    first.set(nameKey(method), method);
  }
}

/** Whether a written interface is the type of values, rather than a constraint or part of a declaration. */
function isValueType(source: Source, expr: Expr): boolean {
  const parent = parentOf(source, expr);
  if (parent.kind === 'Selector' && parent.name === expr) return false;
  if (parent.kind === 'Index' && expr.to <= parent.base.to) return false;
  return parent.kind !== 'TypeSpec' && parent.kind !== 'InterfaceType' && !isTypeParamGroup(source, parent);
}

/** Each method in a family that the program's conversions have yet to widen. */
export function findSelfMethods(source: Source): SelfMethods {
  const literals = nodesOf(source, 'InterfaceType');
  const found = literals.flatMap((literal) => selfMethodsOf(source, literal));
  const methods: SelfMethods = new Map(found.map((member) => [member.method, member]));
  if (methods.size === 0) return methods;
  for (const literal of literals) joinByName(methods, allMethodsOf(interfaceOf(typeAt(source, literal))!));

  const ofValues = new Set<Interface>();
  for (const [expr, { mode, type }] of source.info.operands) {
    if (mode !== 'type' || expr.kind === 'Paren' || !isInterface(type)) continue;
    if (familiesIn(methods, type).length > 0 && isValueType(source, expr)) ofValues.add(interfaceOf(type)!);
  }
  for (const target of ofValues) {
    for (const family of familiesIn(methods, target)) family.form = 'bridged';
    // Interfaces that are identical must stay so.
    for (const other of ofValues) {
      if (other !== target && mayImplement(target, other) && mayImplement(other, target))
        joinByName(methods, [...typeSetOf(target).methods, ...typeSetOf(other).methods]);
    }
  }
  return methods;
}
