/** The keys that a struct literal may still be given. */
import type { CheckedProgram } from '../../../checker/result';
import type { CompositeLit, Node } from '../../../syntax/tree/ast';
import type { Entity, Package } from '../../../types/entity';
import { type Found, membersOf } from '../../../types/lookup';
import { coreType } from '../../../types/type-set';
import { isAccessible } from '../hover/declaration-text';
import { literalType } from './expected-type';

/** The same field, or one and the embedded field that holds it. */
function overlap(a: Found, b: Found): boolean {
  return a.path.every((index, depth) => depth >= b.path.length || index === b.path[depth]);
}

/** Null for a literal that takes no field names. `nodes` lie around the element that is being typed. */
export function unsetFields(
  program: CheckedProgram,
  literal: CompositeLit,
  nodes: Node[],
  home: Package | null,
): Entity[] | null {
  const type = literalType(program, literal);
  const core = type && coreType(type);
  if (core?.kind !== 'struct') return null;
  const others = literal.elements.filter((element) => !nodes.includes(element));
  if (others.some(({ kind }) => kind !== 'KeyValue')) return null;
  const keys = others.map(
    (element) => element.kind === 'KeyValue' && element.key.kind === 'Ident' && element.key.name,
  );
  // A promoted field is a key too, unless a pointer lies on the way to it.
  const fields = membersOf(core).filter(
    ({ member, indirect }) => member.kind === 'field' && !indirect && isAccessible(member, home),
  );
  const taken = fields.filter(({ member }) => keys.includes(member.name));
  return fields.filter((field) => !taken.some((other) => overlap(field, other))).map(({ member }) => member);
}
