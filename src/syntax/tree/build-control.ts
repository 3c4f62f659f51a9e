/** `if`, `for`, `switch` and `select`, from the Lezer tree to the typed one. */
import type { CaseClause, CommClause, Expr, Ident, IfStmt, Span, Stmt } from './ast';
import { readExpr, readExprList } from './build-expr';
import { badStmt, readBlock, readLeftSide, readSimple, readStatements } from './build-stmt';
import { advance, badExpr, claimFaults, descend, type Reader, reject, spanOf } from './reader';
import * as T from '../grammar/terms.generated';
import { isNewline, tokenSpan } from '../scanning/tokens';

/** The parts between a keyword at `start` and the body: one more than there are semicolons. */
function readHeader(reader: Reader, start: number): (Stmt | null)[] {
  const parts: (Stmt | null)[] = [];
  for (let index = start + 1; ; index++) {
    const isGiven = reader.type === T.Header && reader.start === index;
    if (isGiven) index = reader.end;
    parts.push(isGiven ? readSimple(reader) : null);
    if (reader.tokens.kinds[index] !== T.semicolon) return parts;
  }
}

/** A part of the header, read last, that has to be an expression. */
function asExpression(reader: Reader, start: number, part: Stmt, wanted: string): Expr {
  if (part.kind === 'ExprStmt') return part.expr;
  const found = part.kind === 'Assignment' ? 'assignment' : 'simple statement';
  const message = `expected ${wanted}, found ${found} (missing parentheses around composite literal?)`;
  reject(reader, start, reader.end, part, message);
  return badExpr(part);
}

function missingCondition(reader: Reader, start: number): Expr {
  const { tokens } = reader;
  const brace = reader.start;
  const hasSemicolon = brace > start + 1;
  const message = isNewline(tokens, brace - 1)
    ? 'unexpected newline, expecting { after if clause'
    : 'missing condition in if statement';
  reject(reader, start, reader.end, tokenSpan(tokens, hasSemicolon ? brace - 1 : brace), message);
  return badExpr({ from: tokens.from[brace], to: tokens.from[brace] });
}

function readIfClause(reader: Reader, to: number): IfStmt {
  const { tokens, start } = reader;
  advance(reader);
  const parts = readHeader(reader, start);
  const last = parts.pop();
  const condition = last
    ? asExpression(reader, start, last, 'boolean expression')
    : missingCondition(reader, start);
  const init = parts[0] ?? null;
  return {
    kind: 'IfStmt',
    from: tokens.from[start],
    to,
    init,
    condition,
    body: readBlock(reader),
    otherwise: null,
  };
}

export function readIf(reader: Reader): IfStmt {
  const { end } = reader;
  const to = reader.tokens.to[end - 1];
  advance(reader);
  const first = readIfClause(reader, to);
  for (let clause = first; reader.start < end;) {
    if (reader.type === T.Block) clause.otherwise = readBlock(reader);
    else clause = clause.otherwise = readIfClause(reader, to);
  }
  return first;
}

function readRange(reader: Reader, start: number, { from, to }: Span): Stmt {
  const { tokens, end } = reader;
  advance(reader);
  const variables = tokens.kinds[start + 1] === T.range_ ? [] : readLeftSide(reader, end);
  const defines = tokens.kinds[reader.start - 2] === T.define;
  const subject = readExpr(reader);
  if (variables.length > 2)
    reject(reader, start, reader.end, variables.at(-1)!, 'expected at most 2 expressions');
  return {
    kind: 'RangeStmt',
    from,
    to,
    variables: variables.slice(0, 2),
    defines,
    subject,
    body: readBlock(reader),
  };
}

export function readFor(reader: Reader): Stmt {
  const { start, end } = reader;
  const span = spanOf(reader, start, end);
  advance(reader);
  if (reader.type === T.Range) return readRange(reader, start, span);
  const parts = readHeader(reader, start);
  const [init, test, post] = parts.length === 1 ? [null, parts[0], null] : parts;
  const condition = test && asExpression(reader, start, test, 'boolean or range expression');
  return { kind: 'ForStmt', from: span.from, to: span.to, init, condition, post, body: readBlock(reader) };
}

