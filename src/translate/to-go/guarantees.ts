/** What the compiler checked of the source, and does not check of the translation. */
import { pointerTo } from '../../types/create';
import type { Method } from '../../types/entity';
import { identical } from '../../types/identity';
import { lookupMember, needsAddress } from '../../types/lookup';
import { typeOf } from '../../types/resolve';
import { fillSelf } from '../../types/self';
import type { Type } from '../../types/type';
import { declaredTypes } from './analysis/dynamic-types';
import type { Family, SelfMethod } from './analysis/families';
import { mayMatch } from './analysis/matching';
import type { Plan } from './analysis/plan';
import { shown } from './writing/output';

/** A type of the program whose method has the right shape, but with another type for `self`. */
function lookalike({ source }: Plan, { method, owner, family }: SelfMethod): [Type, Type] | null {
  for (const type of declaredTypes(source).flatMap((named) => [named, pointerTo(named)])) {
    const found = lookupMember(type, method.name, method.pkg);
    if (found.kind !== 'found' || found.member.kind !== 'method' || needsAddress(found)) continue;
    const signature = typeOf(found.member as Method);
    const other = signature.results[family.positions[0]]?.type;
    const isOwn =
      found.member.owner !== null &&
      found.path.length === 0 &&
      found.member.pointerReceiver === (type.kind === 'pointer');
    if (isOwn && other && !identical(other, type) && mayMatch(signature, fillSelf(method, owner, other)))
      return [type, other];
  }
  return null;
}

/** The methods of one interface that are translated the same way. */
function guaranteeOf(plan: Plan, members: SelfMethod[]): string | null {
  const [{ declaration, family, method }] = members;
  const name = declaration?.name.name;
  const list = (nameOf: (family: Family) => string): string =>
    [...new Set(members.map((member) => `\`${nameOf(member.family)}\``))].join(' and ');
  const methods = list((each) => each.name);
  const subject = name === undefined ? 'an interface without a name' : `\`${name}\``;
  switch (family.form) {
    case 'bounded': {
      if (name === undefined) return null;
      const [type, other] = lookalike(plan, members[0])?.map((part) => shown(part, method.pkg!)) ?? [];
      const example = ` \`${type}\`, whose \`${family.name}\` returns \`${other}\`, now gets through.`;
      return `${subject} no longer ties ${methods} to the implementing type: only a constraint that passes its own parameter does.${type === undefined ? '' : example}`;
    }
    case 'bridged':
      return `Nothing makes ${list((each) => each.bridgeName)} return the receiver's type. Pointers and embedding structs get bridges by promotion, so they can now be assigned to ${subject}.`;
    case 'erased':
      return `The compiler no longer checks that a value of ${subject} has ${methods}. If it has not, the call panics.`;
  }
}

export function guaranteesLost(plan: Plan): string[] {
  const groups = new Map<string, SelfMethod[]>();
  for (const member of plan.methods.values()) {
    const { declaration, family } = member;
    if (declaration === null && family.members.some((other) => other.declaration !== null)) continue;
    const key = `${declaration?.from} ${family.form}`;
    groups.set(key, [...(groups.get(key) ?? []), member]);
  }
  return [...new Set([...groups.values()].flatMap((members) => guaranteeOf(plan, members) ?? []))];
}
