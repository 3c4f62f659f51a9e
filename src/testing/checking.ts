/** For tests: small programs in which `‸` marks the cursor. */
import { readBundled } from '../stdlib/bundled';
import { createStandardLibrary, type StandardLibrary } from '../stdlib/library';
import { indexLines, lineAt } from '../syntax/lines';
import type { Dialect } from '../dialects';
import type { Problem, Service, Snippet, Span } from '../service/protocol';
import { createService } from '../service/service';

export const library: StandardLibrary = createStandardLibrary(readBundled);
export const service: Service = createService(library);

export function snippetOf(source: string, dialect: Dialect = 'proposal'): Snippet {
  const text = source.replace('‸', '');
  return { text: /^package /m.test(text) ? text : `package p\n${text}`, dialect };
}

/** The snippet and the offset of its cursor, as the service's methods take them. */
export function at(source: string, dialect: Dialect = 'proposal'): [Snippet, number] {
  if (!source.includes('‸')) throw new Error('the program has no cursor');
  const snippet = snippetOf(source, dialect);
  return [snippet, snippet.text.length - (source.length - source.indexOf('‸') - 1)];
}

export async function errorsOf(snippet: Snippet): Promise<Problem[]> {
  return (await service.analyze(snippet)).problems.filter(({ severity }) => severity === 'error');
}

/** `line:text`, to tell apart places that read alike. */
export function placeText({ text }: Snippet, { from, to }: Span): string {
  return `${lineAt(indexLines(text), from)}:${text.slice(from, to)}`;
}

export interface Outcome {
  errors: { line: number; message: string }[];
  hints: { line: number; name: string; type: string }[];
}

/** How the outcome differs from the `// ERROR "…"` and `// HINT x: T` comments of the text. */
export function unmetExpectations(text: string, { errors, hints }: Outcome): string[] {
  return text.split('\n').flatMap((source, index) => {
    const line = index + 1;
    const unmet: string[] = [];
    const messages = errors.filter((error) => error.line === line).map(({ message }) => message);
    const quoted = /\/\/ ERROR (.*)/.exec(source)?.[1].matchAll(/"([^"]*)"/g);
    const parts = quoted && [...quoted].map(([, part]) => part);
    const match = parts ? messages.findIndex((message) => parts.every((part) => message.includes(part))) : -1;
    if (parts && match < 0) unmet.push(`missing error ${parts.join(', ')}`);
    unmet.push(...messages.filter((_, i) => i !== match).map((message) => `extra error ${message}`));

    const shown = hints.filter((hint) => hint.line === line).map(({ name, type }) => `${name}: ${type}`);
    const wanted =
      /\/\/ HINT (.*)/
        .exec(source)?.[1]
        .trim()
        .split(/; (?=\w+: )/) ?? [];
    unmet.push(...wanted.filter((hint) => !shown.includes(hint)).map((hint) => `missing hint ${hint}`));
    return unmet.map((difference) => `line ${line}: ${difference}`);
  });
}

export async function outcomeOf(snippet: Snippet): Promise<Outcome> {
  const { problems, hints } = await service.analyze(snippet);
  const lines = indexLines(snippet.text);
  const errors = problems.filter(({ severity }) => severity === 'error');
  return {
    errors: errors.map(({ from, message }) => ({ line: lineAt(lines, from), message })),
    hints: hints.map(({ from, name, type }) => ({ line: lineAt(lines, from), name, type })),
  };
}
