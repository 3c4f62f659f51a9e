/**
 * A struct that embeds `Cloner` has a method `Clone() Cloner`, and loses it with the interface. Where
 * the program depends on that method the struct is given it back, if Go allows.
 */
import type { Span } from '../../../syntax/tree/ast';
import type { Field, Method, TypeName } from '../../../types/entity';
import { methodVerdict } from '../../../types/implements';
import { type Found, lookupMember } from '../../../types/lookup';
import { isExported, nameKey } from '../../../types/names';
import { typeOf } from '../../../types/resolve';
import { fillSelf, selectedMethod } from '../../../types/self';
import { typeSetOf } from '../../../types/type-set';
import type { Interface, Named, Type } from '../../../types/type';
import type { Conversion } from '../analysis/conversions';
import { withOwnParameters } from '../analysis/dynamic-types';
import { familyOf, movedFamilyOf } from '../analysis/families';
import { mayMatch, namedBase } from '../analysis/matching';
import { acceptsMethods } from '../analysis/plan';
import { ownMembers, shallowest } from '../analysis/promotion';
import { fileAt, interfaceOf } from '../analysis/source';
import { callerOf } from './callers';
import { hoist } from './hoisting';
import { addMethod } from './methods';
import { orRefuse, type Output, shown, Untranslatable } from './output';
import { fieldsOnPath, narrowing } from './selections';
import { bracketed } from './type-names';

/** The names of the methods that each struct is given back. */
export type Forwarded = Map<TypeName, Set<string>>;

function addForwardingMethod(out: Output, holder: Named, wanted: Method): void {
  const receiver = withOwnParameters(holder.origin ?? holder);
  const { member, foundOn: self, path } = lookupMember(receiver, wanted.name, wanted.pkg) as Found;
  const selected = {
    method: selectedMethod(member as Method, self),
    family: familyOf(out.plan.methods, member)!,
    self,
  };
  const [field] = fieldsOnPath(receiver, path);
  const sentence = `\`${holder.entity.name}\` had \`${wanted.name}\` from the embedded \`${field.name}\`, and the program depends on that, so it is declared.`;
  addMethod(out, {
    receiver,
    name: wanted.name,
    model: selected.method,
    bridges: null,
    value(variable, args, site) {
      const suffix = narrowing(out, selected, site);
      if (suffix !== null) return `${variable}.${field.name}.${selected.family.bridgeName}(${args})${suffix}`;
      const { name, typeArgs } = callerOf(out, selected, site);
      return `${name}${bracketed(typeArgs)}(${variable}.${field.name}, ${args})`;
    },
    reason: { form: 'forwarding-method', sentence },
  });
}

/** Keeps the method `wanted` on a type that has it from an embedded interface. */
export function forward(out: Output, forwarded: Forwarded, type: Type, wanted: Method, at: Span): void {
  const { path } = lookupMember(type, wanted.name, wanted.pkg) as Found;
  const holder = fieldsOnPath(type, path).at(-2)?.type ?? type;
  const named = namedBase(holder);
  const isDeclarable = named !== null && (isExported(wanted.name) || named.entity.pkg === wanted.pkg);
  if (!isDeclarable || !(acceptsMethods(holder) || (named.entity.local && hoist(out, named.entity)))) {
    const message = `${shown(holder, fileAt(out.source, at).pkg)} has ${wanted.name} from an embedded interface that loses it in Go, and cannot be given a method of its own; declare the type at the top level of the interface's package`;
    throw new Untranslatable('promoted-method', message);
  }
  const names = forwarded.get(named.entity) ?? new Set();
  if (names.has(nameKey(wanted))) return;
  forwarded.set(named.entity, names.add(nameKey(wanted)));
  addForwardingMethod(out, named, wanted);
}

/** Each concrete type with an interface that it is converted to, or may be tested for. */
function meetings({ plan }: Output): Conversion[] {
  const tested = plan.tests.flatMap(({ at, targets }) =>
    targets.flatMap((type) =>
      plan.dynamicTypes.map((subject) => ({ subject, target: interfaceOf(type)!, at })),
    ),
  );
  return [...plan.conversions.filter(({ subject }) => interfaceOf(subject) === null), ...tested];
}

function fitsAllBut(subject: Type, target: Interface, wanted: Method | null): boolean {
  return typeSetOf(target).methods.every(
    (method) => method === wanted || methodVerdict(subject, target, method, mayMatch).problem === null,
  );
}

export function writeForwardingMethods(out: Output, forwarded: Forwarded): void {
  for (const { subject, target, at } of meetings(out)) {
    if (!fitsAllBut(subject, target, null)) continue;
    for (const wanted of typeSetOf(target).methods) {
      const found = lookupMember(subject, wanted.name, wanted.pkg);
      if (found.kind === 'found' && movedFamilyOf(out.plan.methods, found.member) !== null)
        orRefuse(out, at, () => forward(out, forwarded, subject, wanted, at));
    }
  }
}

/**
 * A method that is gone hides nothing, one that is given back lies less deep, and only concrete types
 * have twins. So a deeper method may come to light, or two become ambiguous, and turn a test's answer.
 */
export function refuseChangedPromotions(out: Output, forwarded: Forwarded): void {
  const { methods, families } = out.plan;
  const movedNames = new Set(families.filter(({ form }) => form !== 'bounded').map(({ name }) => name));
  for (const { subject, target, at } of meetings(out)) {
    for (const wanted of typeSetOf(target).methods.filter(({ name }) => movedNames.has(name))) {
      const isTwinned = out.twins.has(nameKey(wanted)) && familyOf(methods, wanted) !== null;
      const membersAfter = (type: Type): (Field | Method)[] => {
        const own = ownMembers(type, wanted);
        if (isTwinned) return own.filter((member) => member.kind === 'method' && member.owner !== null);
        const isForwarded = type.kind === 'named' && forwarded.get(type.entity)?.has(nameKey(wanted));
        if (isForwarded) return [(lookupMember(type, wanted.name, wanted.pkg) as Found).member];
        return own.filter((member) => movedFamilyOf(methods, member) === null);
      };
      const before = shallowest(subject, (type) => ownMembers(type, wanted));
      const after = shallowest(subject, membersAfter);
      if (before?.place === after?.place || !fitsAllBut(subject, target, wanted)) continue;
      const fitsAfter =
        after?.kind === 'method' && mayMatch(typeOf(after), fillSelf(wanted, target, subject));
      if (!fitsAfter && !fitsAllBut(subject, target, null)) continue;
      orRefuse(out, at, () => {
        const message = `${shown(subject, fileAt(out.source, at).pkg)} would have another ${wanted.name} promoted to it in Go, which changes whether it fits this interface`;
        throw new Untranslatable('changed-promotion', message);
      });
    }
  }
}
