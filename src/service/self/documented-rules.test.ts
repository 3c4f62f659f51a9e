import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outcomeOf, snippetOf, unmetExpectations } from '../../testing/checking';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const page = read('docs/self.md');

const examples = [...page.matchAll(/^```go ?(\w*)\n([^]*?)^```/gm)].map(({ 1: dialect, 2: code, index }) => ({
  line: page.slice(0, index).split('\n').length,
  dialect: dialect || 'proposal',
  code,
}));

test.each(examples)('the example at line $line of docs/self.md holds', async ({ dialect, code }) => {
  // The later examples use the declarations of the first.
  const shared = code === examples[0].code ? '' : examples[0].code;
  const snippet = snippetOf(code + shared, dialect);
  expect(code).toMatch(/\/\/ (ERROR|HINT)/);
  expect(unmetExpectations(snippet.text, await outcomeOf(snippet))).toEqual([]);
});

const places = [...page.matchAll(/\| `(src\/\S+)` \| `(.+)` \|/g)].map(([, file, text]) => [file, text]);

test.each(places)('%s holds %s', (file, text) => {
  expect(read(file)).toContain(text);
});

test('the table names every file that is named for self', () => {
  const sources = Object.keys(import.meta.glob(['/src/*/self.ts', '/src/*/self/*.ts', '!**/*.test.ts']));
  expect(sources).toContain('/src/runtime/self.ts');
  expect(places.map(([file]) => `/${file}`)).toEqual(expect.arrayContaining(sources));
});
