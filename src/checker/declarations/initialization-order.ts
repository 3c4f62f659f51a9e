/** The order in which package-level variables are initialized, and the cycles that prevent one. */
import type { Entity, Variable } from '../../types/entity';
import { byEntity, type Context, type Declaration } from '../context';
import { reportCycle } from './cycles';
import { cycleThrough, stronglyConnected, type Successors } from '../graph';
import { MAX_CYCLES_IN_GROUP } from '../limits';
import type { Initializer } from '../result';

function isValue({ entities }: Declaration): boolean {
  return entities[0].kind === 'var' || entities[0].kind === 'const';
}

export function initializerOf({ entities, value }: Declaration): Initializer | null {
  return value === null ? null : { variables: entities as Variable[], value };
}

export function orderInitializers(ctx: Context): Initializer[] {
  const { declarations } = ctx.checker;
  const roots = declarations.filter(
    (declaration) => isValue(declaration) && declaration.findings.references !== null,
  );
  if (roots.length === 0) return declarations.flatMap((declaration) => initializerOf(declaration) ?? []);

  const ranks = new Map(declarations.map((declaration, i) => [declaration, i]));
  const declarationOf = byEntity(declarations);
  const needs = (declaration: Declaration): Declaration[] =>
    [...(referencesOf(declaration) ?? [])].flatMap((entity) => declarationOf.get(entity) ?? []);

  const components = stronglyConnected(declarations.filter(isValue), needs);
  for (const component of components) {
    reportCycles(
      ctx,
      component.sort((a, b) => ranks.get(a)! - ranks.get(b)!),
      needs,
    );
  }
  return schedule(components, needs, ranks).flatMap((declaration) => initializerOf(declaration) ?? []);
}

function referencesOf({ findings, body }: Declaration): Set<Entity> | null {
  return (body?.findings ?? findings).references;
}

function reportCycles(ctx: Context, component: Declaration[], needs: Successors<Declaration>): void {
  const members = new Set(component);
  for (const start of component.filter(isValue).slice(0, MAX_CYCLES_IN_GROUP)) {
    const cycle = cycleThrough(start, (declaration) =>
      [...needs(declaration)].filter((other) => members.has(other)),
    );
    members.delete(start);
    if (cycle === null) continue;
    // Of several variables with one value, the one that the step before refers to.
    const steps = cycle.map(({ entities }, i) =>
      entities.find((entity) => referencesOf(cycle.at(i - 1)!)?.has(entity))!,
    );
    reportCycle(ctx, steps, 'initialization-cycle', 'initialization cycle', ' for ');
  }
}

interface Step {
  declarations: Declaration[];
  /** Functions and constants have nothing to run, and are done as soon as they are ready. */
  rank: number;
  waitingFor: number;
  dependents: Step[];
}

/** Again and again, the earliest variable that depends on no uninitialized one. */
function schedule(
  components: Declaration[][],
  needs: (declaration: Declaration) => Declaration[],
  ranks: Map<Declaration, number>,
): Declaration[] {
  const stepOf = new Map<Declaration, Step>();
  const steps = components.map((declarations) => {
    const variable = declarations.find(({ entities }) => entities[0].kind === 'var');
    const step: Step = {
      declarations,
      rank: variable ? ranks.get(variable)! : -1,
      waitingFor: 0,
      dependents: [],
    };
    for (const declaration of declarations) stepOf.set(declaration, step);
    for (const needed of new Set(declarations.flatMap(needs).map((other) => stepOf.get(other)!))) {
      if (needed === step) continue;
      needed.dependents.push(step);
      step.waitingFor++;
    }
    return step;
  });

  const order: Declaration[] = [];
  // Sorted so that the next step is last.
  const ready = steps.filter(({ waitingFor }) => waitingFor === 0).sort((a, b) => b.rank - a.rank);
  for (let step = ready.pop(); step !== undefined; step = ready.pop()) {
    if (step.rank >= 0) for (const declaration of step.declarations) order.push(declaration);
    for (const dependent of step.dependents) {
      if (--dependent.waitingFor > 0) continue;
      ready.splice(ready.findLastIndex(({ rank }) => rank >= dependent.rank) + 1, 0, dependent);
    }
  }
  return order;
}
