import { expect, test } from 'vitest';
import { parseSnippet } from '../../snippet/parse';
import { runForTest } from '../../testing/running';
import { suitesOf } from './suites';

const IMPORTS = ['flag', 'fmt', 'os', 'sync', 'testing/synctest', 'time'];

/** The source starts on line 3. */
function file(source, name = 'main') {
  const used = IMPORTS.filter((path) => source.includes(`${path.split('/').at(-1)}.`));
  return `package ${name}\nimport ("testing"${used.map((path) => `; "${path}"`).join('')}); var _ testing.TB\n${source}\n`;
}

const run = (source, ...args) => runForTest(file(source), 'go', { args });
const lines = (...all) => `${all.join('\n')}\n`;

test('a failure names the caller of a helper, and links to it and to the test', async () => {
  const { stdout, links, outcome } =
    await run(`func check(t *testing.T) { t.Helper(); t.Fatal("two\\nlines") }
func TestA(t *testing.T) {
	t.Cleanup(func() { t.Log(t.Context().Err()) })
	t.Run("a b", func(t *testing.T) { check(t); panic("not reached") })
	t.Run("a b", func(t *testing.T) { t.Skip() })
}`);
  expect(stdout).toBe(
    lines(
      '=== RUN   TestA',
      '=== RUN   TestA/a_b',
      '    prog.go:6: two',
      '        lines',
      '=== RUN   TestA/a_b#01',
      '    prog.go:7: ',
      '=== NAME  TestA',
      '    prog.go:5: context canceled',
      '--- FAIL: TestA (0.00s)',
      '    --- FAIL: TestA/a_b (0.00s)',
      '    --- SKIP: TestA/a_b#01 (0.00s)',
      'FAIL',
    ),
  );
  expect(links.slice(0, 4)).toEqual([6, 7, 5, 4]);
  expect(outcome).toMatchObject({ status: 1 });
});

test('parallel subtests wait for their parent, overlap, and end before its cleanup', async () => {
  const { stdout } = await run(
    `func TestP(t *testing.T) {
	start := time.Now()
	t.Cleanup(func() { fmt.Println("cleanup", time.Since(start).Round(time.Hour)) })
	for _, name := range []string{"a", "b"} {
		t.Run(name, func(t *testing.T) { t.Parallel(); fmt.Println(name); time.Sleep(time.Hour) })
	}
	fmt.Println("parent")
}`,
    '-v=false',
  );
  expect(stdout).toBe(lines('parent', 'a', 'b', 'cleanup 1h0m0s', 'PASS'));
});

test('a panic fails the test, and its trace leads to where it began', async () => {
  const { stdout, stderr, outcome } = await run('func TestA(t *testing.T) {\n\tpanic("boom")\n}');
  expect(stdout).toContain('--- FAIL: TestA');
  expect(stderr).toMatch(/^panic: boom \[recovered, repanicked\]\n[^]*TestA\(\)\n\tprog\.go:4\n$/);
  expect(outcome).toMatchObject({ status: 2 });
});

test('TestMain has flags of its own, and need not exit', async () => {
  const { stdout, outcome } = await run(
    `var word = flag.String("word", "", "")
func TestMain(m *testing.M) { flag.Parse(); fmt.Println(*word, testing.Testing()); m.Run() }
func TestA(t *testing.T) { t.Run("x", func(t *testing.T) { t.Fail() }); t.Run("y", func(t *testing.T) { t.Fail() }) }
func TestB(t *testing.T) { t.Fail() }`,
    ...'-word hi -v=false -run A/y'.split(' '),
  );
  expect(stdout).toBe(lines('hi true', '--- FAIL: TestA (0.00s)', '    --- FAIL: TestA/y (0.00s)', 'FAIL'));
  expect(outcome).toMatchObject({ status: 1 });
});

test('an example is run if its last comment states an output', async () => {
  const { stdout } = await run(
    `func Example_wrong() {
	fmt.Println("// Output: \\"é\\"")
	// Output:
	// "e"
}
func Example_unordered() { fmt.Println("b\\na") /* Unordered output:
a
b */ }
func Example_silent() {
	// Output: not the last comment

	panic(1) // not run
}`,
    '-v=false',
  );
  expect(stdout).toBe(
    lines('--- FAIL: Example_wrong (0.00s)', 'got:', '// Output: "é"', 'want:', '"e"', 'FAIL'),
  );
});

