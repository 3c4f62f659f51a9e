/**
 * A type that only holds a `Cloner` had to take `[T Cloner[T]]`, and so had all that mentions it. With
 * `self` it can hold the interface instead, and the parameter goes from all of them.
 */
import { stronglyConnected } from '../../checker/graph';
import type { Expr, FuncDecl, Ident, TypeSpec } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { mentions } from '../../types/components';
import type { Entity } from '../../types/entity';
import { constraintOf, typeOf, unalias, underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import type { Named, TypeParam } from '../../types/type';
import type { Slot } from './f-bounded';
import { newRewrite, replace, type Rewrite } from './rewrite';
import { referenceAt, type Survey, typeParamsOf, writtenAt } from './survey';

/** A type parameter of a type or function, with the names that its methods' receivers give it. */
export interface Carrier {
  decl: TypeSpec | FuncDecl;
  owner: Entity;
  name: Ident;
  index: number;
  params: TypeParam[];
}

/** Carriers that are passed to each other, and so can only go together. */
export interface Spread {
  carriers: Carrier[];
  slot: Slot;
  rewrite: Rewrite;
}

export function carriersIn(survey: Survey): Carrier[] {
  const methods = survey.all('FuncDecl').flatMap(({ name }) => {
    const method = survey.info.defs.get(name);
    return method?.kind === 'method' ? [method] : [];
  });
  return [...survey.all('TypeSpec'), ...survey.all('FuncDecl')].flatMap((decl) => {
    const owner = survey.info.defs.get(decl.name);
    const [names, declared] = [decl.typeParams.flatMap((group) => group.names), typeParamsOf(owner)];
    if (owner === undefined || names.length === 0 || names.length !== declared.length) return [];
    const own = methods.filter((method) => method.owner?.entity === owner);
    return declared.map((param, index) => {
      const renamed = own.flatMap(({ receiverTypeParams }) => receiverTypeParams[index] ?? []);
      return { decl, owner, name: names[index], index, params: [param, ...renamed] };
    });
  });
}

/** The type arguments that are written for the carrier. */
function argumentsFor(survey: Survey, { owner, index }: Carrier): Expr[] {
  return survey.usesOf(owner).flatMap((name) => {
    const instance = survey.parentOf(referenceAt(survey, name));
    return instance.kind === 'Index' ? (instance.indices[index] ?? []) : [];
  });
}

function boundOf(param: TypeParam, slot: Slot): Named | null {
  const bound = unalias(constraintOf(param));
  return bound.kind === 'named' && bound.entity === slot.owner && bound.typeArgs[slot.index] === param
    ? bound
    : null;
}

/** Whether the interface will be the type of values, once it says `self`. */
function canHoldValues({ owner, param }: Slot): boolean {
  const [under, self] = [underlying(typeOf(owner)), typeOf(param) as TypeParam];
  if (under.kind !== 'interface') return false;
  const { methods, terms, comparable } = typeSetOf(under);
  const parts = methods.flatMap((method) => {
    const { params, results } = typeOf(method);
    return [...params, ...results.filter(({ type }) => type !== self)];
  });
  return terms === null && !comparable && !parts.some(({ type }) => mentions(type, [self]));
}

function rewriteFor(survey: Survey, carriers: Carrier[], slot: Slot): Rewrite {
  const rewrite = newRewrite();
  const face = slot.owner.name;
  for (const carrier of carriers) {
    const [owner, name] = [carrier.owner.name, carrier.name.name];
    const sentence =
      carrier.decl.kind === 'TypeSpec'
        ? `\`${owner}\` does not care which \`${face}\` it has, so it needs no type parameter.`
        : `\`${owner}\` took \`${name}\` only to pass it on.`;
    for (const item of [carrier.name, ...argumentsFor(survey, carrier)]) rewrite.drops.set(item, sentence);
    for (const param of carrier.params) {
      const bound = boundOf(param, slot)!;
      const plain = { ...bound, typeArgs: bound.typeArgs.toSpliced(slot.index, 1) };
      for (const use of param.entity ? survey.usesOf(param.entity) : []) {
        rewrite.edits.push(
          replace(use, writtenAt(survey, plain, use), `A plain \`${face}\` takes the parameter’s place.`),
        );
      }
    }
  }
  return rewrite;
}

export function spreadsOf(survey: Survey, slot: Slot): Spread[] {
  if (!canHoldValues(slot)) return [];
  const all = carriersIn(survey).filter(({ decl }) => unparen(decl.type).kind !== 'InterfaceType');
  const bounded = all.filter(({ params }) => params.every((param) => boundOf(param, slot)));

  // A function that is merely called with the parameter stays generic: the interface satisfies itself.
  const links = new Map(
    bounded.filter(({ decl }) => decl.kind === 'TypeSpec').map((type) => [type, [] as Carrier[]]),
  );
  for (const [carrier, neighbours] of links) {
    for (const name of survey.usesOf(carrier.owner)) {
      const given = survey.info.instances.get(name)?.typeArgs[carrier.index];
      const source = all.find(({ params }) => params.some((param) => param === given));
      if (source === undefined) continue;
      if (!links.has(source)) links.set(source, []);
      neighbours.push(source);
      links.get(source)!.push(carrier);
    }
  }
  return stronglyConnected(links.keys(), (carrier) => links.get(carrier)!)
    .filter((carriers) => carriers.every((carrier) => bounded.includes(carrier)))
    .map((carriers) => carriers.sort((a, b) => a.name.from - b.name.from))
    .map((carriers) => ({ carriers, slot, rewrite: rewriteFor(survey, carriers, slot) }));
}
