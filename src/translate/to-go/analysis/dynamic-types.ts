/** The tests that the program makes of dynamic types, and the types that they may meet. */
import type { Expr, Span, TypeAssertion } from '../../../syntax/tree/ast';
import { componentsOf, someComponent } from '../../../types/components';
import { pointerTo } from '../../../types/create';
import type { Entity, Package } from '../../../types/entity';
import { identical } from '../../../types/identity';
import { isExported } from '../../../types/names';
import { isInterface } from '../../../types/predicates';
import { methodsOf, typeOf, unalias, underlying } from '../../../types/resolve';
import { instantiate } from '../../../types/substitute';
import type { Interface, Named, Type } from '../../../types/type';
import { baseOf, mayImplement } from './matching';
import { entityAt, interfaceOf, isFrom, parentOf, type Source, typeAt } from './source';
import type { TypeArguments } from './type-arguments';

export interface DynamicTest {
  at: Span;
  /** The interfaces tested for: several if a type parameter is. */
  targets: Type[];
  /** The library makes the test, as `errors.As` does, so it cannot be rewritten. */
  isInLibrary: boolean;
}

export function testedInterfaces(tested: Type, typeArguments: TypeArguments): Type[] {
  const actual = unalias(tested);
  return (actual.kind === 'typeParam' ? typeArguments.final(actual) : [actual]).filter(isInterface);
}

export function findDynamicTests(source: Source, typeArguments: TypeArguments): DynamicTest[] {
  const tests: DynamicTest[] = [];
  const add = (at: Span, tested: Type, isInLibrary: boolean): void => {
    const targets = testedInterfaces(tested, typeArguments);
    if (targets.length > 0) tests.push({ at, targets, isInLibrary });
  };
  const addWritten = (expr: Expr): void => add(expr, typeAt(source, expr), false);
  for (const node of source.nodes) {
    if (node.kind === 'TypeAssertion') addWritten(node.type!);
    if (node.kind === 'TypeSwitchStmt') node.clauses.forEach(({ cases }) => cases?.forEach(addWritten));
    if (node.kind === 'Call' && isFunction(entityAt(source, node.callee), 'errors', 'As'))
      add(node, baseOf(typeAt(source, node.args.at(-1)!)), true);
    if (node.kind !== 'Ident' || !source.info.instances.has(node)) continue;
    const entity = source.info.uses.get(node);
    if (isFunction(entity, 'errors', 'AsType') || isFunction(entity, 'reflect', 'TypeAssert'))
      add(node, source.info.instances.get(node)!.typeArgs[0], true);
  }
  return tests;
}

export function isCommaOk(source: Source, assertion: TypeAssertion): boolean {
  const parent = parentOf(source, assertion);
  if (parent.kind === 'ValueSpec') return parent.names.length > parent.values.length;
  return (
    parent.kind === 'Assignment' &&
    parent.left.length > parent.right.length &&
    assertion.from >= parent.right[0].from
  );
}

function isFunction(entity: Entity | undefined, path: string, name: string): boolean {
  return entity?.name === name && isFrom(entity, path);
}

/** A generic type as its methods see it: with its own parameters for arguments. */
export function withOwnParameters(named: Named): Named {
  return named.typeParams.length === 0 ? named : instantiate(named, named.typeParams);
}

/** The snippet's defined types that are not interfaces. */
export function declaredTypes({ info }: Source): Named[] {
  return [...info.defs.values()]
    .flatMap((entity) => (entity.kind === 'type' ? [typeOf(entity)] : []))
    .filter((type): type is Named => type.kind === 'named' && !isInterface(type))
    .map(withOwnParameters);
}

function mayHaveMethods(type: Type): boolean {
  const base = baseOf(type);
  if (base.kind === 'struct') return base.fields.some(({ embedded }) => embedded);
  return base.kind === 'named' && base.typeParams.length === 0 && !isInterface(base);
}

/** Without repeats. Types that are the same have the same base, or are both unnamed. */
function distinct(types: Iterable<Type>): Type[] {
  const groups = new Map<Entity | null, Type[]>();
  for (const type of types) {
    const base = baseOf(type);
    const key = base.kind === 'named' ? base.entity : null;
    const group = groups.get(key) ?? [];
    if (!group.some((other) => identical(other, type))) groups.set(key, [...group, type]);
  }
  return [...groups.values()].flat();
}

