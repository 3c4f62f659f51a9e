/** Declarations that need themselves in order to be resolved. */
import type { CheckerCode } from '../diagnostics/codes';
import type { Entity } from '../../types/entity';
import type { Context } from '../context';
import { MAX_PENDING_DECLARATIONS } from '../limits';
import { relatedAt, report } from '../diagnostics/report';
import { msg } from '../diagnostics/message';
import type { Named } from '../../types/type';

/** Runs `resolve` for an entity, unless that is under way already: then it is a cycle, and gives null. */
export function guarded<Result>(ctx: Context, entity: Entity, resolve: () => Result): Result | null {
  const { resolving } = ctx.checker;
  const start = resolving.indexOf(entity);
  if (start >= 0) {
    const cycle = resolving.slice(start);
    // A cycle of values alone is an initialization cycle, which is found from their references.
    const isOfValues = cycle.every(({ kind }) => kind === 'var' || kind === 'const');
    if (!isOfValues) reportDeclarationCycle(ctx, cycle);
    return null;
  }
  if (resolving.length >= MAX_PENDING_DECLARATIONS && entity.place !== null) {
    const message = `${entity.name} is at the end of more than ${MAX_PENDING_DECLARATIONS} declarations that wait for each other`;
    report(ctx, entity.place, 'nesting-limit', message);
    return null;
  }
  resolving.push(entity);
  try {
    return resolve();
  } finally {
    resolving.pop();
  }
}

/** Reports the cycle at the declaration that comes first in the text, wherever it was entered. */
export function reportDeclarationCycle(ctx: Context, entered: Entity[]): void {
  const offset = ({ place }: Entity): number => place?.from ?? Infinity;
  const start = entered.reduce((best, entity, i) => (offset(entity) < offset(entered[best]) ? i : best), 0);
  const cycle = [...entered.slice(start), ...entered.slice(0, start)];
  if (cycle[0].kind === 'type') reportTypeCycle(ctx, cycle);
  else reportCycle(ctx, cycle, 'invalid-cycle', 'invalid cycle in declaration', ' of ');
}

export function reportTypeCycle(ctx: Context, cycle: Entity[]): void {
  reportCycle(ctx, cycle, 'invalid-cycle', 'invalid recursive type', ' ');
}

/** A generic type is made of an instance of itself. The error stands at that instance. */
export function reportInstanceCycle(ctx: Context, instance: Named): void {
  const { place } = instance.entity;
  if (place === null) return;
  const mentions = [...ctx.checker.info.instances].filter(
    ([{ from }, { type }]) => type === instance && from > place.from,
  );
  const [at = place] = mentions.map(([name]) => name).sort((a, b) => a.from - b.from);
  report(ctx, at, 'invalid-cycle', msg`invalid recursive type: ${instance} refers to itself`);
}

/** `headline: a refers to itself`, or `headline` + `joint` + `a` with the steps as related places. */
export function reportCycle(
  ctx: Context,
  cycle: Entity[],
  code: CheckerCode,
  headline: string,
  joint: string,
): void {
  const [{ name, place }] = cycle;
  if (place === null) return;
  if (cycle.length === 1) return report(ctx, place, code, `${headline}: ${name} refers to itself`);
  const related = cycle.flatMap((step, i) =>
    relatedAt(step.place, `${step.name} refers to ${cycle[(i + 1) % cycle.length].name}`),
  );
  report(ctx, place, code, headline + joint + name, { related });
}
