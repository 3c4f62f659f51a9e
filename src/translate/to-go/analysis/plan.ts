/** Decides how each family of methods is translated: by the lightest means that is right for this program. */
import type { CheckedProgram } from '../../../checker/result';
import { pointerTo } from '../../../types/create';
import type { Method, TypeName } from '../../../types/entity';
import { whyNotImplements } from '../../../types/implements';
import { type Found, lookupMember } from '../../../types/lookup';
import { isExported } from '../../../types/names';
import { typeOf, unalias } from '../../../types/resolve';
import { typeSetOf, whyConstraintOnly } from '../../../types/type-set';
import type { Named, Type, TypeParam } from '../../../types/type';
import { type Conversion, findConversions } from './conversions';
import { declaredTypes, type DynamicTest, findDynamicTests, findDynamicTypes } from './dynamic-types';
import {
  areAlike,
  familiesIn,
  type Family,
  familyOf,
  findSelfMethods,
  join,
  type SelfMethods,
} from './families';
import { mayImplement, namedBase } from './matching';
import { fileAt, indexSource, interfaceOf, type Source } from './source';
import { findTypeArguments, type TypeArguments } from './type-arguments';

export interface Plan {
  source: Source;
  methods: SelfMethods;
  families: Family[];
  typeArguments: TypeArguments;
  conversions: Conversion[];
  tests: DynamicTest[];
  dynamicTypes: Type[];
  /**
   * For a type parameter that only concrete types can be given for, `Clone() T` and `Clone() self`
   * are the same. These are the methods, of either kind, that one is used as without saying so.
   */
  impliedMethods: Map<TypeName, Set<Method>>;
}

export function makePlan(program: CheckedProgram): Plan {
  const source = indexSource(program);
  const methods = findSelfMethods(source);
  const typeArguments = findTypeArguments(source);
  const plan: Plan = {
    source,
    methods,
    families: [],
    typeArguments,
    conversions: [],
    tests: [],
    dynamicTypes: [],
    impliedMethods: new Map(),
  };
  if (methods.size === 0) return plan;
  plan.conversions = findConversions(source);
  plan.tests = findDynamicTests(source, typeArguments);
  const selfTargets = [...new Set(plan.tests.flatMap(({ targets }) => targets))].filter(
    (target) => familiesIn(methods, target).length > 0,
  );
  const converted = [...new Set(plan.conversions.map(({ subject }) => subject))];
  plan.dynamicTypes = findDynamicTypes(source, converted, typeArguments, selfTargets.length > 0);

  const implementers: [Type, Method][] = [];
  const tested = selfTargets.flatMap((type) => {
    const target = interfaceOf(type)!;
    return plan.dynamicTypes.filter((t) => mayImplement(t, target)).map((subject) => ({ subject, target }));
  });
  for (const { subject, target } of [...plan.conversions, ...tested])
    for (const wanted of typeSetOf(target).methods) relate(plan, unalias(subject), wanted, implementers);
  for (const [type, wanted] of implementers) {
    const family = familyOf(methods, wanted)!;
    if (family.form === 'bridged' && !canHaveBridge(plan, type, wanted))
      Object.assign(family, { form: 'erased', obstacle: type });
  }

  plan.families = [...new Set([...methods.values()].map(({ family }) => family))];
  for (const family of plan.families) if (family.form === 'bridged') planBridges(plan, family);
  return plan;
}

