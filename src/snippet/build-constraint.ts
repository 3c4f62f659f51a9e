/** The expression of a `//go:build` line, as `go help buildconstraint` describes it. */
import { hasTag, releaseOf } from './platform';

export class MalformedConstraint extends Error {}

export interface Constraint {
  holds: boolean;
  /** The least minor version of Go with which it can hold; 0 if it names none that it needs. */
  needs: number;
}

/** `negationNeeds` lets `!(!go1.22 || x)` be seen to need Go 1.22. */
type Term = Constraint & { negationNeeds: number };

/** Parentheses nest by recursion. */
const MAX_TOKENS = 2000;

function negation({ holds, needs, negationNeeds }: Term): Term {
  return { holds: !holds, needs: negationNeeds, negationNeeds: needs };
}

function allOf(terms: Term[]): Term {
  return {
    holds: terms.every(({ holds }) => holds),
    needs: Math.max(...terms.map(({ needs }) => needs)),
    negationNeeds: Math.min(...terms.map(({ negationNeeds }) => negationNeeds)),
  };
}

function anyOf(terms: Term[]): Term {
  return negation(allOf(terms.map(negation)));
}

const TAG = /^[\p{L}\p{Nd}_.]+$/u;

function unexpected(token: string | undefined): MalformedConstraint {
  if (token === undefined) return new MalformedConstraint('unexpected end of expression');
  const isToken = TAG.test(token) || ['&&', '||', '!', '(', ')'].includes(token);
  return new MalformedConstraint(isToken ? `unexpected token ${token}` : `invalid syntax at ${token}`);
}

export function evaluateConstraint(text: string): Constraint {
  const tokens = (text.match(/&&|\|\||[\p{L}\p{Nd}_.]+|\S/gu) ?? ([] as string[])).reverse();
  if (tokens.length > MAX_TOKENS) throw new MalformedConstraint('build expression too large');
  const takes = (token: string): boolean => tokens.at(-1) === token && tokens.pop() === token;

  function separated(operator: string, read: () => Term): Term[] {
    const terms = [read()];
    while (takes(operator)) terms.push(read());
    return terms;
  }

  function expression(): Term {
    return anyOf(separated('||', () => allOf(separated('&&', operand))));
  }

  function operand(): Term {
    if (takes('!')) {
      if (takes('!')) throw new MalformedConstraint('double negation not allowed');
      return negation(operand());
    }
    if (takes('(')) {
      const inner = expression();
      if (!takes(')')) throw new MalformedConstraint('missing close paren');
      return inner;
    }
    const tag = tokens.pop();
    if (tag === undefined || !TAG.test(tag)) throw unexpected(tag);
    return { holds: hasTag(tag), needs: releaseOf(tag) ?? 0, negationNeeds: 0 };
  }

  const { holds, needs } = expression();
  if (tokens.length > 0) throw unexpected(tokens.pop());
  return { holds, needs };
}

/** In a `// +build` line a space means "or", and a comma "and". */
export function oldConstraintHolds(text: string): boolean {
  const holds = (term: string): boolean => (term.startsWith('!') ? !hasTag(term.slice(1)) : hasTag(term));
  return text.split(/\s+/).some((option) => option.split(',').every(holds));
}
