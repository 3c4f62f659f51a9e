/** Moves a local type to the top level, where it can have methods. It prints the same there. */
import { lineStart } from '../../../syntax/lines';
import type { TypeDecl, TypeSpec } from '../../../syntax/tree/ast';
import { walk } from '../../../syntax/tree/walk';
import type { TypeName } from '../../../types/entity';
import { contains, enclosing, type File, fileAt, nodesOf } from '../analysis/source';
import { pastComment } from './editor';
import { denoted, type Output, topLevel } from './output';

function canMove({ source, hoisted }: Output, entity: TypeName, spec: TypeSpec): boolean {
  const owner = enclosing(source, spec, 'FuncDecl');
  const receiver = owner?.receiver && source.info.defs.get(owner.name);
  // A generic function has a type of its own for each instance.
  if (
    !owner ||
    owner.typeParams.length > 0 ||
    (receiver?.kind === 'method' && receiver.receiverTypeParams.length > 0)
  )
    return false;
  const isTaken = (file: File): boolean =>
    file.pkg === entity.pkg && denoted(topLevel(source, file), entity.name) !== undefined;
  if (source.files.some(isTaken) || [...hoisted].some(({ name }) => name === entity.name)) return false;

  let needsFunction = false;
  walk(spec, (node) => {
    const place = node.kind === 'Ident' ? source.info.uses.get(node)?.place : null;
    if (place && contains(owner.body!, place) && !contains(spec, place)) needsFunction = true;
  });
  return !needsFunction;
}

/** False if the type depends on its function, or its name is taken at the top level. */
export function hoist(out: Output, entity: TypeName): boolean {
  const { source, editor, hoisted } = out;
  if (hoisted.has(entity)) return true;
  const spec = nodesOf(source, 'TypeSpec').find(({ name }) => source.info.defs.get(name) === entity)!;
  if (!canMove(out, entity, spec)) return false;
  hoisted.add(entity);

  const reason = {
    sentence: `\`${entity.name}\` needs a method, which only a type at the top level can have.`,
  };
  const decl = source.parents.get(spec) as TypeDecl;
  const { from, to } = decl.specs.length === 1 ? decl : spec;
  const start = lineStart(source.text, from);
  const isOwnLine = source.text.slice(start, from).trim() === '' && source.text[to] === '\n';
  const { to: end } = fileAt(source, spec).syntax.decls.find((outer) => contains(outer, spec))!;
  editor.insert(pastComment(source.text, end), `\n\ntype ${editor.textOf(spec)}`, reason);
  editor.move(isOwnLine ? { from: start, to: to + 1 } : { from, to }, reason);
  return true;
}
