/** Labels and the statements that name them. */
import type { Block, BranchStmt, Ident, LabeledStmt, Stmt } from '../../syntax/tree/ast';
import type { Label } from '../../types/entity';
import { type Context, placeOf } from '../context';
import { isSkippedIn } from './function-bodies';
import { blocksIn, isBreakable, isLoop } from './nested-statements';
import { otherDeclaration, positionOf, report } from '../diagnostics/report';

/** Where a statement stands: its place in its block, and that block's own place. */
interface Site {
  block: Stmt[];
  index: number;
  outer: Site | null;
}

interface Target {
  entity: Label;
  statement: LabeledStmt;
  site: Site;
}

export function checkLabels(ctx: Context, body: Block): void {
  const targets = new Map<string, Target>();
  const jumps: { statement: BranchStmt; label: Ident; site: Site }[] = [];
  const visit = (statement: Stmt, site: Site): void => {
    if (statement.kind === 'LabeledStmt') {
      declareLabel(ctx, targets, statement, site);
      return visit(statement.statement, site);
    }
    if (statement.kind === 'BranchStmt' && statement.label !== null)
      jumps.push({ statement, label: statement.label, site });
    for (const block of blocksIn(statement))
      block.forEach((inner, index) => visit(inner, { block, index, outer: site }));
  };
  body.statements.forEach((statement, index) =>
    visit(statement, { block: body.statements, index, outer: null }),
  );

  const unused = new Set(targets.values());
  for (const { statement, label, site } of jumps) {
    const target = targets.get(label.name);
    const problem =
      statement.keyword === 'goto'
        ? gotoProblem(ctx, label, site, target)
        : exitProblem(statement, label, target);
    if (problem !== null) report(ctx, label, 'invalid-label', problem);
    if (target === undefined || (problem !== null && statement.keyword !== 'goto')) continue;
    ctx.checker.info.uses.set(label, target.entity);
    unused.delete(target);
  }
  for (const { statement, entity } of unused) {
    if (isSkippedIn(ctx, body, entity.name)) continue;
    report(ctx, statement.label, 'unused-label', `label ${entity.name} declared and not used`);
  }
}

function declareLabel(ctx: Context, targets: Map<string, Target>, statement: LabeledStmt, site: Site): void {
  const { label } = statement;
  const entity: Label = { kind: 'label', name: label.name, pkg: ctx.checker.pkg, place: placeOf(ctx, label) };
  ctx.checker.info.defs.set(label, entity);
  const earlier = targets.get(label.name);
  if (earlier !== undefined)
    report(
      ctx,
      label,
      'redeclared',
      `label ${label.name} already declared`,
      otherDeclaration(earlier.entity),
    );
  else if (label.name !== '_') targets.set(label.name, { entity, statement, site });
}

/** `break` and `continue` must stand inside the statement that they name. */
function exitProblem(jump: BranchStmt, label: Ident, target: Target | undefined): string | null {
  const labeled = target?.statement.statement;
  const fits = jump.keyword === 'break' ? isBreakable : isLoop;
  const isValid =
    labeled !== undefined && fits(labeled) && labeled.from <= jump.from && jump.to <= labeled.to;
  return isValid ? null : `invalid ${jump.keyword} label ${label.name}`;
}

function gotoProblem(ctx: Context, { name }: Ident, from: Site, target: Target | undefined): string | null {
  if (target === undefined) return `label ${name} not declared`;
  let site: Site | null = from;
  while (site !== null && site.block !== target.site.block) site = site.outer;
  if (site === null) return `goto ${name} jumps into block`;
  const skipped = site.block
    .slice(site.index + 1, Math.max(target.site.index, site.index + 1))
    .findLast(declaresVariable);
  if (skipped === undefined) return null;
  return `goto ${name} jumps over variable declaration at line ${positionOf(ctx, skipped).line}`;
}

function declaresVariable(statement: Stmt): boolean {
  if (statement.kind === 'LabeledStmt') return declaresVariable(statement.statement);
  if (statement.kind === 'DeclStmt') return statement.decl.kind === 'VarDecl';
  return statement.kind === 'Assignment' && statement.operator === ':=';
}
