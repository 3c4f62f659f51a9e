/** Markdown posts: the readers of fences and fragments, and the programs that they put together. */
import { deepStrictEqual, match, ok } from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyzeMarkdown } from '../../src/service/post/markdown';
import { createPostService } from '../../src/service/post/post-service';
import type { Span } from '../../src/service/protocol';
import { checkAfresh } from '../../src/service/session';
import { MAX_BLOCKS, MAX_CONTAINERS, MAX_PARTS } from '../../src/snippet/post/limits';
import { codeBlocks, isGoBlock } from '../../src/snippet/post/markdown';
import { createStandardLibrary } from '../../src/stdlib/library';
import { readFromDisk } from '../stdlib/disk';
import { repositoryRoot } from '../stdlib/go-tool';
import type { Input, Part, Program } from './inputs';

/** The posts to mutate: each section of the test posts. */
export function samplePosts(): Program[] {
  return ['src/testing/cases/posts', 'src/testing/programs/posts'].flatMap((folder) =>
    readdirSync(join(repositoryRoot, folder)).flatMap((name) =>
      readFileSync(join(repositoryRoot, folder, name), 'utf8')
        .split(/^(?=## )/m)
        .filter((text) => text.includes('```go'))
        .map((text, i) => ({ name: `${name}, post ${i + 1}`, text })),
    ),
  );
}

function fenced(code: string): string {
  return `\`\`\`go\n${code}\n\`\`\`\n`;
}

function times(count: number, make: (i: number) => string): string {
  return Array.from({ length: count }, (_, i) => make(i)).join('');
}

const LONG = 200_000;

/** With what the errors must match, or null if there must be none. */
const EXTREMES: [name: string, build: () => string, expected: RegExp | null][] = [
  ['too many blocks', () => times(MAX_BLOCKS + 1, (i) => fenced(`type T${i} int`)), /limit is \d+ blocks/],
  ['a chain of variables', () => times(200, (i) => fenced(`v${i + 1} := v${i} + 1`)), null],
  [
    'a chain that runs',
    () => fenced('v0 := 1') + times(MAX_BLOCKS - 1, (i) => fenced(`v${i + 1} := v${i}`)),
    /too large/,
  ],
  [
    'one variable again and again',
    () => fenced('x := 0') + times(300, () => fenced('x := x + 1')),
    /nested too deeply|too large/,
  ],
  ['a chain of types', () => times(MAX_BLOCKS, (i) => fenced(`type T${i} struct{ next *T${i + 1} }`)), null],
  ['the most statements', () => fenced(times(MAX_PARTS, (i) => `v${i} := ${i}\n`)), null],
  ['too many statements', () => fenced(times(MAX_PARTS + 1, () => 'f()\n')), /too large/],
  ['alternatives', () => fenced(times(MAX_PARTS, () => '// or\nfunc f() {}\n')), null],
  ['unknown names', () => fenced(`func f() {\n${times(400, (i) => `\tg${i}()\n`)}}`), null],
  ['lines of dots', () => fenced(`func f() {\n${'...\n'.repeat(LONG / 4)}}`), null],
  ['one line of dots', () => fenced(`f(${'..., '.repeat(LONG / 5)})`), null],
  ['one line of statements', () => fenced('f(); '.repeat(MAX_PARTS)), null],
  ['marks', () => fenced(`func f() {\n${'// ERROR "x"\n'.repeat(10_000)}}`), /marked as an error/],
  ['a long comment', () => fenced(`type T struct {\n// ${'other '.repeat(LONG / 6)}\nn int\n}`), null],
  ['blank lines', () => fenced(`x := 1${'\n'.repeat(LONG)}println(x)`), null],
  ['open brackets', () => fenced(`x := ${'('.repeat(LONG)}`), /./],
  ['a long sum', () => fenced(`x := 1${' + 1'.repeat(LONG / 4)}`), null],
  ['a long fence', () => `\`\`\`go ${'"a '.repeat(LONG / 3)}\nx := 1\n\`\`\``, null],
  ['the deepest quotes', () => `${'>'.repeat(MAX_CONTAINERS)} text\n`.repeat(200), null],
  ['too deep quotes', () => '>'.repeat(LONG), /nested too deeply/],
  ['nested lists', () => times(400, (i) => `${' '.repeat(2 * i)}- a\n`), null],
  ['a long list', () => '- a\n'.repeat(5000), null],
  ['emphasis and links', () => '*a [b _c '.repeat(LONG / 9), null],
];

/** Some take seconds, so a quick run has none. */
export function postLimits(quick: boolean): Part {
  return {
    name: 'post-limits',
    count: quick ? 0 : EXTREMES.length,
    inputAt(index: number): Input {
      const [name, build, expected] = EXTREMES[index];
      return { name, text: build(), dialect: 'proposal', cursor: 0, expected };
    },
  };
}

const library = createStandardLibrary(readFromDisk);
const service = createPostService(library);

function requireWithin(text: string, spans: Span[]): void {
  for (const { from, to } of spans)
    ok(0 <= from && from <= to && to <= text.length, `${from}-${to} is outside`);
}

/** Throws if the post makes anything fail, or the answers contradict one another. */
export async function tryPost({ text, dialect, cursor, expected }: Input): Promise<void> {
  const { problems, hints } = await analyzeMarkdown(library, text, dialect);
  requireWithin(text, [...problems, ...problems.flatMap(({ related }) => related)]);
  for (const { code, notes } of problems) ok(code !== 'internal-error', notes.join('\n'));
  // A name may hold a character of no width, which the scanner reads through.
  for (const { from, name } of hints)
    ok(text[from] === name[0] || text[from] > '~', `the hint of ${name} is misplaced`);
  const errors = problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  if (expected === null) return deepStrictEqual(errors.slice(0, 3), []);
  if (expected !== undefined) return match(errors.join('\n'), expected);

  const blocks = codeBlocks(text).filter(isGoBlock);
  const post = { blocks, dialect };
  const analyses = await service.analyzePost(post);
  deepStrictEqual(
    analyses,
    await createPostService(library).analyzePost(post),
    'what was remembered is stale',
  );
  const block = blocks.findLastIndex(({ fence }) => fence <= cursor);
  if (block < 0) return;
  const offset = Math.min(Math.max(cursor - blocks[block].offsetInFile(0), 0), blocks[block].text.length);
  const answers = [
    await service.hoverInPost(post, block, offset),
    await service.completeInPost(post, block, offset),
  ];
  requireWithin(
    blocks[block].text,
    answers.filter((answer) => answer !== null),
  );
  await service.signatureHelpInPost(post, block, offset);
  const { diagnostics } = await checkAfresh(library, await service.assemble(post, block));
  ok(
    !analyses[block].runnable || diagnostics.every(({ severity }) => severity !== 'error'),
    'what is runnable has errors',
  );
}
