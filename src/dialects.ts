/** The dialects, each described once. Every list, type and pattern of them is derived from here. */

/** Where in the signature of an interface's method `self` is written. */
export type SelfPosition = 'whole-result' | 'elsewhere';

interface DialectRules {
  summary: string;
  /** Where `self` may stand. With no position, the name is not predeclared. */
  selfPositions: SelfPosition[];
}

/** Each accepts every program of those before it. Links and drafts hold the names: keep them. */
const RULES = {
  go: {
    summary: 'Go 1.27 as released: self is undefined.',
    selfPositions: [],
  },
  proposal: {
    summary: 'self may be a whole result of an interface method.',
    selfPositions: ['whole-result'],
  },
  extended: {
    summary: 'self may stand anywhere in an interface method’s signature.',
    selfPositions: ['whole-result', 'elsewhere'],
  },
} satisfies Record<string, DialectRules>;

export type Dialect = keyof typeof RULES;

export const DIALECTS = Object.keys(RULES) as readonly Dialect[];

export const DEFAULT_DIALECT: Dialect = 'proposal';

export function isDialect(value: unknown): value is Dialect {
  return DIALECTS.includes(value as Dialect);
}

export function rulesOf(dialect: Dialect): DialectRules {
  return RULES[dialect];
}

export function declaresSelf(dialect: Dialect): boolean {
  return rulesOf(dialect).selfPositions.length > 0;
}

export function allowsSelf(dialect: Dialect, position: SelfPosition): boolean {
  return rulesOf(dialect).selfPositions.includes(position);
}

export function firstDialectAllowing(position: SelfPosition): Dialect {
  return DIALECTS.find((dialect) => allowsSelf(dialect, position))!;
}

export function byDialect<T>(valueFor: (dialect: Dialect) => T): Record<Dialect, T> {
  return Object.fromEntries(DIALECTS.map((dialect) => [dialect, valueFor(dialect)])) as Record<Dialect, T>;
}
