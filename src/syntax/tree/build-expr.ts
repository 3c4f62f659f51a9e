/** Expressions, from the Lezer tree to the typed one. */
import type { BadExpr, BasicLit, BinaryOperator, ChanType, Expr, FuncLit, Span, UnaryOperator } from './ast';
import { readBlock } from './build-stmt';
import { readFuncType, readType } from './build-type';
import {
  advance,
  badExpr,
  descend,
  isClosedByRepair,
  readAll,
  type Reader,
  readIdent,
  reject,
} from './reader';
import { literalKind } from '../scanning/literal-tokens';
import * as T from '../grammar/terms.generated';
import { isInserted, spelling, tokenSpan } from '../scanning/tokens';

export function readExpr(reader: Reader): Expr {
  switch (reader.type) {
    case T.Name: {
      const ident = readIdent(reader);
      return ident.name === '' ? badExpr(ident) : ident;
    }
    case T.Literal:
      return readLiteral(reader);
    case T.Chain:
    case T.HeaderChain:
      return readChain(reader);
    case T.Binary:
    case T.HeaderBinary:
      return readBinary(reader);
    case T.Unary:
    case T.HeaderUnary:
    case T.Approximation:
      return readUnary(reader);
    case T.Paren:
    case T.ParenType:
      return readParen(reader);
    case T.FuncLiteral:
      return readFuncLit(reader);
    case T.LiteralValue:
      return readCompositeLit(reader, null);
    case T.KeyValue: {
      advance(reader);
      const key = readExpr(reader);
      const value = readExpr(reader);
      return { kind: 'KeyValue', from: key.from, to: value.to, key, value };
    }
    default:
      return readType(reader);
  }
}

export function readLiteral(reader: Reader): BasicLit | BadExpr {
  const { tokens, start } = reader;
  const text = spelling(tokens, start);
  advance(reader);
  if (text === '') return badExpr(tokenSpan(tokens, start));
  return {
    kind: 'BasicLit',
    from: tokens.from[start],
    to: tokens.to[start],
    literal: literalKind(text),
    text,
  };
}

/** The children of the next node, which are all expressions. */
export function readExprList(reader: Reader): Expr[] {
  const { end } = reader;
  advance(reader);
  return readAll(reader, end, readExpr);
}

export function readBracketed(reader: Reader): Expr[] {
  descend(reader);
  const items = readExprList(reader);
  reader.depth--;
  return items;
}

function readParen(reader: Reader): Expr {
  const { tokens, start, end } = reader;
  const [inner] = readBracketed(reader);
  return { kind: 'Paren', from: tokens.from[start], to: tokens.to[end - 1], inner };
}

function readFuncLit(reader: Reader): FuncLit {
  descend(reader);
  advance(reader);
  const type = readFuncType(reader);
  const body = readBlock(reader);
  reader.depth--;
  return { kind: 'FuncLit', from: type.from, to: body.to, type, body };
}

/** `<-chan T` is read as a receive from `chan T`. The arrow joins the type, and may push one further in. */
function withLeadingArrow(reader: Reader, start: number, end: number, outer: ChanType): Expr {
  let channel: Expr = outer;
  for (let index = start; ; index += 2) {
    if (channel.kind !== 'ChanType' || channel.direction === 'receive') {
      const message = channel.kind === 'ChanType' ? "expected 'chan'" : 'expected channel type';
      reject(reader, start, end, tokenSpan(reader.tokens, index), message);
      return badExpr(outer);
    }
    const pushesOn = channel.direction === 'send';
    channel.direction = 'receive';
    channel.from = reader.tokens.from[index];
    if (!pushesOn) return outer;
    channel = channel.element;
  }
}

function readUnary(reader: Reader): Expr {
  const { tokens, start, end } = reader;
  const [operand] = readBracketed(reader);
  const from = tokens.from[start];
  if (tokens.kinds[start] === T.star) return { kind: 'Star', from, to: operand.to, operand };
  if (tokens.kinds[start] === T.arrow && operand.kind === 'ChanType')
    return withLeadingArrow(reader, start, end, operand);
  return { kind: 'Unary', from, to: operand.to, operator: spelling(tokens, start) as UnaryOperator, operand };
}

