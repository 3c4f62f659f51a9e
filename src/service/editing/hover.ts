import type { CheckedProgram, Selection } from '../../checker/result';
import type { Ident, Node } from '../../syntax/tree/ast';
import type { Entity, Method, Package } from '../../types/entity';
import { lookupMember } from '../../types/lookup';
import { isInterface, isInvalid, isTypeParam } from '../../types/predicates';
import { type Qualifier, relativeTo, signatureText, typeText } from '../../types/print';
import { constraintOf, typeOf, unalias, underlying } from '../../types/resolve';
import { selectedMethod } from '../../types/self';
import { whyConstraintOnly } from '../../types/type-set';
import type { Interface, Type, TypeParam } from '../../types/type';
import { entityAt, nodesAt, packageAt, spanOf } from '../locate';
import type { Hover, HoverBlock } from '../protocol';
import { typeAnswer } from '../queries';
import { implementedBy, implementersOf } from '../workbench/relations';
import { declarationText, methodLines, methodText } from './declaration-text';
import { docBlocks, docComment, documentationLink } from './documentation';

/** Longer lists are for the matrix and for pkg.go.dev. */
const MAX_LISTED = 12;

interface Reader {
  program: CheckedProgram;
  home: Package | null;
  qualifier: Qualifier;
}

function code(text: string): HoverBlock {
  return { kind: 'code', text };
}

function paragraph(text: string): HoverBlock {
  return { kind: 'text', text };
}

function abridged(items: string[], more: (count: number) => string): string[] {
  return items.length > MAX_LISTED + 1
    ? [...items.slice(0, MAX_LISTED), more(items.length - MAX_LISTED)]
    : items;
}

function listing(names: string[]): string {
  return abridged(names, (count) => `and ${count} more`).join(', ');
}

export function hover(program: CheckedProgram, offset: number): Hover | null {
  const nodes = nodesAt(program, offset);
  const [node, parent] = nodes;
  if (node === undefined) return null;
  const home = packageAt(program, offset);
  const reader = { program, home, qualifier: relativeTo(home) };
  const entity = entityAt(program, nodes);
  if (entity === undefined) {
    const type = /\S/.test(program.snippet.text.charAt(offset)) ? typeAnswer(program, node, parent) : null;
    return type === null ? null : { ...spanOf(node), blocks: [code(type), ...selfCallBlocks(reader, node)] };
  }
  const blocks = entityBlocks(reader, entity, nodes);
  return blocks.length === 0 ? null : { ...spanOf(node), blocks };
}

function entityBlocks(reader: Reader, entity: Entity, nodes: Node[]): HoverBlock[] {
  const { program, home, qualifier } = reader;
  const [node, parent] = nodes;
  if (entity.kind === 'self') return selfBlocks(reader, entity, nodes);
  const isSelected = parent.kind === 'Selector' && parent.name === node;
  const selection = isSelected ? program.info.selections.get(parent) : undefined;
  const head = selection ? selectionText(reader, selection) : declarationText(entity, home, qualifier);
  if (head === null) return [];
  const link = documentationLink(program, entity);
  return [
    code(head),
    ...(node.kind === 'Ident' ? instanceBlocks(reader, entity, node) : []),
    ...(selection ? selectionBlocks(reader, selection) : []),
    ...docBlocks(docComment(program, entity)),
    ...(entity.kind === 'type' ? typeBlocks(reader, typeOf(entity)) : []),
    ...(link === null ? [] : [{ kind: 'link' as const, ...link }]),
  ];
}

/** The method as its interface declares it, still saying `self`, and the type that it was found on. */
function foundMethod({ receiver, member }: Selection): { method: Method; foundOn: Type } | null {
  const lookup = lookupMember(receiver, member.name, member.pkg);
  if (lookup.kind !== 'found' || lookup.member.kind !== 'method') return null;
  return { method: lookup.member, foundOn: lookup.foundOn };
}

function selectionText({ home, qualifier }: Reader, selection: Selection): string | null {
  const found = foundMethod(selection);
  if (found === null) return declarationText(selection.member, home, qualifier);
  return methodText(selectedMethod(found.method, found.foundOn), found.foundOn, qualifier);
}

function selfCallBlocks(reader: Reader, node: Node): HoverBlock[] {
  if (node.kind !== 'Call' || node.callee.kind !== 'Selector') return [];
  const selection = reader.program.info.selections.get(node.callee);
  return selection?.self ? selectionBlocks(reader, selection) : [];
}

function selectionBlocks({ qualifier }: Reader, selection: Selection): HoverBlock[] {
  const found = foundMethod(selection);
  if (found === null) return [];
  const { method, foundOn } = found;
  const type = typeText(foundOn, qualifier);
  const isPromoted = selection.path.length > 0;
  if (selection.self === null) return isPromoted ? [paragraph(`Promoted from the embedded ${type}.`)] : [];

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
  const reason = isPromoted
    ? `the type of the embedded field that the method was found on, not ${typeText(selection.receiver, qualifier)}.`
    : 'the interface that the method is called on. At run time it has the dynamic type of the receiver.';
  return [paragraph(`${declared}, ${reason}`)];
}

function typeParamsOf(entity: Entity): TypeParam[] {
  const type = typeOf(entity);
  return 'typeParams' in type ? type.typeParams : [];
}

function instanceBlocks({ program, qualifier }: Reader, entity: Entity, name: Ident): HoverBlock[] {
  const instance = program.info.instances.get(name);
  const params = typeParamsOf(entity);
  if (instance === undefined || params.length === 0 || params.length !== instance.typeArgs.length) return [];
  const bindings = params.map((param, i) => `${param.name} = ${typeText(instance.typeArgs[i], qualifier)}`);
  const blocks = [paragraph(`Type arguments: ${bindings.join(', ')}`)];
  if (instance.type.kind !== 'signature') return blocks;
  return [...blocks, code(`func ${entity.name}${signatureText(instance.type, qualifier)}`)];
}

function typeBlocks(reader: Reader, type: Type): HoverBlock[] {
  const { program, home, qualifier } = reader;
  if (isTypeParam(type) || isInvalid(type)) return [];
  if (isInterface(type)) return [...constraintBlocks(reader, type), ...implementerBlocks(reader, type)];
  const methods = abridged(methodLines(type, home, qualifier), (count) => `// and ${count} more`);
  const implemented = implementedBy(program, type, qualifier).map(({ name }) => name);
  return [
    ...(methods.length === 0 ? [] : [code(methods.join('\n'))]),
    ...(implemented.length === 0 ? [] : [paragraph(`Implements ${listing(implemented)}.`)]),
  ];
}

function constraintBlocks({ qualifier }: Reader, type: Type): HoverBlock[] {
  const reason = whyConstraintOnly(underlying(type) as Interface);
  if (reason === null) return [];
  const because =
    reason.kind === 'self'
      ? `${methodText(reason.method, null, qualifier)} uses self other than as a whole result`
      : { terms: 'it lists types', comparable: 'it asks for comparable' }[reason.kind];
  return [paragraph(`Constraint only: it cannot be the type of a value, because ${because}.`)];
}

function implementerBlocks({ program, qualifier }: Reader, type: Type): HoverBlock[] {
  const names = implementersOf(program, type, qualifier)?.map(({ name }) => name);
  if (names === undefined) return [];
  return [
    paragraph(
      names.length === 0 ? 'No type of the snippet implements it.' : `Implemented by ${listing(names)}.`,
    ),
  ];
}

function selfBlocks(reader: Reader, entity: Entity, nodes: Node[]): HoverBlock[] {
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
