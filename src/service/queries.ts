/** A comment `// ^?` asks for the type of what stands above its caret. */
import type { CheckedProgram, Operand } from '../checker/result';
import type { Expr, Node } from '../syntax/tree/ast';
import { lineEnd, lineStart } from '../syntax/lines';
import { constantText } from '../types/constants/constant';
import type { Entity } from '../types/entity';
import { isInvalid } from '../types/predicates';
import { type Qualifier, typeText } from '../types/print';
import { constraintOf, typeOf, unalias, underlying, valueOf } from '../types/resolve';
import { entityOf, nodesAt, qualifierAt, spanOf } from './locate';
import type { Query, Span } from './protocol';

/** As the editor draws them. */
const TAB_WIDTH = 4;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u;

const QUERY_LINE = /^[ \t]*\/\/[ \t]*\^\?/;

export function queriesIn(program: CheckedProgram, range: Span): Query[] {
  const { text } = program.snippet;
  const queries: Query[] = [];
  const start = lineStart(text, range.from);
  const lines = text.slice(start, lineEnd(text, range.to));
  if (!lines.includes('^?')) return queries;
  let above = lineAbove(text, start);
  let from = start;
  for (const line of lines.split('\n')) {
    const query = QUERY_LINE.exec(line)?.[0];
    if (query === undefined) above = from;
    else if (nodesAt(program, from)[0]?.kind !== 'BasicLit') {
      const offset = above === null ? null : offsetOfColumn(text, above, widthOf(query) - '^?'.length);
      const span = { from: from + query.indexOf('//'), to: from + query.length };
      queries.push({ ...span, ...answerAt(program, offset) });
    }
    from += line.length + 1;
  }
  return queries;
}

/** The start of the nearest line above that is no query itself. */
function lineAbove(text: string, start: number): number | null {
  while (start > 0) {
    const end = start - 1;
    start = lineStart(text, end);
    if (!QUERY_LINE.test(text.slice(start, end))) return start;
  }
  return null;
}

function columnAfter(column: number, character: string): number {
  if (character === '\t') return column + TAB_WIDTH - (column % TAB_WIDTH);
  return column + (DOUBLE_WIDTH.test(character) ? 2 : 1);
}

function widthOf(text: string): number {
  return [...text].reduce(columnAfter, 0);
}

function offsetOfColumn(text: string, start: number, wanted: number): number | null {
  let offset = start;
  let column = 0;
  for (const character of text.slice(start, lineEnd(text, start))) {
    column = columnAfter(column, character);
    if (column > wanted) return offset;
    offset += character.length;
  }
  return null;
}

function answerAt(program: CheckedProgram, offset: number | null): Pick<Query, 'answer' | 'target'> {
  const nothing = { answer: 'no expression above the ^', target: null };
  if (offset === null) return nothing;
  const [innermost, parent] = nodesAt(program, offset).filter((node) => offset < node.to);
  // The slashes keep the caret from reaching a short name, so its `:=` stands for it.
  const target = innermost?.kind === 'Assignment' ? innermost.left[0] : innermost;
  if (target === undefined) return nothing;
  const answer = typeAnswer(program, target, parent);
  if (answer !== null) return { answer, target: spanOf(target) };
  return target.kind === 'Ident' ? { answer: 'no type', target: spanOf(target) } : nothing;
}

/** The type of an expression, or of what a name declares. */
export function typeAnswer(program: CheckedProgram, node: Node, parent: Node | undefined): string | null {
  const qualifier = qualifierAt(program, node.from);
  const expr = parent?.kind === 'Selector' && parent.name === node ? parent : node;
  const operand = program.info.operands.get(expr as Expr);
  const entity = node.kind === 'Ident' ? entityOf(program, node, parent) : undefined;
  if (entity !== undefined && (operand === undefined || operand.mode === 'type')) {
    return entityAnswer(entity, qualifier);
  }
  return operand === undefined ? null : operandAnswer(operand, qualifier);
}

function operandAnswer({ mode, type, value }: Operand, qualifier: Qualifier): string {
  if (mode === 'novalue') return 'no value';
  if (mode === 'builtin' && isInvalid(type)) return 'built-in function';
  return typeText(type, qualifier) + (value === null ? '' : ` = ${constantText(value)}`);
}

function entityAnswer(entity: Entity, qualifier: Qualifier): string | null {
  if (entity.kind === 'self') return 'the type that implements this interface';
  if (entity.kind === 'package') return `package ${entity.imported.path}`;
  const type = typeOf(entity);
  if (isInvalid(type)) return null;
  if (entity.kind === 'type') {
    const actual = unalias(type);
    if (actual !== type) return typeText(actual, qualifier);
    return typeText(type.kind === 'typeParam' ? constraintOf(type) : underlying(type), qualifier);
  }
  const value = entity.kind === 'const' ? valueOf(entity) : null;
  return typeText(type, qualifier) + (value === null ? '' : ` = ${constantText(value)}`);
}