test('a fuzz test runs its seeds, and the files of its corpus', async () => {
  const { stdout } = await run(
    `func FuzzF(f *testing.F) {
	f.Add([]byte("a"), 'b', -1.5)
	f.Fuzz(func(t *testing.T, b []byte, r rune, x float64) { fmt.Println(t.Name(), b, r, x) })
}
-- testdata/fuzz/FuzzF/found --
go test fuzz v1
[]byte("\\xff")
rune('é')
float64(+Inf)`,
    '-v=false',
  );
  expect(stdout).toBe(lines('FuzzF/seed#0 [97] 98 -1.5', 'FuzzF/found [255] 233 +Inf', 'PASS'));
});

test('benchmarks run when asked for, or when there is nothing else', async () => {
  const benchmark = `func BenchmarkA(b *testing.B) { n := 0; for b.Loop() { n++ }; b.ReportMetric(float64(n), "loops") }
func BenchmarkB(b *testing.B) { b.Run("x", func(b *testing.B) { for range b.N { time.Sleep(time.Hour) } }) }`;
  const alone = await run(benchmark, '-benchtime=7x');
  expect(alone.stdout).toMatch(/^BenchmarkA\t +7\t.* 7\.000 loops$/m);
  expect(alone.stdout).toMatch(/^BenchmarkB\/x\t +7\t3600000000000 ns\/op$/m);
  const withTest = `${benchmark}\nfunc TestA(t *testing.T) {}`;
  expect((await run(withTest)).stdout).not.toContain('Benchmark');
  expect((await run(withTest, '-bench=B/x', '-benchtime=1x')).stdout).toContain('BenchmarkB/x\t');
});

test('in a bubble, time moves when all wait, and Wait lets what is due happen', async () => {
  const { stdout } = await run(
    `func TestS(t *testing.T) {
	before := time.Now()
	synctest.Test(t, func(t *testing.T) {
		var mu sync.Mutex
		ticks := 0
		go func() { time.Sleep(time.Hour); mu.Lock(); ticks++; mu.Unlock() }()
		time.AfterFunc(time.Hour, func() { ticks++ })
		synctest.Sleep(time.Hour - 1)
		fmt.Println(ticks)
		synctest.Sleep(1)
		fmt.Println(ticks, time.Now())
	})
	fmt.Println(time.Since(before))
}`,
    '-v=false',
  );
  expect(stdout).toBe(lines('0', '2 2000-01-01 01:00:00 +0000 UTC', '0s', 'PASS'));
});

test.each([
  ['synctest.Test(t, func(*testing.T) { select {} })', 'deadlock: all goroutines in bubble are blocked'],
  ['synctest.Test(t, func(*testing.T) { go time.Sleep(1) })', 'main bubble goroutine has exited but blocked'],
  ['t.Setenv("A", "b"); t.Parallel()', 'can not use t.Parallel'],
  ['os.Exit(0)', 'unexpected call to os.Exit(0) during test'],
])('%s panics', async (body, message) => {
  expect((await run(`func TestA(t *testing.T) { ${body} }`)).stderr).toContain(message);
});

const PACKAGES = `package main
func main() { println("program") }
-- main_test.go --
${file('func TestMainPackage(t *testing.T) { main() }')}-- a/a.go --
package a
const hidden = 1
-- a/x_test.go --
${file('func TestOutside(t *testing.T) { b, _ := os.ReadFile("data.txt"); t.Log(string(b)) }', 'a_test')}-- a/z_test.go --
${file('func TestInside(t *testing.T) { t.Log(hidden) }', 'a')}-- a/data.txt --
beside
-- b/b_test.go --
${file('func TestWrong() {}', 'b')}`;

test('a snippet with main runs that, and each folder has tests of its own', async () => {
  expect((await runForTest(PACKAGES)).stderr).toBe('program\n');
  expect(suitesOf(parseSnippet(PACKAGES)).map(({ importPath }) => importPath)).toEqual([
    'play',
    'play/a',
    'play/b',
  ]);
  expect((await runForTest(PACKAGES, 'go', { testPackage: 'play' })).stdout).toContain(
    '--- PASS: TestMainPackage',
  );
  expect((await runForTest(PACKAGES, 'go', { testPackage: 'play/a' })).stdout).toMatch(
    /TestInside\n.*: 1\n[^]*: beside\n/,
  );
  expect((await runForTest(PACKAGES, 'go', { testPackage: 'play/b' })).outcome).toMatchObject({
    obstacles: [{ message: 'wrong signature for TestWrong, must be: func TestWrong(t *testing.T)' }],
  });
});
