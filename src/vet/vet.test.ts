import { describe, expect, test, vi } from 'vitest';
import { analyze } from '../service/analysis';
import { createSession } from '../service/session';
import { indexLines, lineAt } from '../syntax/lines';
import { library } from '../testing/checking';
import { RULES } from './rules';

const programs = import.meta.glob<string>('../testing/programs/vet/*.go', {
  query: '?raw',
  import: 'default',
  eager: true,
});

async function problemsOf(text, session = createSession(library), dialect = 'go') {
  return (await analyze(session, { text, dialect })).problems;
}

async function said(text, session?, dialect?) {
  const lines = indexLines(text);
  return (await problemsOf(text, session, dialect)).map(
    ({ from, message }) => `${lineAt(lines, from)}: ${message}`,
  );
}

// The comments hold what go vet says; the conformance run asks it again.
test.each(Object.entries(programs))('%s has its warnings and no others', async (_, text) => {
  const wanted = text.split('\n').flatMap((line, i) =>
    line
      .split(' // WARNING ')
      .slice(1)
      .map((message) => `${i + 1}: ${message}`),
  );
  expect((await said(text)).sort()).toEqual(wanted.sort());
});

test.each(RULES.map(({ name }) => name))('%s has a program that sets it off', async (name) => {
  const problems = await problemsOf(programs[`../testing/programs/vet/${name}.go`]);
  expect(problems).toContainEqual(expect.objectContaining({ code: `vet-${name}`, severity: 'warning' }));
});

const program = (body, rest = '') => `package main\nimport "fmt"\n${rest}\nfunc main() {\n${body}\n}\n`;

test('a warning about a directive marks the directive', async () => {
  const text = program('fmt.Printf("é\\t\\x25d and %-5s", 1, 2)');
  const [{ from, to }] = await problemsOf(text);
  expect(text.slice(from, to)).toBe('%-5s');
});

test('a declaration with an error has no warnings, and the others keep theirs', async () => {
  const text = program('fmt.Printf("%d")\nundefined()', 'func other() { fmt.Printf("%s") }');
  expect(await said(text)).toEqual([
    '3: fmt.Printf format %s reads arg #1, but call has 0 args',
    '6: undefined: undefined',
  ]);
});

test('a type that an error elsewhere left unknown brings no warning', async () => {
  const text = program('fmt.Printf("%d %s", v, w)', 'var v Missing\nvar w struct{ f []Missing }');
  expect((await problemsOf(text)).map(({ severity }) => severity)).toEqual(['error', 'error']);
});

test('self may turn out to be the type that another interface names', async () => {
  const rest = 'type C interface{ Clone() self }\ntype D interface{ Clone() int }\nvar c C';
  expect(await said(program('fmt.Println(c.(D))', rest), undefined, 'proposal')).toEqual([]);
});

test('a chain too long for the stack goes without warnings', async () => {
  const text = program(`x := 1\nfmt.Printf("%s", x${'+x'.repeat(20_000)})`);
  expect((await problemsOf(text)).filter(({ severity }) => severity === 'error')).toEqual([]);
});

describe('after an edit inside one function', () => {
  const version = (logf) => `package main
import ("context"; "fmt")
func logf(format string, args ...any) { ${logf} }
func idle(x int) { x = x; fmt.Print() }
func leak(early bool) {
	_, cancel := context.WithCancel(context.TODO())
	if early { return }
	cancel()
}
func main() { logf("%d", "a") }
`;

  test('the warnings are those of a fresh check', async () => {
    const session = createSession(library);
    const counts = [];
    for (const body of [
      '',
      'fmt.Printf(format, args...)',
      '\n\nfmt.Printf(format, args...)',
      'fmt.Printf(format+"a", args...)',
    ]) {
      const problems = await problemsOf(version(body), session);
      expect(problems).toEqual(await problemsOf(version(body)));
      counts.push(problems.length);
    }
    expect(counts).toEqual([3, 4, 4, 3]);
  });

  test('only that function is examined again, and those that depend on what changed', async () => {
    const session = createSession(library);
    await problemsOf(version(''), session);
    const spy = vi.spyOn(RULES.find(({ name }) => name === 'unreachable').on, 'FuncDecl');
    const examined = async (body) => {
      spy.mockClear();
      await problemsOf(version(body), session);
      return spy.mock.calls.map(([, decl]) => decl.name.name);
    };
    expect(await examined('println()')).toEqual(['logf']);
    expect(await examined('fmt.Printf(format, args...)')).toEqual(['logf', 'main']);
    spy.mockRestore();
  });
});
