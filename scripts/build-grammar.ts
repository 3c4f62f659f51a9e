/** Builds the parser's tables from src/syntax/grammar/go.grammar. */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildParserFile } from '@lezer/generator';

function syntaxFile(name: string): string {
  return fileURLToPath(new URL(`../src/syntax/grammar/${name}`, import.meta.url));
}

/** What each generated file should hold, by its path. */
export function generateParser(): Map<string, string> {
  const { parser, terms } = buildParserFile(readFileSync(syntaxFile('go.grammar'), 'utf8'), {
    fileName: 'go.grammar',
    typeScript: true,
    warn: (message: string): never => {
      throw new Error(message);
    },
  });
  return new Map([
    [syntaxFile('parser.generated.ts'), parser],
    [syntaxFile('terms.generated.ts'), terms],
  ]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of generateParser()) writeFileSync(path, text);
}
