import { expect, test } from 'vitest';
import { library } from '../../testing/posts';
import { analyzeMarkdown } from './markdown';

const WRONG = 'var n int = "s"';

async function faultsOf(markdown) {
  const { problems } = await analyzeMarkdown(library, markdown, 'proposal');
  return problems.map(({ from, to }) => markdown.slice(from, to));
}

test.each([
  ['tildes', `~~~go\n${WRONG}\n~~~`],
  ['golang', `\`\`\`Golang\n${WRONG}\n\`\`\``],
  ['attributes', `\`\`\`go {linenos=true, hl_lines=[2] title="do not ignore"}\n${WRONG}\n\`\`\``],
  ['lines to highlight', `\`\`\`go{1,3}\n${WRONG}\n\`\`\``],
  ['a file name', `\`\`\`go:main.go\n${WRONG}\n\`\`\``],
  ['a class', `\`\`\`{.go}\n${WRONG}\n\`\`\``],
  ['a list', `1. One\n\n   \`\`\`go\n   x := 1\n\n   ${WRONG}\n   \`\`\``],
  ['a list that cuts a tab in two', `- \`\`\`go\n\t${WRONG}\n  \`\`\``],
  ['a quote in a list', `- > \`\`\`go\n  >x := 1\n  > ${WRONG}\n  > \`\`\``],
  ['no closing fence', `\`\`\`go\n${WRONG}`],
  ['CRLF', `# T\r\n\r\n\`\`\`go\r\nx := 1\r\n${WRONG}\r\n\`\`\`\r\n`],
  ['a byte-order mark', `\ufeff\`\`\`go\n${WRONG}\n\`\`\``],
  ['front matter with a fence in it', `---\nsummary: |\n  \`\`\`\n---\n\`\`\`go\n${WRONG}\n\`\`\``],
  ['a hidden block', `\`\`\`go hidden\n${WRONG}\n\`\`\``],
  ['wide characters', `世界 😀\n\n\`\`\`go\n/* 😀 */ ${WRONG}\n\`\`\``],
])('an error is found at its place with %s', async (_, markdown) => {
  expect(await faultsOf(markdown)).toEqual(['"s"']);
});

test.each([
  ['another language', `\`\`\`gomod\n${WRONG}\n\`\`\``],
  ['no language', `\`\`\`\n${WRONG}\n\`\`\`\n\n    ${WRONG}`],
  ['a fence that is quoted in a longer one', `\`\`\`\`md\n\`\`\`go\n${WRONG}\n\`\`\`\n\`\`\`\``],
  ['an HTML comment', `<!--\n\`\`\`go\n${WRONG}\n\`\`\`\n-->`],
  [
    'a block that is left out',
    `\`\`\`go,ignore\n${WRONG}\n\`\`\`\n\`\`\`go {data-selfplay="ignore"}\n${WRONG}\n\`\`\``,
  ],
  ['its own dialect', '```go {data-dialect="extended"}\ntype E interface{ Equal(self) bool }\n```'],
])('nothing is said of %s', async (_, markdown) => {
  expect(await faultsOf(markdown)).toEqual([]);
});

test('an unknown dialect is an error at the fence', async () => {
  expect(await faultsOf('text\n\n```go dialect=rust\nx := 1\n```')).toEqual(['```go dialect=rust']);
});

test.each([
  ['x'.repeat(2 ** 20 + 1), 'the limit is 1 MiB'],
  ['> - '.repeat(51), 'nested too deeply'],
])('a file past a limit is refused %#', async (markdown, message) => {
  const { problems } = await analyzeMarkdown(library, markdown, 'proposal');
  expect(problems).toMatchObject([{ code: 'too-large', message: expect.stringContaining(message) }]);
});
