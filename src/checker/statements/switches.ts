/** Expression switches, type switches and select. */
import type * as ast from '../../syntax/tree/ast';
import { basic, Trait } from '../../types/basic';
import { isComparable } from '../../types/comparable';
import { boolConstant } from '../../types/constants/constant';
import type { Variable } from '../../types/entity';
import { identical } from '../../types/identity';
import { hasNil, hasTrait, isInterface, isInvalid, isTypeParam } from '../../types/predicates';
import { unalias } from '../../types/resolve';
import type { Type } from '../../types/type';
import { whyImpossible } from '../expressions/assertions';
import { assign } from '../operands/assignability';

import { objectToComparison } from '../expressions/comparisons';
import { type Context, enter } from '../context';
import { newVariable } from '../declarations/declare';
import { newDuplicateFinder } from '../operands/duplicate-constants';
import { evaluateValue } from '../expressions/expressions';
import { isSkippedIn } from './function-bodies';
import { msg } from '../diagnostics/message';
import { constantOperand, isBad } from '../operands/operand';
import { keywordOf, positionText, reject, relatedAt, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { insert, lookup } from '../scope';
import { type Branches, checkSimpleStatement, checkStatements, isReceive } from './statements';
import { resolveValueType } from '../type-expressions/type-expressions';
import { unparen } from '../../syntax/tree/walk';
import { convertUntyped } from '../operands/untyped';

function reportMultipleDefaults(ctx: Context, clauses: (ast.CaseClause | ast.CommClause)[]): void {
  const [first, ...others] = clauses.filter(
    (clause) => (clause.kind === 'CaseClause' ? clause.cases : clause.communication) === null,
  );
  for (const other of others) {
    report(
      ctx,
      keywordOf(other, 'default'),
      'duplicate-case',
      msg`multiple defaults (first at ${positionText(ctx, first)})`,
    );
  }
}

function evaluateTag(ctx: Context, { tag, from }: ast.SwitchStmt): Operand {
  if (tag === null)
    return constantOperand(basic.bool, boolConstant(true), { kind: 'Ident', from, to: from, name: 'true' });
  const x = assign(ctx, evaluateValue(ctx, tag), null, 'switch expression');
  return isBad(x) || isComparable(x.type) || hasNil(x.type)
    ? x
    : reject(ctx, x, 'incomparable', msg`cannot switch on ${x} (${x.type} is not comparable)`);
}

export function checkSwitch(ctx: Context, statement: ast.SwitchStmt, { mayContinue }: Branches): void {
  checkSimpleStatement(ctx, statement.init);
  const tag = evaluateTag(ctx, statement);
  reportMultipleDefaults(ctx, statement.clauses);
  const earlierEqual = newDuplicateFinder();
  for (const clause of statement.clauses) {
    for (const expr of clause.cases ?? []) {
      const x = matchCase(ctx, tag, evaluateValue(ctx, expr));
      const mustBeUnique = x !== null && hasTrait(x.type, Trait.ordered);
      const earlier = mustBeUnique ? earlierEqual(x) : null;
      if (earlier === null) continue;
      const related = relatedAt(earlier.expr, 'previous case');
      report(ctx, expr, 'duplicate-case', msg`duplicate case ${x!} in expression switch`, { related });
    }
    const isFinal = clause === statement.clauses.at(-1);
    const fallthroughError = isFinal ? 'cannot fallthrough final case in switch' : null;
    checkStatements(enter(ctx, clause), clause.statements, { mayBreak: true, mayContinue, fallthroughError });
  }
}

/** The case's value as it is compared with the tag, or null if it cannot be. */
function matchCase(ctx: Context, tag: Operand, value: Operand): Operand | null {
  const x = isBad(tag) ? tag : convertUntyped(ctx, value, tag.type);
  if (isBad(x)) return null;
  const objection = objectToComparison('==', x, tag);
  if (objection === null) return x;
  report(
    ctx,
    x.expr,
    objection.code,
    msg`invalid case ${x.expr} in switch on ${tag.expr} (${objection.cause})`,
  );
  return null;
}

function evaluateSubject(ctx: Context, expr: ast.Expr): Operand {
  const x = evaluateValue(ctx, expr);
  if (isBad(x) || isInterface(x.type)) return x;
  const message = isTypeParam(x.type)
    ? msg`cannot use type switch on type parameter value ${x}`
    : msg`${x} is not an interface`;
  return reject(ctx, x, 'invalid-assertion', message);
}

export function checkTypeSwitch(
  ctx: Context,
  statement: ast.TypeSwitchStmt,
  { mayContinue }: Branches,
): void {
  checkSimpleStatement(ctx, statement.init);
  const binding = statement.binding?.name === '_' ? null : statement.binding;
  if (binding !== statement.binding)
    report(ctx, statement.binding!, 'no-new-variables', 'no new variable on left side of :=');
  const subject = evaluateSubject(ctx, statement.subject);
  reportMultipleDefaults(ctx, statement.clauses);

  const { unused } = ctx.fn!;
  const seen: SeenCases = new Map();
  let isUsed = false;
  for (const clause of statement.clauses) {
    const types = (clause.cases ?? []).map((expr) => checkTypeCase(ctx, subject, expr, seen));
    const inner = enter(ctx, clause);
    let variable: Variable | null = null;
    if (binding !== null) {
      variable = newVariable(
        ctx,
        binding,
        'local',
        types.length === 1 && types[0] !== basic.untypedNil ? types[0] : subject.type,
      );
      variable.visibleAfter = clause.cases?.at(-1) ?? binding;
      insert(inner.scope, variable);
      ctx.checker.info.implicits.set(clause, variable);
      unused.add(variable);
    }
    checkStatements(inner, clause.statements, {
      mayBreak: true,
      mayContinue,
      fallthroughError: 'cannot fallthrough in type switch',
    });
    if (variable !== null && !unused.delete(variable)) isUsed = true;
  }
  if (binding !== null && !isUsed && !isSkippedIn(ctx, statement, binding.name)) {
    const cause = { kind: 'unused-variable', name: binding } as const;
    report(ctx, binding, 'unused-variable', `${binding.name} declared and not used`, { cause });
  }
}

/** Earlier cases, grouped by something that identical types share, to keep long switches quick. */
type SeenCases = Map<unknown, { type: Type; expr: ast.Expr }[]>;

function checkTypeCase(ctx: Context, subject: Operand, expr: ast.Expr, seen: SeenCases): Type {
  const name = unparen(expr);
  const isNilCase = name.kind === 'Ident' && lookup(ctx.scope, name.name)?.kind === 'nil';
  const type = isNilCase ? evaluateValue(ctx, expr).type : resolveValueType(ctx, expr);
  if (isInvalid(type)) return type;

  const outer = unalias(type);
  const base = outer.kind === 'pointer' ? unalias(outer.element) : outer;
  const key = base.kind === 'named' ? base.entity : base.kind;
  const earlier = seen.get(key)?.find((other) => identical(other.type, type));
  if (earlier !== undefined) {
    const related = relatedAt(earlier.expr, 'previous case');
    report(ctx, expr, 'duplicate-case', msg`duplicate case ${isNilCase ? 'nil' : type} in type switch`, {
      related,
    });
    return type;
  }
  seen.set(key, [...(seen.get(key) ?? []), { type, expr }]);
  const impossible = isNilCase || isBad(subject) ? null : whyImpossible(subject.type, type);
  if (impossible !== null) {
    const message = msg`impossible type switch case: ${expr}\n\t${subject} cannot have dynamic type ${type} ${impossible.cause}`;
    report(ctx, expr, 'impossible-assertion', message, impossible.details);
  }
  return type;
}

function isCommunication(statement: ast.Stmt): boolean {
  if (statement.kind === 'ExprStmt') return isReceive(statement.expr);
  if (statement.kind === 'Assignment') return statement.right.length === 1 && isReceive(statement.right[0]);
  return statement.kind === 'SendStmt' || statement.kind === 'BadStmt';
}

export function checkSelect(ctx: Context, { clauses }: ast.SelectStmt, branches: Branches): void {
  reportMultipleDefaults(ctx, clauses);
  for (const clause of clauses) {
    const inner = enter(ctx, clause);
    const { communication } = clause;
    if (communication !== null && !isCommunication(communication)) {
      report(
        ctx,
        communication,
        'invalid-select-case',
        'select case must be send or receive (possibly with assignment)',
      );
      continue;
    }
    checkSimpleStatement(inner, communication);
    checkStatements(inner, clause.statements, branches);
  }
}