/** Records what follows from `subject` being used for its method `wanted`. */
function relate(plan: Plan, subject: Type, wanted: Method, implementers: [Type, Method][]): void {
  const family = familyOf(plan.methods, wanted);
  if (interfaceOf(subject) === null) {
    if (family !== null) implementers.push([subject, wanted]);
    return;
  }
  const found = lookupMember(subject, wanted.name, wanted.pkg);
  const own = found.kind === 'found' ? familyOf(plan.methods, found.member) : null;
  if (family !== null && own !== null && areAlike(family, own)) return join(family, own);
  if ((family ?? own) === null || subject.kind !== 'typeParam' || subject.entity === null) return;

  const param: TypeParam = plan.typeArguments.declared(subject);
  const implied = plan.impliedMethods.get(param.entity!) ?? new Set();
  if (implied.has(wanted)) return;
  plan.impliedMethods.set(param.entity!, implied.add(wanted));
  for (const arg of plan.typeArguments.direct(param)) relate(plan, arg, wanted, implementers);
}

/** Go lets a type have methods only at the top level of its own package. */
export function acceptsMethods(type: Type): boolean {
  const entity = namedBase(type)?.entity;
  return entity !== undefined && entity.place !== null && !entity.local;
}

function canHaveBridge({ methods }: Plan, type: Type, wanted: Method): boolean {
  if (!acceptsMethods(type)) return false;
  const { member } = lookupMember(type, wanted.name, wanted.pkg) as Found;
  const isCallable = isExported(wanted.name) || namedBase(type)!.entity.pkg === wanted.pkg;
  return isCallable && familyOf(methods, member) === null;
}

function planBridges(plan: Plan, family: Family): void {
  const { members } = family;
  for (const named of declaredTypes(plan.source)) {
    const receiver = [named, pointerTo(named)].find((type) =>
      members.some(({ owner, method }) => mayImplement(type, owner) && canHaveBridge(plan, type, method)),
    );
    if (receiver !== undefined) family.receivers.set(named.entity, receiver);
  }
  const named = members.flatMap(({ declaration }) =>
    declaration === null ? [] : [typeOf(plan.source.info.defs.get(declaration.name)!)],
  );
  family.bridgeResult = named.find((type): type is Named => canBeBridgeResult(plan, family, type)) ?? null;

  const { name } = family;
  const home = family.bridgeResult?.entity.name ?? members.find((m) => m.declaration)?.declaration?.name.name;
  const title = home === undefined ? 'Any' : home.replace(/^./u, (first) => first.toUpperCase());
  const isFree = (word: string): boolean =>
    !plan.source.words.has(word) &&
    !plan.families.some((other) => other !== family && other.bridgeName === word);
  family.bridgeName = home === undefined ? name + title : name + [...title][0];
  for (let n = 1; !isFree(family.bridgeName); n++) family.bridgeName = name + title + (n > 1 ? n : '');
}

/** The interface must hold every result, and be known already wherever a bridge is written. */
function canBeBridgeResult({ source, methods }: Plan, family: Family, type: Type): boolean {
  if (type.kind !== 'named' || type.entity.local || type.typeParams.length > 0) return false;
  const target = interfaceOf(type)!;
  if (whyConstraintOnly(target) || familiesIn(methods, type).some(({ form }) => form === 'bounded'))
    return false;
  const subjects = [...family.members.map(({ owner }) => owner), ...family.receivers.values()];
  if (subjects.some((subject) => whyNotImplements(subject, type) !== null)) return false;

  const home = fileAt(source, type.entity.place!);
  if (source.program.packages.length > 1 && !isExported(type.entity.name) && isExported(family.name))
    return false;
  const writers = [...family.members.map(({ method }) => method), ...family.receivers.keys()];
  return writers.every(({ place }) => {
    const { pkg, isTest } = fileAt(source, place!);
    return (isTest || !home.isTest) && (pkg === home.pkg || importsOf(source, pkg.path).has(home.pkg.path));
  });
}

/** The paths that a package of the snippet imports. */
export function importsOf({ files }: Source, path: string): Set<string> {
  const decls = files.flatMap(({ pkg, syntax }) => (pkg.path === path ? syntax.decls : []));
  const specs = decls.flatMap((decl) => (decl.kind === 'ImportDecl' ? decl.specs : []));
  return new Set(specs.map((spec) => spec.path.text.slice(1, -1)));
}
