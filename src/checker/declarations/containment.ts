/** Refuses a type that contains itself, as `type T struct{ next T }` does. */
import { basic } from '../../types/basic';
import { componentsOf } from '../../types/components';
import type { Package } from '../../types/entity';
import { unalias, underlying } from '../../types/resolve';
import type { Named, Type, TypeParam } from '../../types/type';
import { type Context, validateLater } from '../context';
import { reportDeclarationCycle, reportInstanceCycle, reportTypeCycle } from './cycles';

/** What each resolved type was declared as: in `type A B`, `B` rather than its underlying type. */
const definitions = new WeakMap<Named, Type>();

/** The types found to be finite, with the type parameters whose arguments they contain. */
const finite = new WeakMap<Named, Set<TypeParam>>();

/** What a value of the type holds directly. An interface counts as holding its elements. */
function contentsOf(type: Type): Type[] {
  switch (type.kind) {
    case 'array':
    case 'struct':
    case 'union':
      return componentsOf(type);
    case 'interface':
      return type.embedded;
    default:
      return [];
  }
}

interface Search {
  home: Package;
  path: Named[];
  /** The types seen to contain one that is not resolved yet. */
  unfinished: Map<Named, Set<TypeParam>>;
  cycle: Named[] | null;
  /** The cycle's first type as its last one names it, then the generic type whose argument that is. */
  closedBy: { type: Named; holder: Named | undefined } | null;
}

/** The type parameters of a declared type whose arguments it contains. */
function containedParams(search: Search, named: Named): Set<TypeParam> {
  const known = finite.get(named) ?? search.unfinished.get(named);
  if (known !== undefined) return known;
  const params = new Set<TypeParam>();
  if (search.path.includes(named)) search.cycle ??= search.path.slice(search.path.indexOf(named));
  if (search.cycle !== null) return params;

  const isForeign = named.entity.pkg !== search.home;
  const definition = isForeign ? underlying(named) : definitions.get(named);
  let isFinished = definition !== undefined;
  const parts = new Set<Type>(definition === undefined ? [] : [definition]);
  const holders = new Map<Type, Named>();
  search.path.push(named);
  for (const part of parts) {
    const type = unalias(part);
    if (type.kind === 'typeParam') params.add(type);
    for (const inner of contentsOf(type)) parts.add(inner);
    // Another package's type cannot lead back here, except through its type arguments.
    if (type.kind !== 'named' || (type.entity.pkg !== search.home && type.origin === null)) continue;
    const origin = type.origin ?? type;
    if (search.cycle === null) search.closedBy = { type, holder: holders.get(part) };
    for (const param of containedParams(search, origin)) {
      if (origin.typeParams[param.index] !== param) continue;
      const argument = type.typeArgs[param.index] ?? param;
      parts.add(argument);
      holders.set(argument, origin);
    }
    isFinished &&= finite.has(origin);
  }
  search.path.pop();
  (isFinished && search.cycle === null ? finite : search.unfinished).set(named, params);
  return params;
}

/**
 * Run as each type's declaration is resolved, so that nothing ever walks an endless type. It follows
 * only types that are resolved already, so it forces nothing, and looks again once all are.
 */
export function checkFinite(ctx: Context, named: Named, definition: Type): void {
  definitions.set(named, definition);
  refuseCycleFrom(ctx, named);
  if (!finite.has(named)) validateLater(ctx, () => refuseCycleFrom(ctx, named));
}

function refuseCycleFrom(ctx: Context, named: Named): void {
  const search: Search = {
    home: ctx.checker.pkg,
    path: [],
    unfinished: new Map(),
    cycle: null,
    closedBy: null,
  };
  containedParams(search, named);
  if (search.cycle === null) return;
  const entities = search.cycle.map(({ entity }) => entity);
  const { type, holder } = search.closedBy!;
  if (entities.length > 1) reportDeclarationCycle(ctx, entities);
  else if (holder !== undefined) reportTypeCycle(ctx, [...entities, holder.entity]);
  else if (type.origin !== null) reportInstanceCycle(ctx, type);
  else reportTypeCycle(ctx, entities);
  for (const member of search.cycle) {
    member.knownUnderlying = basic.invalid;
    definitions.set(member, basic.invalid);
  }
}
