/** What a file may not use because go.mod or its build line gives it an older version of the language. */
import type { BasicLit, Span } from '../syntax/tree/ast';
import type { Context } from './context';
import { type Message, msg } from './diagnostics/message';
import { type Details, report } from './diagnostics/report';

/** The minor version of Go that each feature came with. */
const SINCE = {
  alias: 9,
  numberLiterals: 13,
  signedShiftCount: 13,
  overlappingInterfaces: 14,
  embed: 16,
  sliceToArrayPointer: 17,
  unsafeSlice: 17,
  generics: 18,
  looseComparable: 20,
  sliceToArray: 20,
  unsafeData: 20,
  clearMinMax: 21,
  inferenceFromMethods: 21,
  inferenceFromUse: 21,
  rangeOverInteger: 22,
  rangeOverFunction: 23,
  genericAlias: 23,
  newOfValue: 26,
  genericMethod: 27,
  promotedKey: 27,
};

export type Feature = keyof typeof SINCE;

export function allows({ file }: Context, feature: Feature): boolean {
  return file === null || file.languageVersion >= SINCE[feature];
}

/** Says where the file's version comes from, as Go's compiler does after its message. */
export function versionNote({ file }: Context): Details {
  const source = file?.versionSource === 'build-line' ? "This file's //go:build line" : 'go.mod';
  return { notes: [`${source} sets the language version to go1.${file?.languageVersion}.`] };
}

/** Reports `what` if the file's version lacks the feature, and tells whether it has it. */
export function requireFeature(ctx: Context, at: Span, feature: Feature, what: Message): boolean {
  if (allows(ctx, feature)) return true;
  report(ctx, at, 'language-version', msg`${what} requires go1.${SINCE[feature]} or later`, versionNote(ctx));
  return false;
}

const NEWER_NUMBERS: [RegExp, string][] = [
  [/_/, 'underscore in numeric literal'],
  [/^0b/i, 'binary literal'],
  [/^0o/i, '0o/0O-style octal literal'],
  [/^0x.*[pi]/i, 'hexadecimal floating-point literal'],
];

export function checkNumberSpelling(ctx: Context, literal: BasicLit): void {
  if (allows(ctx, 'numberLiterals')) return;
  const spelling = NEWER_NUMBERS.find(([pattern]) => pattern.test(literal.text))?.[1];
  if (spelling !== undefined) requireFeature(ctx, literal, 'numberLiterals', spelling);
}
