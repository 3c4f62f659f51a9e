/** What a hover says of `self`, and of a call whose method says it. */
import type { Selection } from '../../checker/result';
import type { Node } from '../../syntax/tree/ast';
import type { Entity, Method } from '../../types/entity';
import { isInterface } from '../../types/predicates';
import { type Qualifier, signatureText, typeText } from '../../types/print';
import { constraintOf, typeOf, unalias, underlying } from '../../types/resolve';
import { whyConstraintOnly } from '../../types/type-set';
import type { Interface, Type } from '../../types/type';
import { code, listing, paragraph, type Reader } from '../editing/hover/blocks';
import type { HoverBlock } from '../protocol';
import { implementersOf } from '../workbench/relations';

export function selfBlocks(reader: Reader, entity: Entity, nodes: Node[]): HoverBlock[] {
  const { program, qualifier } = reader;
  const head = code(entity.name === 'self' ? 'self' : `${entity.name} self`);
  const holder = nodes.findIndex(({ kind }) => kind === 'InterfaceType' || kind === 'TypeSpec');
  const owner = nodes.slice(holder, holder + 2).find((node) => node.kind === 'TypeSpec');
  const declared = owner && program.info.defs.get(owner.name);
  const literal =
    nodes[holder]?.kind === 'InterfaceType' ? program.info.operands.get(nodes[holder]) : undefined;
  const type = declared ? typeOf(declared) : literal?.type;
  if (type === undefined || !isInterface(type)) {
    return [
      head,
      paragraph('In a method of an interface, the type that implements it. It means nothing here.'),
    ];
  }
  const name = declared?.name ?? 'this interface';
  const alias = entity.name === 'self' ? '' : `${entity.name} is another name for self. `;
  const isValueType = whyConstraintOnly(underlying(type) as Interface) === null;
  const onValue = isValueType ? `on a value of ${name} it is ${name}, and ` : '';
  const implementers = implementersOf(program, type, qualifier)?.map((row) => row.name) ?? [];
  return [
    head,
    paragraph(
      `${alias}Stands for the type that implements ${name}: each must have exactly its own type here.`,
    ),
    paragraph(`In a call, self is what the method is called on: ${onValue}on a type parameter T it is T.`),
    ...(implementers.length === 0 ? [] : [paragraph(`In this snippet it can be ${listing(implementers)}.`)]),
  ];
}

/** `method` is as its interface declares it, still saying `self`. */
export function selectedSelfBlocks(
  selection: Selection,
  method: Method,
  foundOn: Type,
  qualifier: Qualifier,
): HoverBlock[] {
  const type = typeText(foundOn, qualifier);
  const declared = `Declared as ${method.name}${signatureText(typeOf(method), qualifier)}. Here self is ${type}`;
  const actual = unalias(foundOn);
  if (actual.kind === 'typeParam') {
    const constraint = typeText(constraintOf(actual), qualifier);
    return [
      paragraph(
        `${declared}, the type parameter that the method is called on; its constraint is ${constraint}.`,
      ),
    ];
  }
  const reason =
    selection.path.length > 0
      ? `the type of the embedded field that the method was found on, not ${typeText(selection.receiver, qualifier)}.`
      : 'the interface that the method is called on. At run time it has the dynamic type of the receiver.';
  return [paragraph(`${declared}, ${reason}`)];
}
