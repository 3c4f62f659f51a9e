/** Selfplay as a library for build tools, on Node: see docs/api.md. */
import { DEFAULT_PORT } from '../cli/constants';
import { TIME_LIMIT_MS } from '../runtime/limits';
import { permalink } from '../share/permalink';
import { dialectOf, requireThat, sourceOf } from './arguments';
import { runInChild } from './run-in-child';
import type {
  CheckOptions,
  CheckResult,
  LinkOptions,
  RunOptions,
  RunResult,
  TranslateOptions,
  TranslateResult,
} from './types.js';

export type * from './types.js';

/** Timers hold no more. */
const MAX_TIMEOUT_MS = 2 ** 30;

/** Type-checks a snippet or a Markdown post. What is wrong with the code is in the result. */
export async function check(source: string, options: CheckOptions = {}): Promise<CheckResult> {
  const { format = 'go' } = options;
  requireThat(format === 'go' || format === 'markdown', 'format must be go or markdown');
  const snippet = { text: sourceOf(source), dialect: dialectOf(options) };
  const { checkSource } = await import('./check-source');
  return checkSource(snippet, format);
}

/** Compiles and runs a snippet in a process of its own, so that nothing it does can hang or end the caller. */
export async function run(source: string, options: RunOptions = {}): Promise<RunResult> {
  const { stdin = '', args = [], timeout = TIME_LIMIT_MS, signal } = options;
  requireThat(typeof stdin === 'string', 'stdin must be a string');
  requireThat(
    Array.isArray(args) && args.every((arg) => typeof arg === 'string'),
    'args must be an array of strings',
  );
  requireThat(
    Number.isInteger(timeout) && timeout > 0 && timeout <= MAX_TIMEOUT_MS,
    `timeout must be a whole number of milliseconds, from 1 to ${MAX_TIMEOUT_MS}`,
  );
  return runInChild({ text: sourceOf(source), dialect: dialectOf(options), stdin, args, timeout }, signal);
}

/** Rewrites a snippet with `self` as released Go, or the other way. */
export async function translate(source: string, options: TranslateOptions = {}): Promise<TranslateResult> {
  const { to = 'go' } = options;
  requireThat(to === 'go' || to === 'self', 'to must be go or self');
  const snippet = { text: sourceOf(source), dialect: dialectOf(options) };
  const { translateSource } = await import('./translate-source');
  return translateSource(snippet, to);
}

/** A permalink, which holds the whole snippet and its dialect. Throws if the snippet is over 1 MiB. */
export function link(source: string, options: LinkOptions = {}): string {
  const { base = `http://localhost:${DEFAULT_PORT}/` } = options;
  requireThat(URL.canParse(base) && /^https?:/i.test(base), 'base must be an http or https address');
  return permalink(base, { text: sourceOf(source), dialect: dialectOf(options) });
}
