/** Whether to offer "Rewrite with self" at a place. It is cheap, and imports nothing of the rewriting. */
import type { CheckedProgram } from '../../checker/result';
import type { Ident } from '../../syntax/tree/ast';
import { pathTo, unparen } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';
import { anyType } from '../../types/predeclared';
import { constraintOf, typeOf, underlying } from '../../types/resolve';
import type { Type, TypeParam } from '../../types/type';

/** Whether the constraint is `face[param]`, or embeds that. */
function binds(constraint: Type, face: Entity, param: TypeParam): boolean {
  if (constraint.kind === 'named' && constraint.entity === face) return constraint.typeArgs.includes(param);
  const under = constraint.kind === 'typeParam' ? null : underlying(constraint);
  return under?.kind === 'interface' && under.embedded.some((part) => binds(part, face, param));
}

/** The name of the interface declared around the offset, if it returns itself or `any`, or is F-bounded. */
export function rewritableInterfaceAt({ snippet, info }: CheckedProgram, offset: number): Ident | null {
  const file = snippet.files.find(({ from, to }) => from <= offset && offset <= to);
  const spec = file && pathTo(file, offset).findLast((node) => node.kind === 'TypeSpec');
  const face = spec && info.defs.get(spec.name);
  if (!spec || !face || spec.isAlias || unparen(spec.type).kind !== 'InterfaceType') return null;

  const under = underlying(typeOf(face));
  const results = under.kind === 'interface' ? under.methods.flatMap((method) => typeOf(method).results) : [];
  if (results.some(({ type }) => type === anyType || (type.kind === 'named' && type.entity === face)))
    return spec.name;
  if (spec.typeParams.length === 0) return null;
  for (const entity of info.defs.values()) {
    const param = entity.kind === 'type' ? typeOf(entity) : null;
    if (param?.kind === 'typeParam' && binds(constraintOf(param), face, param)) return spec.name;
  }
  return null;
}
