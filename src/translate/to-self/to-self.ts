/** From Go to `self`. Each interface is tried on top of those before it, and left alone if that is not safe. */
import type { CheckedProgram } from '../../checker/result';
import { lookup } from '../../checker/scope';
import type { TypeSpec } from '../../syntax/tree/ast';
import type { Draft, DraftNote } from '../draft';
import type { Tools } from '../tools';
import { overriddenTarget } from './bridges';
import { callSiteEdits } from './call-sites';
import { type Covariant, judgeCovariants } from './covariant';
import { declarationEdits } from './covariant-edits';
import { familiesIn, type Family } from './f-bounded';
import { type Obstacle, refusal, type Rewrite } from './rewrite';
import { methodReflection } from './run-time';
import { spreadsOf } from './spread';
import { judgeSpread } from './spread-hazards';
import { type Survey, surveyOf } from './survey';
import { type Passed, tryOut } from './trial';

interface Progress {
  survey: Survey;
  tools: Tools;
  rewrites: Rewrite[];
  /** Their call sites are worked out together, since one chain of calls may go through several. */
  covariants: Covariant[];
  passed: Passed;
  notes: DraftNote[];
}

/** Adds to the progress, or says what stands in the way. */
async function attempt(
  progress: Progress,
  rewrite: Rewrite,
  more: Covariant[] = [],
): Promise<Obstacle | null> {
  const { survey, tools } = progress;
  const [rewrites, covariants] = [
    [...progress.rewrites, rewrite],
    [...progress.covariants, ...more],
  ];
  const edits = callSiteEdits(survey, covariants);
  if (!Array.isArray(edits)) return edits;
  const outcome = await tryOut(survey, tools, [...rewrites, { edits, drops: new Map() }]);
  if ('reason' in outcome) return outcome;
  Object.assign(progress, { rewrites, covariants, passed: outcome });
  return null;
}

function shadowedSelf(survey: Survey, spec: TypeSpec): Obstacle | null {
  let scope = survey.info.scopes.get(spec);
  for (let node = survey.parentOf(spec); scope === undefined; node = survey.parentOf(node)) {
    scope = survey.info.scopes.get(node);
  }
  const entity = lookup(scope, 'self');
  if (!entity?.place) return null;
  return { at: entity.place, code: 'self-shadowed', reason: 'the name `self` is taken by this declaration' };
}

async function rewriteFamily(progress: Progress, family: Family): Promise<void> {
  const { survey, notes } = progress;
  const { slots, rewrite } = family;
  const obstacle =
    family.obstacle ??
    slots.map(({ spec }) => shadowedSelf(survey, spec)).find(Boolean) ??
    (await attempt(progress, rewrite));
  if (obstacle !== null) return void notes.push(refusal(slots[0].spec.name.name, obstacle));

  for (const spread of slots.flatMap((slot) => spreadsOf(survey, slot))) {
    const verdict = judgeSpread(survey, spread);
    const hindrance = Array.isArray(verdict) ? await attempt(progress, spread.rewrite) : verdict;
    if (hindrance === null) {
      notes.push(...(verdict as DraftNote[]));
      continue;
    }
    const { owner, name } = spread.carriers.find(({ decl }) => decl.kind === 'TypeSpec')!;
    const message = `\`${owner.name}\` keeps its parameter \`${name.name}\`: ${hindrance.reason}.`;
    notes.push({ ...refusal(owner.name, hindrance), code: 'type-parameter-needed', message });
  }
}

async function rewriteCovariants(progress: Progress, spec: TypeSpec): Promise<void> {
  const { survey, notes } = progress;
  const all = judgeCovariants(survey, spec);
  const ready = all.filter(({ obstacle }) => obstacle === null);
  for (const { method, obstacle } of all) {
    if (obstacle !== null) notes.push(refusal(`${spec.name.name}.${method.name}`, obstacle));
  }
  const hindrance = async (chosen: Covariant[]): Promise<Obstacle | null> =>
    shadowedSelf(survey, spec) ??
    methodReflection(
      survey,
      chosen.some(({ bridge }) => bridge !== null),
    ) ??
    chosen.map(({ method, bridge }) => bridge && overriddenTarget(survey, method, bridge)).find(Boolean) ??
    attempt(
      progress,
      { edits: chosen.flatMap((one) => declarationEdits(survey, one)), drops: new Map() },
      chosen,
    );
  const obstacle = ready.length > 0 ? await hindrance(ready) : null;
  if (obstacle === null) return;
  // Methods that returned `any` must not hold back those that named the interface.
  const named = ready.filter(({ wasAny }) => !wasAny);
  const isPartly = named.length > 0 && named.length < ready.length && (await hindrance(named)) === null;
  const subjects = isPartly
    ? ready.filter(({ wasAny }) => wasAny).map(({ method }) => `.${method.name}`)
    : [''];
  notes.push(...subjects.map((subject) => refusal(spec.name.name + subject, obstacle)));
}

/** `at`, an offset in the declaration of one interface, leaves the others alone. */
export async function toSelf(program: CheckedProgram, tools: Tools, at?: number): Promise<Draft> {
  const survey = surveyOf(program);
  const passed = { edits: [], dialect: program.dialect };
  const progress: Progress = { survey, tools, rewrites: [], covariants: [], passed, notes: [] };
  const isChosen = ({ from, to }: TypeSpec): boolean => at === undefined || (from <= at && at <= to);
  for (const family of familiesIn(survey)) {
    if (family.slots.some(({ spec }) => isChosen(spec))) await rewriteFamily(progress, family);
  }
  for (const spec of survey.all('TypeSpec').filter(isChosen)) await rewriteCovariants(progress, spec);
  return { ...progress.passed, notes: progress.notes, guaranteesLost: [] };
}
