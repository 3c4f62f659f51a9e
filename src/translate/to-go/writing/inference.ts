/** Type arguments that were inferred from a method which has left its interface. */
import type { Expr, Ident } from '../../../syntax/tree/ast';
import { mentions, someComponent } from '../../../types/components';
import { constraintOf, typeOf } from '../../../types/resolve';
import { typeSetOf } from '../../../types/type-set';
import type { Signature, Type } from '../../../types/type';
import { familyOf } from '../analysis/families';
import { interfaceOf } from '../analysis/source';
import type { Reason } from './editor';
import { type Output, siteOf } from './output';
import { nameOf } from './type-names';

function mayInferFromErased({ plan }: Output, generic: Signature): boolean {
  const hasErased = (part: Type): boolean => {
    const target = part.kind === 'typeParam' ? null : interfaceOf(part);
    return (target === null ? [] : typeSetOf(target).methods).some(
      (method) =>
        familyOf(plan.methods, method)?.form === 'erased' && mentions(typeOf(method), generic.typeParams),
    );
  };
  return [generic, ...generic.typeParams.map(constraintOf)].some((type) => someComponent(type, hasErased));
}

/** Even where Go could still infer them, since from what is left it may infer others. */
export function writeTypeArguments(out: Output, name: Ident): void {
  const { info, parents } = out.source;
  const instance = info.instances.get(name);
  const generic = instance && typeOf(info.uses.get(name)!);
  if (generic?.kind !== 'signature' || !mayInferFromErased(out, generic)) return;

  const holder = parents.get(name)!;
  const callee: Expr = holder.kind === 'Selector' && holder.name === name ? holder : name;
  let outer = parents.get(callee)!;
  while (outer.kind === 'Paren') outer = parents.get(outer)!;
  const written = outer.kind === 'Index' && callee.to <= outer.base.to ? outer.indices : [];
  const site = siteOf(out.source, name);
  const missing = instance!.typeArgs.slice(written.length).map((type) => nameOf(out, type, site));
  if (missing.length === 0) return;
  const reason: Reason = {
    form: 'written-type-arguments',
    sentence:
      'Go inferred these type arguments through a method that has left its interface, so they are written out.',
  };
  if (written.length === 0) out.editor.wrap(callee, '', `[${missing.join(', ')}]`, reason);
  else out.editor.wrap(written.at(-1)!, '', `, ${missing.join(', ')}`, reason);
}