/** These reach fields, and make pointers, that no expression mentions. */
const REFLECTIVE = ['reflect', 'text/template', 'html/template'];

/** Every type that the snippet mentions or is made of, and the pointers to them. */
function allTypes(source: Source): Type[] {
  const types = new Set<Type>(declaredTypes(source));
  for (const [expr, { mode, type }] of source.info.operands) {
    const parent = mode === 'type' ? parentOf(source, expr) : null;
    if (parent?.kind !== 'TypeSpec' || parent.isAlias) types.add(unalias(type));
  }
  for (const type of types) {
    const isContainer = type.kind === 'named' && underlying(type).kind !== 'struct' && !isInterface(type);
    for (const part of isContainer ? [underlying(type), ...type.typeArgs] : componentsOf(type))
      types.add(unalias(part));
  }
  const bases = [...types].filter(({ kind }) => kind !== 'pointer');
  return [...bases, ...bases.map(pointerTo)];
}

/**
 * The types with methods that an interface may come to hold: those that the program converts to one,
 * and those that reflection, the library or, without a `main`, other code may bring.
 */
export function findDynamicTypes(
  source: Source,
  converted: Type[],
  typeArguments: TypeArguments,
  isTested: boolean,
): Type[] {
  const found = converted.flatMap((type) => {
    const base = baseOf(type);
    const isPointerToParameter = base.kind === 'typeParam' && unalias(type).kind === 'pointer';
    return isPointerToParameter ? typeArguments.final(base).map(pointerTo) : unalias(type);
  });
  const isReflective = [...source.info.uses.values()].some((entity) =>
    REFLECTIVE.some((path) => isFrom(entity, path)),
  );
  const others = [
    ...(isReflective || !source.isWhole ? allTypes(source) : []),
    ...(isTested ? typesFromLibrary(source) : []),
  ];
  return distinct([...found, ...others].filter(mayHaveMethods));
}

/** A library's own types may arrive in the interfaces that it hands out, as a `time.Time` does from `slog`. */
function typesFromLibrary({ info }: Source): Type[] {
  const handedOut = new Map<Package, Set<Interface>>();
  for (const entity of new Set(info.uses.values())) {
    if (entity.place !== null || entity.pkg === null || entity.kind === 'type') continue;
    const interfaces = handedOut.get(entity.pkg) ?? new Set();
    for (const output of outputsOf(typeOf(entity))) {
      someComponent(output, (part) => {
        if (isInterface(part)) handedOut.set(entity.pkg!, interfaces.add(interfaceOf(part)!));
        return false;
      });
    }
  }
  return [...handedOut].flatMap(([pkg, interfaces]) =>
    typesKnownTo(pkg).filter((type) => [...interfaces].some((target) => mayImplement(type, target))),
  );
}

/** A function hands out its results, and the arguments of its callbacks. */
function outputsOf(type: Type): Type[] {
  if (type.kind !== 'signature') return [type];
  const callbacks = type.params.map((param) => underlying(param.type)).filter((t) => t.kind === 'signature');
  return [...type.results, ...callbacks.flatMap(({ params }) => params)].map((param) => param.type);
}

const knownTypes = new WeakMap<Package, Type[]>();

/** The exported types that the package's declarations mention, and the pointers to them. */
function typesKnownTo(pkg: Package): Type[] {
  if (knownTypes.has(pkg)) return knownTypes.get(pkg)!;
  const found = new Set<Type>();
  for (const name of pkg.names().filter(isExported)) {
    const type = unalias(typeOf(pkg.lookup(name)!));
    const parts = type.kind === 'named' ? [underlying(type), ...methodsOf(type).map((m) => typeOf(m))] : [];
    for (const root of [type, ...parts]) {
      someComponent(root, (part) => {
        if (part.kind === 'named' && isExported(part.entity.name) && part.origin === null) found.add(part);
        return false;
      });
    }
  }
  const types = [...found].filter(mayHaveMethods).flatMap((type) => [type, pointerTo(type)]);
  knownTypes.set(pkg, types);
  return types;
}
