/** Go to definition, to implementations, and to references. */
import type { CheckedProgram } from '../../checker/result';
import type { Ident } from '../../syntax/tree/ast';
import type { Entity, Place } from '../../types/entity';
import { isInterface, isTypeParam } from '../../types/predicates';
import { relativeTo } from '../../types/print';
import { typeOf } from '../../types/resolve';
import { entityAt, nodesAt, originOf, spanOf } from '../locate';
import type { Definition, Reference, Span } from '../protocol';
import { implementationPairs, implementedBy, implementersOf } from '../workbench/relations';
import { documentationLink } from './hover/documentation';

export function definition(program: CheckedProgram, offset: number): Definition | null {
  const nodes = nodesAt(program, offset);
  const entity = entityAt(program, nodes);
  if (entity === undefined) return null;
  const link = documentationLink(program, entity);
  if (link !== null) return { kind: 'link', url: link.url };
  let place: Span | null | undefined = entity.place;
  if (entity.kind === 'package') {
    place = program.packages.find(({ pkg }) => pkg === entity.imported)?.files[0].packageName;
  } else if (entity.kind === 'self') {
    place ??= nodes.find((node) => node.kind === 'TypeSpec')?.name;
  }
  return place ? { kind: 'place', ...spanOf(place) } : null;
}

/** From an interface or its method to what implements it, and the other way round. */
export function implementations(program: CheckedProgram, offset: number): Span[] {
  const entity = entityAt(program, nodesAt(program, offset));
  const places = entity === undefined ? [] : counterparts(program, originOf(entity));
  const distinct = new Map(places.flatMap((place) => (place ? [[place.from, spanOf(place)] as const] : [])));
  return [...distinct.values()].sort((a, b) => a.from - b.from);
}

function counterparts(program: CheckedProgram, entity: Entity): (Place | null)[] {
  if (entity.kind === 'method') {
    const pairs = implementationPairs(program, entity);
    if (entity.owner === null)
      return pairs.filter(({ want }) => want === entity).map(({ have }) => have.place);
    return pairs.filter(({ have }) => have === entity).map(({ want }) => want.place);
  }
  const type = typeOf(entity);
  if (entity.kind !== 'type' || isTypeParam(type)) return [];
  const related = (isInterface(type) ? implementersOf : implementedBy)(program, type, relativeTo(null));
  return (related ?? []).map(({ place }) => place);
}

/** Equal for the entities of one declaration, such as the variables of a type switch's clauses. */
function declarationOf(entity: Entity): Place | Entity {
  return entity.place ?? originOf(entity);
}

/** Every identifier that declares or denotes one of the entities, in the order of the text. */
export function occurrences({ info }: CheckedProgram, entities: Entity[]): Reference[] {
  const declarations = new Set(entities.map(declarationOf));
  const found = new Map<Span, Reference>();
  const collect = (names: Map<Ident, Entity>, isDeclaration: boolean): void => {
    for (const [name, entity] of names) {
      if (declarations.has(declarationOf(entity))) found.set(name, { ...spanOf(name), isDeclaration });
    }
  };
  collect(info.uses, false);
  collect(info.defs, true);
  for (const [node, entity] of info.implicits) {
    const place = node.kind === 'ImportSpec' ? node.path : entity.place;
    if (place !== null && declarations.has(declarationOf(entity))) {
      found.set(place, { ...spanOf(place), isDeclaration: true });
    }
  }
  return [...found.values()].sort((a, b) => a.from - b.from);
}

export function references(program: CheckedProgram, offset: number): Reference[] {
  const entity = entityAt(program, nodesAt(program, offset));
  return entity === undefined ? [] : occurrences(program, [entity]);
}
