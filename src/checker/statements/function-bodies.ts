import type { Block, FuncLit, Ident, Span } from '../../syntax/tree/ast';
import type { Variable } from '../../types/entity';
import type { TypeParam } from '../../types/type';
import { type Context, enter, type FunctionState } from '../context';
import { record } from '../expressions/expressions';
import { checkLabels } from './labels';
import { operand } from '../operands/operand';
import { closer, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { type ResolvedSignature, resolveSignature } from '../type-expressions/signatures';
import { checkStatements, NO_BRANCHES } from './statements';
import { endsInTerminating } from './terminating';

/** `outer.scope` is the function's own, with its parameters. */
export function checkBody(
  outer: Context,
  body: Block,
  header: ResolvedSignature,
  typeParams: TypeParam[],
): void {
  const unused = outer.fn?.unused ?? new Set<Variable>();
  const { signature, resultVariables } = header;
  const fn: FunctionState = { signature, resultVariables, typeParams, unused, hasLabels: false };
  const ctx = { ...outer, fn, selfSite: null, element: null, constrained: null };
  checkStatements(ctx, body.statements, NO_BRANCHES);
  if (fn.hasLabels) checkLabels(ctx, body);
  if (
    signature.results.length > 0 &&
    !endsInTerminating(ctx, body.statements) &&
    !hasSyntaxError(ctx, body)
  ) {
    report(ctx, closer(body), 'missing-return', 'missing return');
  }
  if (outer.fn === null) reportUnused(ctx, body, unused);
}

function hasSyntaxError({ checker }: Context, body: Block): boolean {
  return checker.snippet?.problems.some(({ from }) => body.from <= from && from <= body.to) ?? false;
}

/** Whether text that a syntax error kept out of the tree mentions the name. */
export function isSkippedIn({ checker }: Context, region: Span, name: string): boolean {
  const skipped = checker.snippet?.skippedNames ?? [];
  return skipped.some((other) => other.name === name && region.from <= other.from && other.from <= region.to);
}

function reportUnused(ctx: Context, body: Block, unused: Set<Variable>): void {
  for (const { name, place } of unused) {
    if (place === null || isSkippedIn(ctx, body, name)) continue;
    const cause = { kind: 'unused-variable', name: place as Ident } as const;
    report(ctx, place, 'unused-variable', `declared and not used: ${name}`, { cause });
  }
}

export function evaluateFuncLit(ctx: Context, expr: FuncLit): Operand {
  const inner = enter(ctx, expr);
  const header = resolveSignature(ctx, expr.type, inner.scope);
  record(ctx, operand('type', header.signature, expr.type));
  const check = (): void => checkBody(inner, expr.body, header, ctx.fn?.typeParams ?? []);
  // Inside a declaration that is under way, the body may mention that declaration without a cycle.
  if (ctx.checker.resolving.length > 0 || ctx.fn === null) ctx.checker.postponed.push(check);
  else check();
  return operand('value', header.signature, expr);
}
