/** `[T Cloner[T]]` becomes `[T Cloner]`: the interface says `self` where it said its parameter. */
import { stronglyConnected } from '../../checker/graph';
import type { Expr, Ident, Index, Node, TypeSpec } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';
import { identical } from '../../types/identity';
import { isInterface } from '../../types/predicates';
import { destinationOf } from './destinations';
import { newRewrite, type Obstacle, replace, type Rewrite } from './rewrite';
import { entityIn, referenceAt, type Survey, writtenAt } from './survey';

/** A type parameter of an interface, which may turn out to mean "the implementing type". */
export interface Slot {
  spec: TypeSpec;
  owner: Entity;
  name: Ident;
  param: Entity;
  index: number;
}

/** Interfaces that embed each other with their slots, and so change together. */
export interface Family {
  slots: Slot[];
  rewrite: Rewrite;
  obstacle: Obstacle | null;
}

type Use = { slot: Slot; instance: Index; argument: Expr } & (
  { kind: 'bound' | 'assertion' | 'other' } | { kind: 'embedded'; outer: Slot }
);

function slotsIn(survey: Survey): Slot[] {
  return survey.all('TypeSpec').flatMap((spec) => {
    const owner = survey.info.defs.get(spec.name);
    if (spec.isAlias || unparen(spec.type).kind !== 'InterfaceType' || owner === undefined) return [];
    const slots = spec.typeParams
      .flatMap(({ names }) => names)
      .map((name, index) => ({ spec, owner, name, param: survey.info.defs.get(name)!, index }));
    return slots.every(({ param }) => param?.kind === 'type') ? slots : [];
  });
}

/** The first node around a type that is not an interface which merely embeds it. */
function holderOf(survey: Survey, type: Expr): Node {
  const parent = survey.parentOf(type);
  return parent.kind === 'InterfaceType' ? holderOf(survey, parent) : parent;
}

function usesOf(survey: Survey, slot: Slot, slots: Slot[]): Use[] {
  return survey.usesOf(slot.owner).flatMap((name): Use[] => {
    const instance = survey.parentOf(referenceAt(survey, name));
    const argument = instance.kind === 'Index' ? instance.indices[slot.index] : undefined;
    if (instance.kind !== 'Index' || argument === undefined) return [];
    const use = { slot, instance, argument };
    const given = unparen(argument).kind === 'Ident' ? entityIn(survey, argument) : null;
    const holder = holderOf(survey, instance);
    if (
      holder.kind === 'FieldGroup' &&
      holder.names.length === 1 &&
      survey.info.defs.get(holder.names[0]) === given
    )
      return [{ ...use, kind: 'bound' }];
    const outer = slots.find(({ spec, param }) => spec === holder && param === given);
    if (outer !== undefined) return [{ ...use, kind: 'embedded', outer }];
    const isAssertion =
      holder.kind === 'ValueSpec' &&
      holder.names.every((variable) => variable.name === '_') &&
      holder.values.every((value) => identical(survey.typeAt(value), survey.typeAt(argument)));
    return [{ ...use, kind: isAssertion ? 'assertion' : 'other' }];
  });
}

/** A value of `Cloner[X]` promises an `X`, whatever it holds; with `self` it would promise less, or refuse it. */
function obstacleAt(survey: Survey, { instance, argument }: Use): Obstacle {
  const [written, wanted] = [survey.textOf(instance), survey.typeAt(argument)];
  for (const { expr, type, mode } of survey.info.operands.values()) {
    if (mode === 'type' || type.kind === 'basic' || isInterface(type) || identical(type, wanted)) continue;
    const destination = survey.parentOf(expr) && destinationOf(survey, expr);
    if (!destination || !identical(destination, survey.typeAt(instance))) continue;
    const reason = `a \`${writtenAt(survey, type, expr)}\` is used as a \`${written}\`, and \`self\` would not let it through`;
    return { at: expr, code: 'other-type', reason };
  }
  const reason = `\`${written}\` is used here other than to constrain \`${survey.textOf(argument)}\` itself, which \`self\` cannot say`;
  return { at: instance, code: 'not-a-bound', reason };
}

function rewriteFor(survey: Survey, slots: Slot[], uses: Use[]): Rewrite {
  const rewrite = newRewrite();
  for (const { spec, name, param } of slots) {
    const sentence = `\`${spec.name.name}\` needs no parameter: \`self\` is the type that implements it.`;
    rewrite.drops.set(name, sentence);
    rewrite.edits.push(...survey.usesOf(param).map((use) => replace(use, 'self', sentence)));
  }
  for (const { slot, argument, kind } of uses) {
    const [name, given] = [slot.spec.name.name, survey.textOf(argument)];
    const sentence =
      kind === 'bound'
        ? `\`${name}\` now says by itself that its methods speak of the type that it constrains.`
        : kind === 'embedded'
          ? `Embedding \`${name}\` passes \`self\` on, with no argument.`
          : `\`self\` is \`${given}\` here without being told.`;
    rewrite.drops.set(argument, sentence);
  }
  return rewrite;
}

/** The F-bounded interfaces of the program: those with a parameter that some constraint ties to the constrained type. */
export function familiesIn(survey: Survey): Family[] {
  const slots = slotsIn(survey);
  const uses = slots.flatMap((slot) => usesOf(survey, slot, slots));
  const linked = (slot: Slot): Slot[] =>
    uses.flatMap((use) => {
      if (use.kind !== 'embedded') return [];
      return use.slot === slot ? [use.outer] : use.outer === slot ? [use.slot] : [];
    });
  return stronglyConnected(slots, linked).flatMap((members) => {
    const own = uses.filter(({ slot }) => members.includes(slot));
    const isSaid = members.some(({ param }) =>
      survey.usesOf(param).some((use) => survey.enclosing(use, 'MethodSpec')),
    );
    if (!isSaid || !own.some(({ kind }) => kind === 'bound')) return [];
    const misfit = own.find(({ kind }) => kind === 'other');
    const obstacle = misfit ? obstacleAt(survey, misfit) : null;
    members.sort((a, b) => a.name.from - b.name.from);
    return [{ slots: members, rewrite: rewriteFor(survey, members, own), obstacle }];
  });
}
