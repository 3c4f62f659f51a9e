/** Translating, for scripts that run without a bundler. */
import { register } from 'node:module';
import type { Dialect } from '../../../src/dialects';
import type { Translation } from '../../../src/translate/result';
import { translate } from '../../../src/translate/translate';
import { toolchain } from '../run/run-text';

register('../../fuzz/wasm-hooks.ts', import.meta.url);
const { loadGofmt } = await import('../../../src/service/editing/formatting/gofmt');

export const library = toolchain.api;

export async function translateToGo(snippet: { text: string; dialect: Dialect }): Promise<Translation> {
  return translate(snippet, 'go', { library, gofmt: await loadGofmt() });
}
