/** What embedding does to the translation: it promotes bridges too, and stops promoting what has moved. */
import type { Field, Method } from '../../../types/entity';
import { identical } from '../../../types/identity';
import { type Found, lookupMember, needsAddress } from '../../../types/lookup';
import { sameName } from '../../../types/names';
import { methodsOf, typeOf, underlying } from '../../../types/resolve';
import { typeSetOf } from '../../../types/type-set';
import type { Interface, Type } from '../../../types/type';
import { type Family, familyOf } from './families';
import { baseOf, mayImplement } from './matching';
import type { Plan } from './plan';

interface Embedded {
  type: Type;
  depth: number;
}

/** The type itself and all that it embeds, shallowest first. One that is embedded twice at a depth comes twice. */
function embeddingTree(root: Type): Embedded[] {
  const tree: Embedded[] = [{ type: baseOf(root), depth: 0 }];
  const keyOf = (type: Type): unknown => (type.kind === 'named' ? type.entity : type);
  for (const { type, depth } of tree) {
    const under = underlying(type);
    for (const field of under.kind === 'struct' ? under.fields : []) {
      const inner = baseOf(field.type);
      const repeats = field.embedded ? tree.filter((other) => keyOf(other.type) === keyOf(inner)) : null;
      if (repeats !== null && repeats.length < 2 && repeats.every((other) => other.depth > depth))
        tree.push({ type: inner, depth: depth + 1 });
    }
  }
  return tree;
}

/** The type's own fields and methods that are named as `wanted` is. */
export function ownMembers(type: Type, wanted: Method): (Field | Method)[] {
  const under = underlying(type);
  const methods =
    under.kind === 'interface' ? typeSetOf(under).methods : type.kind === 'named' ? methodsOf(type) : [];
  return [...methods, ...(under.kind === 'struct' ? under.fields : [])].filter((m) => sameName(m, wanted));
}

/** The one member that a selector would denote if each type had only those that `membersOf` gives. */
export function shallowest(type: Type, membersOf: (type: Type) => (Field | Method)[]): Field | Method | null {
  const all = embeddingTree(type).flatMap(({ type, depth }) =>
    membersOf(type).map((member) => ({ member, depth })),
  );
  return all.length === 0 || all[1]?.depth === all[0].depth ? null : all[0].member;
}

function mayHaveBridge({ methods }: Plan, type: Type, wanted: Method, family: Family): boolean {
  return embeddingTree(type).some(({ type: part, depth }) => {
    const receiver = part.kind === 'named' ? family.receivers.get(part.entity) : undefined;
    if (receiver !== undefined) return depth > 0 || receiver.kind !== 'pointer' || type.kind === 'pointer';
    return ownMembers(part, wanted).some((member) => familyOf(methods, member) === family);
  });
}

function ownsBridge(type: Type, wanted: Method, family: Family): boolean {
  const base = baseOf(type);
  const receiver = base.kind === 'named' ? family.receivers.get(base.entity) : undefined;
  if (receiver === undefined || receiver.kind !== type.kind) return false;
  const { results } = typeOf((lookupMember(type, wanted.name, wanted.pkg) as Found).member as Method);
  return family.positions.every((i) => identical(results[i].type, type));
}

/** A type that Go could take for the translated interface, though it does not implement the original. */
export function impostorOf(plan: Plan, target: Interface): Type | undefined {
  const wanted = typeSetOf(target).methods.map((method) => ({
    method,
    family: familyOf(plan.methods, method),
  }));
  const has = (type: Type, { name, pkg }: Method): boolean => {
    const found = lookupMember(type, name, pkg);
    return found.kind === 'found' && !needsAddress(found);
  };
  return plan.dynamicTypes.find(
    (type) =>
      wanted.every(({ method, family }) =>
        family ? mayHaveBridge(plan, type, method, family) : has(type, method),
      ) && wanted.some(({ method, family }) => family && !ownsBridge(type, method, family)),
  );
}

/** Whether Go's own assertion to the translated interface could give another answer than the original. */
export function needsGuard(plan: Plan, target: Interface): boolean {
  const families = typeSetOf(target).methods.flatMap((method) => familyOf(plan.methods, method) ?? []);
  if (families.length === 0) return false;
  return !plan.source.isWhole || families.some(({ form }) => form === 'erased') || !!impostorOf(plan, target);
}

/** The dynamic types that may implement the interface, less those that never do and so lack its bridges. */
export function implementersOf(plan: Plan, target: Interface): Type[] {
  const bridged = typeSetOf(target).methods.flatMap((method) => {
    const family = familyOf(plan.methods, method);
    return family?.form === 'bridged' ? [{ method, family }] : [];
  });
  return plan.dynamicTypes.filter(
    (type) =>
      mayImplement(type, target) &&
      bridged.every(({ method, family }) => mayHaveBridge(plan, type, method, family)),
  );
}
