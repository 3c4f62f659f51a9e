/** The translator as seen from a page. Its worker starts at the first request. */
import type { Snippet } from '../service/protocol';
import type { Target, Translation } from '../translate/result';
import { createWorkerClient } from './worker-client';

export type { Change, Note, Price, Target, Translated, Translation } from '../translate/result';

export interface TranslateWorkerApi {
  translate(snippet: Snippet, to: Target, at?: number): Promise<Translation>;
  ping(): void;
}

const ask = createWorkerClient<TranslateWorkerApi>(
  () => new Worker(new URL('./translate.worker.ts', import.meta.url), { type: 'module', name: 'translate' }),
);

/** `at`, an offset in the declaration of one interface, leaves the others alone. */
export function translate(snippet: Snippet, to: Target, at?: number): Promise<Translation> {
  return ask<Translation>((remote) => remote.translate(snippet, to, at));
}
