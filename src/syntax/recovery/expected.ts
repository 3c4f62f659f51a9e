/** Says what was expected, in go/parser's words, by asking the parser what it could take. */
import type { Stack } from '@lezer/lr';
import { syntaxError } from '../findings';
import { type Frame, holdsStatements, isList } from './frames';
import type { SyntaxProblem } from '../parsed';
import * as T from '../grammar/terms.generated';
import {
  afterNames,
  findCloser,
  isInserted,
  isNewline,
  isOpener,
  spelling,
  type Tokens,
  tokenSpan,
} from '../scanning/tokens';

/** The parser's situation at a token that it cannot take. */
export interface Impasse {
  stack: Stack;
  frame: Frame;
  /** The frame around that one. */
  outer: Frame | undefined;
  /** The kind of the token that it took last. */
  previous: number;
  /** Nothing of the frame's current statement or element has been taken. */
  isAtStart: boolean;
  tokens: Tokens;
  index: number;
}

/** `taken` are the tokens that the parser has had, and the one at `index` of `tokens` comes next. */
export function impasseAt(
  stack: Stack,
  frames: Frame[],
  taken: Tokens,
  tokens: Tokens,
  index: number,
): Impasse {
  const frame = frames[frames.length - 1];
  const previous = taken.kinds[taken.length - 1];
  return {
    stack,
    frame,
    outer: frames.at(-2),
    previous,
    isAtStart: frame.start === taken.length,
    tokens,
    index,
  };
}

const PUNCTUATION = new Map<number, string>([
  [T.colon, ':'],
  [T.closeParen, ')'],
  [T.closeBracket, ']'],
  [T.closeBrace, '}'],
  [T.openBrace, '{'],
  [T.openParen, '('],
  [T.openBracket, '['],
  [T.chan_, 'chan'],
]);

export function punctuationText(kind: number): string {
  return PUNCTUATION.get(kind) ?? '';
}

/** A long literal is no use in a message. */
const MAX_QUOTED_LENGTH = 60;

export function describeToken(tokens: Tokens, index: number): string {
  const kind = tokens.kinds[index];
  if (kind === T.end) return "'EOF'";
  if (isInserted(tokens, index)) return 'newline';
  const [text] = spelling(tokens, index).slice(0, MAX_QUOTED_LENGTH).toWellFormed().split(/\r?\n/);
  return kind === T.Name || kind === T.Literal ? text : `'${text}'`;
}

function expectedAtStart({ stack, frame, previous, tokens, index }: Impasse): string | null {
  const kind = tokens.kinds[index];
  if (frame.kind === 'file') return 'declaration';
  if (frame.kind === 'struct' || frame.kind === 'interface') return null;
  if (!holdsStatements(frame)) return null;
  const isClause = kind === T.case_ || kind === T.default_;
  return !stack.canShift(T.return_) || (isClause && previous !== T.colon) ? "'}'" : 'statement';
}

/** What may follow something complete. */
function expectedSeparator({ stack, frame, tokens, index }: Impasse): string | null {
  const isStray = /^[)}]$/.test(spelling(tokens, index)) && frame.header === 0 && stack.canShift(T.semicolon);
  if (isStray && holdsStatements(frame)) return 'statement';
  if (isStray && frame.kind === 'file') return 'declaration';
  if (frame.kind === 'file' || frame.header === 0) {
    if (stack.canShift(T.semicolon)) return "';'";
  } else if (stack.canShift(T.openBrace)) {
    return stack.canShift(T.Name) ? 'operand' : "'{'";
  } else if (stack.canShift(T.semicolon) && !stack.canShift(T.Name)) {
    return "';'";
  }
  return null;
}

function expectation(impasse: Impasse): string {
  const { stack, frame, previous, isAtStart } = impasse;
  const atStart = isAtStart ? expectedAtStart(impasse) : null;
  if (atStart) return atStart;
  if (isAtStart && !isList(frame) && frame.kind !== 'group') return "'}'";
  if (previous === T.dot && stack.canShift(T.openParen)) return 'selector or type assertion';
  if (previous === T.else_) return 'if statement or block';
  if (previous === T.return_) return 'operand';
  const separator = expectedSeparator(impasse);
  if (separator) return separator;
  if (stack.canShift(T.sign) && stack.canShift(T.Name)) return 'operand';
  if (stack.canShift(T.map_)) return isAtStart && frame.kind === 'parameter list' ? "')'" : 'type';
  if (stack.canShift(T.Name)) return "'IDENT'";
  const closerFirst = isList(frame) ? [frame.closer, ...PUNCTUATION.keys()] : [...PUNCTUATION.keys()];
  if (holdsStatements(frame) && stack.canShift(T.define) && !stack.canShift(T.colon)) return "':=' or '='";
  const kind = closerFirst.find((candidate) => stack.canShift(candidate));
  return kind === undefined ? "';'" : `'${punctuationText(kind)}'`;
}

