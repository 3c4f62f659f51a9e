/** Translates a Go program to `self`, and holds the result to its promise: it checks, and prints the same. */
import { translate } from '../../../src/translate/translate';
import type { Translated } from '../../../src/translate/result';
import type { PartResult } from '../part';
import { runText } from '../run/run-text';
import { addFigure, exclude } from '../tally';
import { library } from '../translate/tools';

// Only now that the tools are loaded can Node import WebAssembly.
const { loadGofmt } = await import('../../../src/service/editing/formatting/gofmt');

export function count(result: PartResult, measure: string, target: number | null, agrees: boolean): boolean {
  addFigure(result, { measure, count: Number(agrees), total: 1, target });
  return agrees;
}

/** How long a test took, and the line that it logs from, are no part of what it prints. */
async function printed(text: string, dialect: Translated['dialect']): Promise<string | null> {
  const { stdout, outcome } = await runText(text, dialect);
  return 'reason' in outcome ? null : `${stdout.replace(/\d+\.\d+s|\.go:\d+/g, '')}${outcome.kind}`;
}

/** `text` has no errors. Null if its translation failed, which counts as a difference. */
export async function judge(
  result: PartResult,
  subject: string,
  id: string,
  text: string,
): Promise<Translated | null> {
  const translation = await translate({ text, dialect: 'go' }, 'self', { library, gofmt: await loadGofmt() });
  if (!count(result, `${subject}: the result checks`, 1, translation.ok) || !translation.ok) {
    result.differences.push({
      id,
      detail: translation.notes.map(({ line, message }) => `${line}: ${message}`).join('\n'),
    });
    return null;
  }
  const before = translation.changes.length > 0 ? await printed(text, 'go') : null;
  if (before === null) return translation;
  const after = await printed(translation.text, translation.dialect);
  if (after !== before && before !== (await printed(text, 'go'))) {
    exclude(result, 'programs that print something else each time', 1);
  } else if (!count(result, `${subject}: rewritten programs that print the same`, 1, after === before)) {
    const [was, is] = [before.split('\n'), after?.split('\n') ?? []];
    const line = was.findIndex((one, i) => one !== is[i]);
    result.differences.push({ id, detail: `before: ${was.at(line)}\nafter:  ${is.at(line)}` });
  }
  return translation;
}
