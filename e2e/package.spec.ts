/** The package as a build tool uses it: installed under its name, from TypeScript. It needs the build, but no browser. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { cliFolder, projectRoot } from '../scripts/build/settings';
import { decodeLink } from '../src/share/permalink';

test.describe.configure({ mode: 'default' });

const story = join(projectRoot, 'src/testing/cases/posts/story.md');
let project;
let selfplay;

test.beforeAll(async () => {
  project = mkdtempSync(join(tmpdir(), 'selfplay-consumer-'));
  const installed = join(project, 'node_modules/selfplay');
  mkdirSync(join(installed, 'dist'), { recursive: true });
  cpSync(join(projectRoot, 'package.json'), join(installed, 'package.json'));
  symlinkSync(cliFolder, join(installed, 'dist/cli'));
  writeFileSync(join(project, 'entry.mjs'), "export * from 'selfplay';");
  selfplay = await import(pathToFileURL(join(project, 'entry.mjs')).href);
});

test.afterAll(() => rmSync(project, { recursive: true }));

function program(body, imports = '') {
  return `package main\n\nimport (${imports})\n\nfunc main() {\n${body}\n}\n`;
}

test('a TypeScript consumer compiles against the declarations, and runs', () => {
  writeFileSync(
    join(project, 'tool.mts'),
    `import { check, link, run, type Diagnostic } from 'selfplay';
     const source = ${JSON.stringify(program('n := 6 * 7\nprintln(n)'))};
     const { diagnostics, hints } = await check(source, { dialect: 'go' });
     const first: Diagnostic | undefined = diagnostics[0];
     const result = await run(source);
     // @ts-expect-error: there is no such dialect
     void (() => link(source, { dialect: 'rust' }));
     console.log([!first, hints[0].type, result.kind === 'exited' && result.status, result.stderr].join(' '));`,
  );
  const tsc = join(projectRoot, 'node_modules/typescript/bin/tsc');
  const options = { cwd: project, encoding: 'utf8' };
  const compiled = spawnSync(
    process.execPath,
    [tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'tool.mts'],
    options,
  );
  expect(compiled).toMatchObject({ stdout: '', status: 0 });
  expect(execFileSync(process.execPath, ['tool.mjs'], options)).toBe('true int 0 42\n\n');
});

test('check gives what the command prints, for a snippet and for a post', async () => {
  expect(await selfplay.check(program('\tvar n int = "s"\n\t_ = n'))).toMatchObject({
    ok: false,
    diagnostics: [{ line: 6, column: 14, endColumn: 17, severity: 'error' }],
  });
  const command = (...args) =>
    spawnSync(process.execPath, [join(cliFolder, 'main.js'), 'check', ...args], { encoding: 'utf8' });
  const printed = command('--json', story);
  const { diagnostics, hints } = JSON.parse(printed.stdout);
  expect(printed.status).toBe(0);
  expect(diagnostics).toMatchObject([{ line: 55, column: 16, severity: 'error', expected: true }]);
  const post = readFileSync(story, 'utf8');
  expect(await selfplay.check(post, { format: 'markdown' })).toEqual({ ok: true, diagnostics, hints });

  writeFileSync(join(project, 'mended.md'), post.replace('= Server{}', '= &Server{}'));
  expect(command(join(project, 'mended.md'))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('mended.md:55:26: this line is marked as an error, but has none'),
  });
});

test('run passes input and arguments, and gives the status', async () => {
  const echo = program(
    'var word string\nfmt.Scan(&word)\nfmt.Println(word, os.Args[1:])\nos.Exit(3)',
    '"fmt"; "os"',
  );
  expect(await selfplay.run(echo, { stdin: '世界', args: ['a', 'b'] })).toEqual({
    kind: 'exited',
    status: 3,
    stdout: '世界 [a b]\n',
    stderr: '',
  });
  expect(await selfplay.run(program('x'))).toMatchObject({
    kind: 'refused',
    obstacles: [{ message: 'undefined: x', line: 6, column: 1 }],
  });
});

test('a program that never ends neither hangs nor ends its host', async () => {
  let ticks = 0;
  const timer = setInterval(() => ticks++, 10);
  const spinning = await selfplay.run(program('for {\n}'), { timeout: 500 });
  clearInterval(timer);
  expect(spinning).toMatchObject({
    kind: 'stopped',
    message: 'Program stopped: it ran for more than 500 ms.',
  });
  expect(ticks).toBeGreaterThan(0);

  const flooding = await selfplay.run(program('for {\nprintln("a line that is written without end")\n}'), {
    timeout: 60_000,
  });
  expect(flooding).toMatchObject({ kind: 'stopped', message: expect.stringContaining('output') });

  const signal = AbortSignal.timeout(100);
  await expect(selfplay.run(program('for {\n}'), { signal })).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('translate gives Go that checks, wherever the tool is run from', () => {
  const source =
    'package p\n\ntype Cloner interface{ Clone() self }\n\nfunc Copy[T Cloner](t T) T { return t.Clone() }\n';
  const tool = `import { check, translate } from 'selfplay';
    const source = ${JSON.stringify(source)};
    const { text } = await translate(source);
    for (const code of [source, text]) console.log(String((await check(code, { dialect: 'go' })).ok));`;
  writeFileSync(join(project, 'translate.mjs'), tool);
  expect(execFileSync(process.execPath, ['translate.mjs'], { cwd: project, encoding: 'utf8' })).toBe(
    'false\ntrue\n',
  );
});

test('link holds the snippet and its dialect', () => {
  const url = selfplay.link('x', { dialect: 'go', base: 'https://example.com/play/' });
  expect(url).toMatch(/^https:\/\/example\.com\/play\/#/);
  expect(decodeLink(url)).toEqual({ kind: 'snippet', snippet: { text: 'x', dialect: 'go' } });
});

test('a wrong argument is named', async () => {
  await expect(selfplay.check(Buffer.from(''))).rejects.toThrow('the source must be a string');
  await expect(selfplay.check('', { dialect: 'rust' })).rejects.toThrow('unknown dialect "rust"');
  await expect(selfplay.run('', { timeout: -1 })).rejects.toThrow('timeout must be');
  expect(() => selfplay.link('', { base: 'javascript:1' })).toThrow('base must be');
});

test('the engine takes the bytecode of the large chunks, and the flags that the command sets', () => {
  const counting = `import vm from 'node:vm';
    const verdicts = [];
    vm.Script = class extends vm.Script {
      constructor(code, options) {
        super(code, options);
        if (code.length > 50_000) verdicts.push(this.cachedDataRejected);
      }
    };
    process.on('exit', () => console.log(JSON.stringify([...new Set(verdicts)])));`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [
      '--import',
      `data:text/javascript,${encodeURIComponent(counting)}`,
      join(cliFolder, 'main.js'),
      'run',
      '-',
    ],
    {
      input: program('fmt.Println("hello")', '"fmt"'),
      encoding: 'utf8',
      env: { ...process.env, NODE_OPTIONS: '' },
    },
  );
  expect([stdout, stderr]).toEqual(['hello\n[false]\n', '']);
});

test('the command and the library both stop a program that keeps too much', async () => {
  const hoarder = program('var kept [][]byte\nfor range 20 {\nkept = append(kept, make([]byte, 200<<20))\n}');
  const file = join(project, 'hoarder.go');
  writeFileSync(file, hoarder);
  const { stderr } = spawnSync(process.execPath, [join(cliFolder, 'main.js'), 'run', file], {
    encoding: 'utf8',
  });
  expect(stderr).toContain('the program keeps more than');
  expect((await selfplay.run(hoarder)).stderr).toContain('the program keeps more than');
});