/** Whether a comma would mend it: an element of a list is complete, and the list goes on. */
export function lacksComma({ stack, frame }: Impasse): boolean {
  return isList(frame) && stack.canShift(T.comma) && stack.canShift(frame.closer);
}

/** Whether the token is in the brackets of `M[P any]()`, as an element of an interface. */
function isInMethodTypeParameters({ frame, outer, tokens, index }: Impasse): boolean {
  if (frame.kind !== 'brackets' || outer?.kind !== 'interface' || outer.start !== frame.opener - 1)
    return false;
  while (index < tokens.length - 1 && tokens.kinds[index] !== T.closeBracket) {
    index = isOpener(tokens.kinds[index]) ? findCloser(tokens, index, tokens.length - 2) + 1 : index + 1;
  }
  return tokens.kinds[index + 1] === T.openParen;
}

const INITIALIZER_OWNERS = new Map([
  [T.if_, 'if'],
  [T.for_, 'for'],
  [T.switch_, 'switch'],
]);

/** Mistakes that Go has words of its own for. */
function specialMessage(impasse: Impasse): string | null {
  const { stack, frame, tokens, index, previous, isAtStart } = impasse;
  const kind = tokens.kinds[index];
  const followsOperand = stack.canShift(T.binaryOperator);
  if (kind === T.assign && followsOperand) return "expected '==', found '='";
  if (kind === T.colon && stack.canShift(T.incDec) && frame.header === 0) return 'illegal label declaration';
  if (kind === T.openParen && frame.kind === 'struct' && (isAtStart || previous === T.star)) {
    return 'cannot parenthesize embedded type';
  }
  if (kind === T.openBrace && isAtStart && frame.kind === 'file' && isNewline(tokens, index - 1)) {
    return 'unexpected semicolon or newline before {';
  }
  if (kind === T.var_ && INITIALIZER_OWNERS.has(previous)) {
    return `var declaration not allowed in ${INITIALIZER_OWNERS.get(previous)} initializer`;
  }
  if (kind === T.closeBracket && isAtStart && frame.kind === 'type argument list')
    return 'expected type argument list';
  if (isInMethodTypeParameters(impasse)) return 'interface method must have no type parameters';
  const wantsPath = stack.canShift(T.Literal) && !stack.canShift(T.sign) && !stack.canShift(T.semicolon);
  return wantsPath ? 'missing import path' : null;
}

function messageFor(impasse: Impasse): string {
  const { frame, tokens, index } = impasse;
  const special = specialMessage(impasse);
  if (special) return special;
  if (lacksComma(impasse) && (frame.kind !== 'brackets' || isNewline(tokens, index))) {
    const list = frame.kind === 'brackets' ? 'type argument list' : frame.kind;
    return `missing ',' ${isNewline(tokens, index) ? 'before newline ' : ''}in ${list}`;
  }
  return `expected ${expectation(impasse)}, found ${describeToken(tokens, index)}`;
}

export function describeImpasse(impasse: Impasse): SyntaxProblem {
  const { tokens, index } = impasse;
  const problem = syntaxError(tokenSpan(tokens, index), messageFor(impasse));
  if (isNewline(tokens, index) && lacksComma(impasse)) {
    const end = tokens.to[index - 1];
    problem.fix = { title: 'Add the comma', edits: [{ from: end, to: end, text: ',' }] };
  }
  if (impasse.frame.kind === 'file' && impasse.isAtStart) problem.notes.push(...statementNotes(impasse));
  return problem;
}

const STATEMENT_KEYWORDS = [T.if_, T.for_, T.switch_, T.select_, T.go_, T.defer_];

function statementNotes({ tokens, index }: Impasse): string[] {
  const note = 'A statement must be inside a function.';
  const afterList = tokens.kinds[afterNames(tokens, index)];
  if (afterList === T.define) return [`${note} Outside one, write var x = … for x := ….`];
  const startsWithOperand = tokens.kinds[index] === T.Name && (afterList === T.dot || afterList === T.assign);
  return startsWithOperand || STATEMENT_KEYWORDS.includes(tokens.kinds[index]) ? [note] : [];
}
