/** One cell of the matrix. The verdict is the checker's; this decides which question to put to it. */
import type { CheckedProgram } from '../../checker/result';
import { hasInvalidPart } from '../../types/components';
import type { Entity } from '../../types/entity';
import {
  type MethodVerdict,
  methodVerdict,
  type Unsatisfied,
  whyNotImplements,
} from '../../types/implements';
import { lookupMember } from '../../types/lookup';
import { nameKey } from '../../types/names';
import { constraintOf, typeOf, unalias, underlying } from '../../types/resolve';
import { usesSelf } from '../../types/self';
import { instantiate, substitute } from '../../types/substitute';
import { typeSetOf } from '../../types/type-set';
import type { Alias, Interface, Named, Type } from '../../types/type';
import { counterpartOf } from '../self/explanations';
import type { MatrixColumn } from '../protocol';
import type { Row, Subject } from './subjects';

export interface Column extends Subject {
  kind: MatrixColumn['kind'];
  /** Of an F-bounded interface, the index of the parameter that stands for the implementing type. */
  bound: number | null;
  methodNames: string[];
}

/** For each `I` that constrains some `P` as `I[…, P, …]`, the index of that argument. */
export function boundsIn(program: CheckedProgram): Map<Entity, number> {
  const bounds = new Map<Entity, number>();
  for (const entity of program.info.defs.values()) {
    const param = entity.kind === 'type' ? typeOf(entity) : null;
    if (param?.kind !== 'typeParam') continue;
    const constraint = constraintOf(param);
    for (const element of constraint.kind === 'interface' ? constraint.embedded : [constraint]) {
      if (element.kind !== 'named' && element.kind !== 'alias') continue;
      const index = element.typeArgs.findIndex((arg) => unalias(arg) === param);
      if (index >= 0) bounds.set(element.entity, index);
    }
  }
  return bounds;
}

/**
 * Nothing in a declaration tells `Cloner[T]` from `Getter[T]`. An interface counts as F-bounded if
 * it is used so, or if it has one parameter and some type `T` does implement `I[T]`.
 */
export function columnOf(subject: Subject, rows: Row[], bounds: Map<Entity, number>): Column {
  const under = underlying(subject.type) as Interface;
  const { methods } = typeSetOf(under);
  const hasSelf = methods.some((method) => usesSelf(method, under));
  const column = { ...subject, bound: null, methodNames: methods.map(nameKey) };
  const { generic } = subject;
  if (generic === null) return { ...column, kind: hasSelf ? 'self' : 'plain' };

  const bounded: Column = { ...column, kind: 'f-bounded', bound: bounds.get(generic.entity) ?? 0 };
  if (bounds.has(generic.entity)) return bounded;
  if (hasSelf) return { ...column, kind: 'self' };
  const couldBeBounded = generic.typeParams.length === 1 && methods.length > 0;
  const isMet = couldBeBounded && rows.some((row) => row.kind !== 'interface' && holds(row, bounded));
  return isMet ? bounded : { ...column, kind: 'generic' };
}

/** The other type arguments are read off the type's methods; where those say nothing, they stay open. */
function typeArgumentsFor(subject: Type, column: Column, generic: Named | Alias): Type[] {
  const { methods } = typeSetOf(underlying(column.type) as Interface);
  return generic.typeParams.map((param, index) => {
    if (index === column.bound) return subject;
    for (const wanted of methods) {
      const lookup = lookupMember(subject, wanted.name, wanted.pkg);
      const argument =
        lookup.kind === 'found' ? counterpartOf(param, typeOf(wanted), typeOf(lookup.member)) : null;
      if (argument !== null) return argument;
    }
    return param;
  });
}

export interface Judgement {
  /** The column's interface, instantiated for the row. */
  target: Type;
  failure: Unsatisfied | null;
  /** A type argument that breaks the constraint of its parameter, so that `target` is no valid type. */
  badArgument: Unsatisfied | null;
  /** An error in the snippet hides a method, and the checker gives it the benefit of the doubt. */
  isUnknown: boolean;
}

export function isInDoubt({ have, want }: MethodVerdict): boolean {
  return have === null || hasInvalidPart(have) || hasInvalidPart(want);
}

export function judge({ type }: Row, column: Column): Judgement {
  const { generic } = column;
  const params = generic?.typeParams ?? [];
  const args = generic === null ? [] : typeArgumentsFor(type, column, generic);
  const target = generic === null ? column.type : instantiate(generic, args);
  const failure = whyNotImplements(type, target, 'satisfy');
  if (failure !== null) return { target, failure, badArgument: null, isUnknown: false };

  const breaches = params.map((param, i) =>
    args[i] === param
      ? null
      : whyNotImplements(args[i], substitute(constraintOf(param), params, args), 'satisfy'),
  );
  const under = underlying(target) as Interface;
  const { methods, damaged } = typeSetOf(under);
  const isUnknown = damaged || methods.some((wanted) => isInDoubt(methodVerdict(type, under, wanted)));
  return { target, failure, badArgument: breaches.find((breach) => breach !== null) ?? null, isUnknown };
}

export function isPositive({ failure, badArgument, isUnknown }: Judgement): boolean {
  return failure === null && badArgument === null && !isUnknown;
}

export function holds(row: Row, column: Column): boolean {
  return column.methodNames.every((name) => row.methodNames.has(name)) && isPositive(judge(row, column));
}
