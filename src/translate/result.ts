/** What a translation gives, in either direction. Plain data, so that it can leave a worker. */
import type { Dialect } from '../dialects';

export type Target = 'go' | 'self';

/** UTF-16 offsets into the whole snippet. `to` is exclusive. */
export interface Range {
  from: number;
  to: number;
}

/** The ways of saying `self` in Go. docs/translating.md describes each. */
export type Form =
  | 'f-bounded'
  | 'bridge'
  | 'narrowed-bridge'
  | 'dispatch-call'
  | 'reflect-call'
  | 'dispatch-assertion'
  | 'reflect-assertion'
  | 'parameter-assertion'
  | 'type-switch'
  | 'method-value'
  | 'forwarding-method'
  | 'exported-twin'
  | 'widened-constraint'
  | 'written-type-arguments';

export interface Change {
  /** Empty where text was only added. */
  source: Range;
  /** In the formatted result. Empty where text was only removed. */
  result: Range;
  /** What changed and why. Code stands in backticks. Changes of one kind may share a sentence. */
  sentence: string;
  /** To Go: the means that this change is part of, if it is more than tidying. */
  form?: Form;
}

/** Something to be said about a place in the source. */
export interface Note extends Range {
  /**
   * - `error`: the source does not check, so there is no result.
   * - `refused`: it cannot be translated rightly. To Go there is then no result; to `self` the
   *   interface stays as it is.
   * - `differs`: it is translated, but may behave otherwise.
   */
  kind: 'error' | 'refused' | 'differs';
  /** Kebab-case. */
  code: string;
  /** Counted from 1 in the whole snippet. */
  line: number;
  message: string;
}

/** Each number is the result's count less the source's, so it is negative where some went. */
export interface Price {
  lines: number;
  typeParameters: number;
  /** Declared on concrete types. */
  methods: number;
  /** A sentence for each promise that the source's types made and the result's do not. */
  guaranteesLost: string[];
}

interface Outcome {
  to: Target;
  /** In the order of the source. */
  notes: Note[];
}

export interface Translated extends Outcome {
  ok: true;
  /** The source itself, if there are no changes. */
  text: string;
  /** The first dialect that accepts the text, from the source's on when going to `self`. */
  dialect: Dialect;
  /** In the order of the result. */
  changes: Change[];
  price: Price;
}

/** At least one note is an `error` or `refused`. */
export interface Untranslated extends Outcome {
  ok: false;
}

export type Translation = Translated | Untranslated;
