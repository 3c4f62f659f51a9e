/** The directives of a format string, as package fmt documents them. */
import type { Span } from '../../syntax/tree/ast';

/** The span is in the string. Arguments are counted from 0, starting after the format. */
export interface Directive extends Span {
  text: string;
  flags: string;
  verb: string;
  /** The arguments that give a width or a precision. */
  stars: number[];
  /** Null for `%%`. */
  argument: number | null;
  isIndexed: boolean;
}

const DIRECTIVE =
  /%([-+# 0]*)((?:\[[^\]]*\])?(?:\*|\d*)(?:\.(?:\[[^\]]*\])?(?:\*|\d*))?(?:\[[^\]]*\])?)([^]?)/gu;

/** A string says what is wrong, to follow the function's name. */
export function parseFormat(format: string): Directive[] | string {
  const directives: Directive[] = [];
  let next = 0;
  for (const { 0: text, 1: flags, 2: sizes, 3: verb, index: from } of format.matchAll(DIRECTIVE)) {
    if (verb === '[' && !format.includes(']', from + text.length))
      return `format ${format.slice(from)} is missing closing ]`;
    const stars: number[] = [];
    for (const [part, index] of sizes.matchAll(/\[([^\]]*)\]|\*/g)) {
      if (part === '*') stars.push(next++);
      else if (/^\d+$/.test(index) && Number(index) > 0) next = Number(index) - 1;
      else return `format has invalid argument index ${part}`;
    }
    if (verb === '') return `format ${text} is missing verb at end of string`;
    const argument = verb === '%' ? null : next++;
    directives.push({
      from,
      to: from + text.length,
      text,
      flags,
      verb,
      stars,
      argument,
      isIndexed: sizes.includes('['),
    });
  }
  return directives;
}

/** Where a stretch of a string's value is written in its literal, or null if escapes make that hard to say. */
export function spanInLiteral(literal: string, { from, to }: Span): Span | null {
  if (literal[0] === '`') return { from: from + 1, to: to + 1 };
  const starts = [...literal.slice(1).matchAll(/\\(?:x..|u....|U.{8}|\d..|.)|[^]/g)].map(
    ({ index }) => index + 1,
  );
  return /\\(U|x[^0-7]|[23])/.test(literal) ? null : { from: starts[from], to: starts[to] };
}
