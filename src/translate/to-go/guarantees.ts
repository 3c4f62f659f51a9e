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

function guaranteeOf(plan: Plan, family: Family): string {
  const member = family.members.find(({ declaration }) => declaration !== null) ?? family.members[0];
  const name = member.declaration?.name.name;
  const subject = name === undefined ? 'The interface' : `\`${name}\``;
  const method = `\`${family.name}\``;
  switch (family.form) {
    case 'bounded': {
      if (name === undefined) return '';
      const [type, other] = lookalike(plan, member)?.map((part) => shown(part, member.method.pkg!)) ?? [];
      const example =
        type === undefined
          ? ''
          : ` \`${type}\`, whose ${method} returns \`${other}\`, now gets through \`${name}[${other}]\`.`;
      return `${subject} no longer ties ${method} to the type that has it: only a constraint that names its own parameter does.${example}`;
    }
    case 'bridged':
      return `Nothing makes \`${family.bridgeName}\` return its receiver's type, and pointers and embedding structs get it by promotion, so they can be assigned to ${subject.replace('The', 'the')} too.`;
    case 'erased':
      return `${subject} no longer lists ${method}, so the compiler accepts a value without it, and the call panics.`;
  }
}

export function guaranteesLost(plan: Plan): string[] {
  return [...new Set(plan.families.map((family) => guaranteeOf(plan, family)))].filter((text) => text !== '');
}
