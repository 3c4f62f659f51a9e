/**
 * A call that gave a `Cloner` now gives a `*Doc`. Assertions that only undid the interface go. Where the
 * narrower type could be noticed, as in `== nil` or in inference, a conversion brings the old one back.
 */
import type { Call, Expr, Ident, Node } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { pointerTo } from '../../types/create';
import type { Entity } from '../../types/entity';
import { identical } from '../../types/identity';
import { lookupMember } from '../../types/lookup';
import { isInterface } from '../../types/predicates';
import { unalias } from '../../types/resolve';
import type { Type } from '../../types/type';
import type { DraftEdit } from '../draft';
import type { Covariant } from './covariant';
import { isBoxed } from './destinations';
import { type Obstacle, replace } from './rewrite';
import { callOf, declarationOf, entityIn, referenceAt, type Survey, writtenAt } from './survey';

/** What follows from a narrower type: edits, and the further calls that it has been carried through. */
type Consequence = DraftEdit | Call;

interface Sites {
  survey: Survey;
  /** By the interface's method, and by each implementation. */
  changed: Map<Entity, Covariant>;
}

function allOf(parts: (Consequence[] | null)[]): Consequence[] | null {
  return parts.includes(null) ? null : (parts as Consequence[][]).flat();
}

/** The type of a `self` result, when the method is selected from a value of this type. */
function selfFor(receiver: Type, { method, implementations }: Covariant): Type | null {
  const found = lookupMember(receiver, method.name, method.pkg);
  if (found.kind !== 'found') return null;
  const own = implementations.find((one) => one.method === declarationOf(found.member))?.own;
  return own && unalias(own).kind === 'pointer' ? pointerTo(found.foundOn) : found.foundOn;
}

function variablesSetBy(survey: Survey, statement: Node): (Ident | null)[] {
  const targets =
    statement.kind === 'Assignment'
      ? statement.left
      : statement.kind === 'ValueSpec' && !statement.type
        ? statement.names
        : [];
  return targets.map((target) => (target.kind === 'Ident' && survey.info.defs.has(target) ? target : null));
}

function followVariable(sites: Sites, name: Ident, type: Type): Consequence[] | null {
  const { survey } = sites;
  const uses = survey.usesOf(survey.info.defs.get(name)!);
  return allOf(uses.map((use) => follow(sites, referenceAt(survey, use), type)));
}

function valuesOf(statement: Node): Expr[] {
  const values =
    statement.kind === 'Assignment'
      ? statement.right
      : statement.kind === 'ValueSpec'
        ? statement.values
        : [];
  return values.map(unparen);
}

/** Null if the place of the expression could tell `type` from the interface that it had. */
function follow(sites: Sites, expr: Expr, type: Type): Consequence[] | null {
  const { survey, changed } = sites;
  const parent = survey.parentOf(expr);
  if (['ExprStmt', 'GoStmt', 'DeferStmt'].includes(parent.kind) || isBoxed(survey, expr)) return [];
  if (parent.kind === 'TypeAssertion') {
    const statement = survey.parentOf(parent);
    const isCommaOk = valuesOf(statement).length === 1 && variablesSetBy(survey, statement).length === 2;
    if (!identical(survey.typeAt(parent.type!), type) || isCommaOk) return isInterface(type) ? [] : null;
    const sentence = 'The assertion goes: it only brought back the type that the interface had lost.';
    return [replace({ from: parent.base.to, to: parent.to }, '', sentence)];
  }
  if (parent.kind === 'Selector') {
    const [call, next] = [callOf(survey, parent), changed.get(entityIn(survey, parent)!)];
    return call === null
      ? null
      : next === undefined
        ? []
        : followCall(sites, call, selfFor(type, next), next);
  }
  const variable = variablesSetBy(survey, parent)[valuesOf(parent).indexOf(expr)];
  return variable ? followVariable(sites, variable, type) : null;
}

function followCall(
  sites: Sites,
  call: Call,
  self: Type | null,
  { positions }: Covariant,
): Consequence[] | null {
  const { survey } = sites;
  const old = survey.typeAt(call);
  if (self === null) return null;
  if (identical(old.kind === 'tuple' ? old.elements[positions[0]].type : old, self)) return [call];
  if (old.kind !== 'tuple') return allOf([[call], follow(sites, call, self) ?? convertBack(survey, call)]);

  const parent = survey.parentOf(call);
  if (parent.kind === 'Call') return null;
  const variables = variablesSetBy(survey, parent);
  return allOf([
    [call],
    ...positions.map((i) => (variables[i] ? followVariable(sites, variables[i], self) : [])),
  ]);
}

function convertBack(survey: Survey, call: Call): DraftEdit[] {
  const face = writtenAt(survey, survey.typeAt(call), call);
  const sentence = `The code here relies on getting a \`${face}\`, so a conversion keeps it one.`;
  return [
    replace({ from: call.from, to: call.from }, `${face}(`, sentence),
    replace({ from: call.to, to: call.to }, ')', sentence),
  ];
}

export function callSiteEdits(survey: Survey, covariants: Covariant[]): DraftEdit[] | Obstacle {
  const changed = new Map<Entity, Covariant>();
  for (const one of covariants) {
    for (const { method } of [one, ...one.implementations]) changed.set(method, one);
  }
  const sites = { survey, changed };
  const done = new Set<Consequence>();
  const edits: DraftEdit[] = [];
  for (const selector of survey.all('Selector').toSorted((a, b) => a.to - b.to)) {
    const [covariant, selection] = [
      changed.get(entityIn(survey, selector)!),
      survey.info.selections.get(selector),
    ];
    const call = callOf(survey, selector);
    if (covariant === undefined || selection === undefined || done.has(call!)) continue;
    const self = selfFor(selection.receiver, covariant);
    const isUnchanged = self?.kind === 'named' && self.entity === survey.info.defs.get(covariant.owner.name);
    if (isUnchanged && !covariant.wasAny) continue;
    const consequences = call && followCall(sites, call, self, covariant);
    if (consequences === null) {
      const reason = `\`${survey.textOf(selector)}\` would change its type here, and no conversion can change it back`;
      return { at: selector, code: 'type-relied-on', reason };
    }
    for (const consequence of consequences) {
      if ('kind' in consequence) done.add(consequence);
      else edits.push(consequence);
    }
  }
  return edits;
}
