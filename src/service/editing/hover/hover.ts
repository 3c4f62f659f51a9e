import type { CheckedProgram, Selection } from '../../../checker/result';
import type { Ident, Node } from '../../../syntax/tree/ast';
import type { Entity, Method } from '../../../types/entity';
import { lookupMember } from '../../../types/lookup';
import { isInterface, isInvalid, isTypeParam } from '../../../types/predicates';
import { type Qualifier, relativeTo, signatureText, typeText } from '../../../types/print';
import { typeOf, underlying } from '../../../types/resolve';
import { selectedMethod } from '../../../types/self';
import { coreType, whyConstraintOnly } from '../../../types/type-set';
import type { Interface, Type, TypeParam } from '../../../types/type';
import { entityAt, nodesAt, packageAt, spanOf } from '../../locate';
import type { Hover, HoverBlock } from '../../protocol';
import { typeAnswer } from '../../queries';
import { implementedBy, implementersOf } from '../../workbench/relations';
import { declarationText, methodLines, methodText } from './declaration-text';
import { selectedSelfBlocks, selfBlocks } from '../../self/hover';
import { abridged, code, listing, paragraph, type Reader } from './blocks';
import { docBlocks, docComment, documentationLink } from './documentation';
import { literalType } from '../completion/expected-type';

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
    ...promotedKeyBlocks(reader, entity, nodes),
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
  if (selection.self !== null) return selectedSelfBlocks(selection, method, foundOn, qualifier);
  return selection.path.length > 0 ? [promotion(foundOn, qualifier)] : [];
}

function promotion(foundOn: Type, qualifier: Qualifier): HoverBlock {
  return paragraph(`Promoted from the embedded ${typeText(foundOn, qualifier)}.`);
}

function promotedKeyBlocks(
  { program, qualifier }: Reader,
  field: Entity,
  [key, , literal]: Node[],
): HoverBlock[] {
  if (key.kind !== 'Ident' || literal?.kind !== 'CompositeLit' || !program.info.promotedKeys.has(key))
    return [];
  const type = literalType(program, literal);
  const core = type && coreType(type);
  const lookup = core ? lookupMember(core, field.name, field.pkg) : null;
  return lookup?.kind === 'found' ? [promotion(lookup.foundOn, qualifier)] : [];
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
  const keyword = entity.kind === 'method' ? '' : 'func ';
  return [...blocks, code(`${keyword}${entity.name}${signatureText(instance.type, qualifier)}`)];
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
