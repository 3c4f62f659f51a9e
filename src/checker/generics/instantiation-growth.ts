/** Refuses generic code whose instances never end, such as `f[T]` calling `f[*T]`. */
import type { Span } from '../../syntax/tree/ast';
import { someComponent } from '../../types/components';
import { typeOf, unalias } from '../../types/resolve';
import type { Type, TypeParam } from '../../types/type';
import type { Context, TypeFlow } from '../context';
import { groupBy, stronglyConnected } from '../graph';
import { msg } from '../diagnostics/message';
import { relatedAt, report } from '../diagnostics/report';

export function recordTypeFlow(ctx: Context, argument: Type, { entity }: TypeParam, at: Span): void {
  // An imported declaration cannot refer back to this package.
  if (entity?.pkg !== ctx.checker.pkg) return;
  // The method of an instance has copies of the declared type parameters.
  const target = typeOf(entity) as TypeParam;
  const { flows } = ctx.findings;
  someComponent(argument, (part) => {
    if (part.kind === 'typeParam')
      flows.push({ source: part, target, argument, grows: part !== unalias(argument), at });
    // A type declared in a generic function is a new one in each instance of the function.
    if (part.kind === 'named' && part.entity.local) {
      for (const source of ctx.fn?.typeParams ?? [])
        flows.push({ source, target, argument, grows: true, at });
    }
    return false;
  });
}

export function reportEndlessInstantiation(ctx: Context, flows: TypeFlow[]): void {
  if (!flows.some(({ grows }) => grows)) return;
  const outgoing = groupBy(flows, ({ source }) => source);
  const components = stronglyConnected(
    outgoing.keys(),
    (param) => outgoing.get(param)?.map(({ target }) => target) ?? [],
  );
  for (const component of components) {
    const members = new Set(component);
    const growing = component
      .flatMap((param) => outgoing.get(param) ?? [])
      .find(({ target, grows }) => grows && members.has(target));
    if (growing === undefined) continue;
    const { target, argument, at } = growing;
    const message = msg`instantiation cycle:\n\t${target} is instantiated as ${argument}, which grows each time round`;
    return report(ctx, target.entity?.place ?? at, 'instantiation-cycle', message, {
      related: relatedAt(at, `${target.name} is instantiated here`),
    });
  }
}
