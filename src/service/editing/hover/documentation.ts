/** Where an entity is documented: in the user's comment, or on pkg.go.dev. */
import type { CheckedProgram } from '../../../checker/result';
import type { Node } from '../../../syntax/tree/ast';
import { lineStart } from '../../../syntax/lines';
import type { Entity, Field, Method, Package } from '../../../types/entity';
import { isExported } from '../../../types/names';
import { typeOf, underlying } from '../../../types/resolve';
import { nodesAt, originOf } from '../../locate';
import type { HoverBlock } from '../../protocol';
import { contentEnd } from '../edits';

const DOCUMENTATION_SITE = 'https://pkg.go.dev';

function isStandard(program: CheckedProgram, pkg: Package): boolean {
  return !pkg.missing && !program.packages.some((own) => own.pkg === pkg);
}

function ownerName(member: Field | Method, pkg: Package): string | undefined {
  if (member.kind === 'method' && member.owner !== null) return member.owner.entity.name;
  return pkg.names().find((name) => {
    const entity = pkg.lookup(name);
    const under = entity?.kind === 'type' && isExported(name) ? underlying(typeOf(entity)) : null;
    const members: Entity[] =
      under?.kind === 'struct' ? under.fields : under?.kind === 'interface' ? under.methods : [];
    return members.includes(originOf(member));
  });
}

export function documentationLink(
  program: CheckedProgram,
  entity: Entity,
): { text: string; url: string } | null {
  const link = (name: string, page: string): { text: string; url: string } => ({
    text: `${name} on pkg.go.dev`,
    url: `${DOCUMENTATION_SITE}/${page}`,
  });
  if (entity.kind === 'package') {
    const { imported } = entity;
    return isStandard(program, imported) ? link(imported.path, imported.path) : null;
  }
  const { pkg, name } = entity;
  if (entity.place !== null || entity.kind === 'self') return null;
  if (pkg === null) return link(name, `builtin#${entity.kind === 'method' ? 'error' : name}`);
  if (!isStandard(program, pkg)) return null;
  if (entity.kind !== 'field' && entity.kind !== 'method')
    return link(`${pkg.name}.${name}`, `${pkg.path}#${name}`);
  const owner = ownerName(entity, pkg);
  if (owner === undefined || !isExported(owner)) return link(pkg.path, pkg.path);
  return link(`${pkg.name}.${owner}.${name}`, `${pkg.path}#${owner}.${name}`);
}

/** The declaration that a doc comment of the entity would stand above. */
function documentedNode(program: CheckedProgram, { place }: Entity): Node | undefined {
  if (place === null) return undefined;
  const [, parent, outer] = nodesAt(program, place.from);
  switch (parent?.kind) {
    case 'FuncDecl':
    case 'MethodSpec':
      return parent;
    case 'TypeSpec':
    case 'ValueSpec':
      return outer.to === parent.to ? outer : parent;
    case 'FieldGroup':
      return outer.kind === 'StructType' ? parent : undefined;
    default:
      return undefined;
  }
}

function commentAbove(text: string, offset: number): string[] {
  const lines: string[] = [];
  let start = lineStart(text, offset);
  if (text.slice(start, offset).trim() !== '') return lines;
  while (start > 0) {
    const end = start - 1;
    start = lineStart(text, end);
    const line = text.slice(start, end).trim();
    if (lines.length === 0 && line.endsWith('*/')) return blockCommentBefore(text, end);
    if (!line.startsWith('//')) break;
    // Directives and type queries are not prose.
    if (!/^\/\/([a-z]+:\w|\s*\^\?)/.test(line)) lines.push(line.replace(/^\/\/ ?/, ''));
  }
  return lines.reverse();
}

function blockCommentBefore(text: string, end: number): string[] {
  const start = text.lastIndexOf('/*', end);
  if (start < 0 || text.slice(lineStart(text, start), start).trim() !== '') return [];
  const lines = text.slice(start + 2, text.lastIndexOf('*/', end)).split('\n');
  return lines.map((line) => line.trim());
}

/** The comment above the declaration, or else the one at the end of its line, without slashes. */
export function docComment(program: CheckedProgram, entity: Entity): string {
  const { text } = program.snippet;
  const node = documentedNode(program, entity);
  if (node === undefined) return '';
  const above = commentAbove(text, node.from).join('\n').replace(/^\n+/, '').trimEnd();
  return above || (/^\s*\/\/(.*)/.exec(text.slice(node.to, contentEnd(text, node.to)))?.[1].trim() ?? '');
}

/** As in Go's doc comments, a blank line ends a paragraph and indented lines are code. */
export function docBlocks(comment: string): HoverBlock[] {
  const paragraphs = comment.split(/\n\s*\n/).filter((paragraph) => paragraph !== '');
  return paragraphs.map((paragraph) =>
    /^[ \t]/.test(paragraph)
      ? { kind: 'code', text: paragraph.replace(/^(\t| +)/gm, '') }
      : { kind: 'text', text: paragraph.replaceAll('\n', ' ') },
  );
}