function readClauses<Clause>(
  reader: Reader,
  readHead: (reader: Reader) => Clause & Span & { statements: Stmt[] },
): Clause[] {
  const { end } = reader;
  const clauses: Clause[] = [];
  descend(reader);
  advance(reader);
  while (reader.start < end) {
    const { start: headStart, end: headEnd } = reader;
    const clause = readHead(reader);
    // A fault right after the colon is that of the first statement.
    const isBroken = claimFaults(reader, headStart, headEnd - 1) !== null;
    clause.statements = readStatements(reader, end);
    clause.to = Math.max(clause.to, clause.statements.at(-1)?.to ?? 0);
    if (isBroken) reader.findings.brokenSpans.push({ from: clause.from, to: clause.to });
    clauses.push(clause);
  }
  reader.depth--;
  return clauses;
}

function readCase(reader: Reader): CaseClause {
  const { start, end } = reader;
  const { from, to } = spanOf(reader, start, end);
  advance(reader);
  return {
    kind: 'CaseClause',
    from,
    to,
    cases: reader.start < end ? readExprList(reader) : null,
    statements: [],
  };
}

/** The parts of `x := y.(type)` or `y.(type)`, if the statement is one of these. */
function typeSwitchGuard(
  reader: Reader,
  start: number,
  part: Stmt,
): { binding: Ident | null; subject: Expr } | null {
  const isSingle = part.kind === 'Assignment' && part.left.length === 1 && part.right.length === 1;
  const value = part.kind === 'ExprStmt' ? part.expr : isSingle ? part.right[0] : null;
  if (value?.kind !== 'TypeAssertion' || value.type !== null) return null;
  if (part.kind !== 'Assignment') return { binding: null, subject: value.base };
  const [name] = part.left;
  if (part.operator !== ':=' && part.operator !== '=') return null;
  if (part.operator === '=')
    reject(reader, start, reader.end, { from: name.to, to: value.from }, "expected ':=', found '='");
  // With anything but a name to define, the checker finds a `.(type)` that is no guard.
  return name.kind === 'Ident' ? { binding: name, subject: value.base } : { binding: null, subject: value };
}

export function readSwitch(reader: Reader): Stmt {
  const { start, end } = reader;
  const { from, to } = spanOf(reader, start, end);
  advance(reader);
  const parts = readHeader(reader, start);
  const last = parts.pop() ?? null;
  const init = parts[0] ?? null;
  const guard = last && typeSwitchGuard(reader, start, last);
  if (guard)
    return { kind: 'TypeSwitchStmt', from, to, init, ...guard, clauses: readClauses(reader, readCase) };
  const tag = last && asExpression(reader, start, last, 'switch expression');
  return { kind: 'SwitchStmt', from, to, init, tag, clauses: readClauses(reader, readCase) };
}

function communicationError(statement: Stmt): { place: Span; message: string } | null {
  if (statement.kind === 'IncDecStmt') {
    return {
      place: { from: statement.to - 2, to: statement.to },
      message: `expected ':', found '${statement.operator}'`,
    };
  }
  if (statement.kind !== 'Assignment') return null;
  const { left, right, operator } = statement;
  if (operator !== '=' && operator !== ':=') {
    return {
      place: { from: left.at(-1)!.to, to: right[0].from },
      message: `expected ':', found '${operator}='`,
    };
  }
  if (left.length > 2) return { place: left[0], message: 'expected 1 or 2 expressions' };
  return right.length > 1
    ? { place: { from: right[0].to, to: right[1].from }, message: "expected ':', found ','" }
    : null;
}

function readCommCase(reader: Reader): CommClause {
  const { start, end } = reader;
  const { from, to } = spanOf(reader, start, end);
  advance(reader);
  let communication = reader.start < end ? readSimple(reader) : null;
  const error = communication && communicationError(communication);
  if (communication && error) {
    reject(reader, start, end, error.place, error.message);
    const defined =
      communication.kind === 'Assignment' && communication.operator === ':=' ? communication.left : [];
    communication = badStmt(
      communication,
      defined.filter((name) => name.kind === 'Ident'),
    );
  }
  return { kind: 'CommClause', from, to, communication, statements: [] };
}

export function readSelect(reader: Reader): Stmt {
  const { from, to } = spanOf(reader, reader.start, reader.end);
  advance(reader);
  return { kind: 'SelectStmt', from, to, clauses: readClauses(reader, readCommCase) };
}
