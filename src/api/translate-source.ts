import { createApi } from '../cli/api-data';
import { loadGofmt } from '../service/editing/formatting/gofmt';
import type { Snippet } from '../service/protocol';
import type { Target } from '../translate/result';
import { translate } from '../translate/translate';
import type { TranslateResult } from './types.js';

const library = createApi();

export async function translateSource(snippet: Snippet, to: Target): Promise<TranslateResult> {
  return translate(snippet, to, { library, gofmt: await loadGofmt() });
}
