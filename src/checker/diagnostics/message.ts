/** Error messages that quote operands, types and expressions as Go does. */
import type { Expr } from '../../syntax/tree/ast';
import { exprText } from '../../syntax/tree/print';
import { basic } from '../../types/basic';
import { constantText } from '../../types/constants/constant';
import { isGeneric, isInvalid, isTypeParam, isUntyped } from '../../types/predicates';
import { type Qualifier, typeText } from '../../types/print';
import { constraintInterface, constraintOf, unalias, underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import type { Type } from '../../types/type';
import type { Mode, Operand } from '../result';

/** Text that is finished once it is known how to qualify the names of packages. */
export type Message = string | { (qualifier: Qualifier): string; parts: Part[] };

export type Part = Message | number | bigint | Operand | Type | Expr;

/** A template tag: msg`cannot use ${operand} as ${type} value`. */
export function msg(strings: TemplateStringsArray, ...parts: Part[]): Message {
  return about(parts, (qualifier) =>
    strings.reduce((text, next, i) => text + render(parts[i - 1], qualifier) + next),
  );
}

/** A message keeps what it speaks of, which tells whether it follows from another error. */
export function about(parts: Part[], finish: (qualifier: Qualifier) => string): Message {
  return Object.assign(finish, { parts });
}

export function render(part: Part, qualifier: Qualifier): string {
  if (typeof part === 'function') return part(qualifier);
  if (typeof part !== 'object') return String(part);
  if ('mode' in part) return operandText(part, qualifier);
  return 'from' in part ? exprText(part) : typeText(part, qualifier);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function ordinal(n: number): string {
  const isTeen = n % 100 >= 11 && n % 100 <= 13;
  return `${n}${(!isTeen && ['th', 'st', 'nd', 'rd'][n % 10]) || 'th'}`;
}

const MODE_WORDS: Record<Mode, string> = {
  invalid: 'invalid operand',
  novalue: 'no value',
  builtin: 'built-in',
  type: 'type',
  constant: 'constant',
  variable: 'variable',
  mapindex: 'map index expression',
  commaok: 'comma, ok expression',
  value: 'value',
};

/** For example `x (variable of struct type T)` or `n (untyped int constant 3)`. */
function operandText({ mode, type, value, expr, label }: Operand, qualifier: Qualifier): string {
  if (mode === 'value' && type === basic.untypedNil) return 'nil';
  const source = label ?? exprText(expr);
  const words = [MODE_WORDS[mode]];
  if (value !== null && constantText(value) !== source) words.push(constantText(value));
  if (mode !== 'invalid' && mode !== 'novalue' && mode !== 'builtin' && mode !== 'type') {
    if (isUntyped(type)) words.unshift(typeText(type, qualifier));
    else words.push(isInvalid(type) ? 'with invalid type' : `of ${describeType(type, qualifier)}`);
  }
  return `${source} (${words.join(' ')})`;
}

function describeType(type: Type, qualifier: Qualifier): string {
  const text = `type ${typeText(type, qualifier)}`;
  const actual = unalias(type);
  if (actual.kind === 'typeParam') {
    const isEmpty = typeSetOf(constraintInterface(actual)).terms?.length === 0;
    const constraint = typeText(constraintOf(actual), qualifier);
    return `${text} constrained by ${constraint}${isEmpty ? ' with empty type set' : ''}`;
  }
  if (type.kind !== 'named' && type.kind !== 'alias') return text;
  return `${isGeneric(type) ? 'generic ' : ''}${kindWord(type)} ${text}`;
}

/** `struct`, `func`, `int`: what sort of type it is underneath. */
export function kindWord(type: Type): string {
  const under = underlying(type);
  if (under === basic.unsafePointer) return 'Pointer';
  if (under.kind === 'basic') return under.spelling;
  return under.kind === 'signature' ? 'func' : under.kind;
}

/** The list on a `have` or `want` line. */
export function typeSummary(types: Type[], last: 'plain' | 'variadic' | 'spread' = 'plain'): Message {
  // An argument that has no type at all is shown as unknown, and the count is wrong all the same.
  const known = types.filter((type) => !isInvalid(type) && !isTypeParam(type));
  return about(known, (qualifier) => {
    const texts = types.map((type, i) => {
      if (isInvalid(type)) return 'unknown type';
      const isLast = i === types.length - 1;
      if (isLast && last === 'variadic' && type.kind === 'slice')
        return `...${typeText(type.element, qualifier)}`;
      const text = typeText(type, qualifier);
      const shown = isUntyped(type)
        ? text.slice('untyped '.length).replace(/int|rune|float|complex/, 'number')
        : text;
      return isLast && last === 'spread' ? `${shown}...` : shown;
    });
    return `(${texts.join(', ')})`;
  });
}