const LEVELS: BinaryOperator[][] = [
  ['||'],
  ['&&'],
  ['==', '!=', '<', '<=', '>', '>='],
  ['+', '-', '|', '^'],
  ['*', '/', '%', '<<', '>>', '&', '&^'],
];

const OPERATORS = new Map<string, { operator: BinaryOperator; precedence: number }>(
  LEVELS.flatMap((operators, precedence) =>
    operators.map((operator) => [operator, { operator, precedence }]),
  ),
);

/** Joins `left` with the operands before `end` whose operators bind at least so tightly. */
function readOperations(reader: Reader, left: Expr, end: number, minPrecedence: number): Expr {
  const { tokens } = reader;
  while (reader.start < end) {
    const index = reader.start - 1;
    const { operator, precedence } = OPERATORS.get(spelling(tokens, index))!;
    if (precedence < minPrecedence) break;
    descend(reader);
    const right = readOperations(reader, readExpr(reader), end, precedence + 1);
    reader.depth--;
    const operatorGap = tokens.from[index] - left.to;
    left = { kind: 'Binary', from: left.from, to: right.to, operator, operatorGap, left, right };
  }
  return left;
}

/** Also a union, which may have one term. */
export function readBinary(reader: Reader): Expr {
  const { end } = reader;
  advance(reader);
  return readOperations(reader, readExpr(reader), end, 0);
}

/** What is still to be typed before a missing closer stands as a last, bad item. */
function readItems(reader: Reader): Expr[] {
  const { tokens, end } = reader;
  const items = readBracketed(reader);
  const isOpenEnded = tokens.kinds[end - 2] === T.comma || items.length === 0;
  if (isOpenEnded && isClosedByRepair(reader, end)) items.push(badExpr(tokenSpan(tokens, end - 1)));
  return items;
}

function readCompositeLit(reader: Reader, type: Expr | null): Expr {
  const { tokens, start, end } = reader;
  const elements = readBracketed(reader);
  return {
    kind: 'CompositeLit',
    from: type ? type.from : tokens.from[start],
    to: tokens.to[end - 1],
    type,
    elements,
  };
}

function readSlicing(reader: Reader, base: Expr, chainStart: number): Expr {
  const { tokens, start, end } = reader;
  descend(reader);
  advance(reader);
  const bounds: (Expr | null)[] = [];
  const colons: Span[] = [];
  for (let index = start + 1; index < end; index++) {
    const isGiven = reader.start === index;
    if (isGiven) index = reader.end;
    bounds.push(isGiven ? readExpr(reader) : null);
    colons.push(tokenSpan(tokens, index));
  }
  reader.depth--;
  const [low, high, max = null] = bounds;
  const span = { from: base.from, to: tokens.to[end - 1] };
  if (bounds.length < 3 || (high && max))
    return { kind: 'SliceExpr', from: span.from, to: span.to, base, low, high, max };
  reject(
    reader,
    chainStart,
    end,
    colons[high ? 1 : 0],
    `${high ? 'final' : 'middle'} index required in 3-index slice`,
  );
  return badExpr(span);
}

function readSuffix(reader: Reader, base: Expr, chainStart: number): Expr {
  const { tokens, end } = reader;
  const { from } = base;
  const to = tokens.to[end - 1];
  switch (reader.type) {
    case T.Member:
      advance(reader);
      return { kind: 'Selector', from, to, base, name: readIdent(reader) };
    case T.Arguments: {
      const last = tokens.kinds[end - 2] === T.comma ? end - 3 : end - 2;
      const spread = tokens.kinds[last] === T.ellipsis && !isInserted(tokens, end - 1);
      return { kind: 'Call', from, to, callee: base, args: readItems(reader), spread };
    }
    case T.Subscript:
      return { kind: 'Index', from, to, base, indices: readItems(reader) };
    case T.Slicing:
      return readSlicing(reader, base, chainStart);
    case T.Assertion:
      return { kind: 'TypeAssertion', from, to, base, type: readBracketed(reader)[0] ?? null };
    default:
      return readCompositeLit(reader, base);
  }
}

function readChain(reader: Reader): Expr {
  const { start, end } = reader;
  advance(reader);
  let expr = readExpr(reader);
  while (reader.start < end) expr = readSuffix(reader, expr, start);
  return expr;
}
