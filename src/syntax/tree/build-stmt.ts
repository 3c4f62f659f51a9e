/** Blocks and simple statements, from the Lezer tree to the typed one. */
import type { Assignment, BadStmt, Block, BranchStmt, Expr, Ident, Span, Stmt } from './ast';
import { readFor, readIf, readSelect, readSwitch } from './build-control';
import { readSpecDecl } from './build-decl';
import { readExpr, readExprList } from './build-expr';
import { declaredByStatement } from '../recovery/declared';
import {
  advance,
  claimLostText,
  descend,
  isClosedByRepair,
  readAll,
  type Reader,
  readIdent,
  reject,
  spanOf,
} from './reader';
import * as T from '../grammar/terms.generated';
import { spelling, tokenSpan } from '../scanning/tokens';
import { unparen } from './walk';

export function badStmt({ from, to }: Span, declares: Ident[]): BadStmt {
  return { kind: 'BadStmt', from, to, declares };
}

/** The statements before `end` or the next `case`. */
export function readStatements(reader: Reader, end: number): Stmt[] {
  const statements: Stmt[] = [];
  while (reader.start < end && reader.type !== T.Case && reader.type !== T.CommCase)
    statements.push(readStatement(reader));
  return statements;
}

export function readBlock(reader: Reader): Block {
  const { tokens, start, end } = reader;
  const { brokenSpans } = reader.findings;
  const brokenBefore = brokenSpans.length;
  const to = tokens.to[end - 1];
  descend(reader);
  advance(reader);
  const statements = readStatements(reader, end);
  reader.depth--;
  // The return that is missing at the brace may be what is being typed.
  if (brokenSpans.length > brokenBefore || isClosedByRepair(reader, end))
    brokenSpans.push({ from: to - 1, to });
  return { kind: 'Block', from: tokens.from[start], to, statements };
}

function readStatement(reader: Reader): Stmt {
  const { start, end, type } = reader;
  const statement = readIntactStatement(reader);
  const lost = claimLostText(reader, start, end);
  const hasBody =
    type === T.If || type === T.For || type === T.Switch || type === T.Select || type === T.Block;
  if (!lost || hasBody) return statement;
  return badStmt(statement, declaredByStatement(lost.tokens, lost.start, lost.end));
}

function readIntactStatement(reader: Reader): Stmt {
  const { tokens, start, end } = reader;
  const from = tokens.from[start];
  const to = tokens.to[end - 1];
  switch (reader.type) {
    case T.Simple:
      if (tokens.kinds[start] === T.tilde) {
        reject(reader, start, end, tokenSpan(tokens, start), "expected statement, found '~'");
      }
      return readSimple(reader);
    case T.Return:
      advance(reader);
      return { kind: 'ReturnStmt', from, to, results: reader.start < end ? readExprList(reader) : [] };
    case T.If:
      return readIf(reader);
    case T.For:
      return readFor(reader);
    case T.Switch:
      return readSwitch(reader);
    case T.Select:
      return readSelect(reader);
    case T.Block:
      return readBlock(reader);
    case T.GoOrDefer:
      return readGoOrDefer(reader);
    case T.Labeled:
      return readLabeled(reader);
    case T.Branch: {
      advance(reader);
      const keyword = spelling(tokens, start) as BranchStmt['keyword'];
      const label = reader.start < end ? readIdent(reader) : null;
      return label?.name === ''
        ? badStmt({ from, to }, [])
        : { kind: 'BranchStmt', from, to, keyword, label };
    }
    default:
      return { kind: 'DeclStmt', from, to, decl: readSpecDecl(reader) };
  }
}

function readLabeled(reader: Reader): Stmt {
  const { from, to } = spanOf(reader, reader.start, reader.end);
  const { end } = reader;
  descend(reader);
  advance(reader);
  const label = readIdent(reader);
  const statement: Stmt = reader.start < end ? readStatement(reader) : { kind: 'EmptyStmt', from: to, to };
  reader.depth--;
  return { kind: 'LabeledStmt', from, to, label, statement };
}

function readGoOrDefer(reader: Reader): Stmt {
  const { tokens, start, end } = reader;
  const { from, to } = spanOf(reader, start, end);
  const [expr] = readExprList(reader);
  const call = unparen(expr);
  const keyword = spelling(tokens, start);
  if (call !== expr) reject(reader, start, end, expr, `expression in ${keyword} must not be parenthesized`);
  if (call.kind === 'Call') return { kind: keyword === 'go' ? 'GoStmt' : 'DeferStmt', from, to, call };
  reject(
    reader,
    start,
    end,
    { from: call.to, to: call.to },
    `expression in ${keyword} must be function call`,
  );
  return { kind: 'ExprStmt', from, to, expr };
}

/** Expressions parted by commas, up to another token or `end`. */
export function readLeftSide(reader: Reader, end: number): Expr[] {
  const left = [readExpr(reader)];
  while (reader.start < end && reader.tokens.kinds[reader.start - 1] === T.comma) left.push(readExpr(reader));
  return left;
}

function assignmentOperator({ tokens }: Reader, index: number): Assignment['operator'] {
  if (tokens.kinds[index] === T.assignOperator)
    return spelling(tokens, index).slice(0, -1) as Assignment['operator'];
  return tokens.kinds[index] === T.define ? ':=' : '=';
}

export function readSimple(reader: Reader): Stmt {
  const { tokens, start, end } = reader;
  const from = tokens.from[start];
  const to = tokens.to[end - 1];
  advance(reader);
  if (reader.end === end) return { kind: 'ExprStmt', from, to, expr: readExpr(reader) };
  if (tokens.kinds[end - 1] === T.incDec) {
    const operator = tokens.text[to - 1] === '+' ? '++' : '--';
    return { kind: 'IncDecStmt', from, to, operator, operand: readExpr(reader) };
  }
  const left = readLeftSide(reader, end);
  const index = reader.start - 1;
  if (tokens.kinds[index] === T.arrow)
    return { kind: 'SendStmt', from, to, channel: left[0], value: readExpr(reader) };
  const operator = assignmentOperator(reader, index);
  return { kind: 'Assignment', from, to, operator, left, right: readAll(reader, end, readExpr) };
}
