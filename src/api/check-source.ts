import { createApi } from '../cli/api-data';
import { placedFindings } from '../cli/report';
import { analyze } from '../service/analysis';
import type { Snippet } from '../service/protocol';
import { createSession } from '../service/session';
import type { CheckResult } from './types.js';

const library = createApi();

export async function checkSource(
  { text, dialect }: Snippet,
  format: 'go' | 'markdown',
): Promise<CheckResult> {
  const analysis =
    format === 'go'
      ? await analyze(createSession(library), { text, dialect })
      : await (await import('../service/post/markdown')).analyzeMarkdown(library, text, dialect);
  const { diagnostics, hints } = placedFindings({ name: '', text }, analysis);
  return {
    ok: !diagnostics.some(({ severity, expected }) => severity === 'error' && !expected),
    diagnostics,
    hints,
  };
}
