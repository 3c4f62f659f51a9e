import { describe, expect, test } from 'vitest';
import { runForTest } from '../testing/running';

const main = (body, imports = '') => `package main; ${imports}\nfunc main() {\n${body}\n}`;

describe('an uncaught panic', () => {
  test('prints a trace whose places link to the snippet', async () => {
    const { stderr, links, outcome } = await runForTest(`package main
type List[T any] struct{ items []T }
func (l *List[T]) At(i int) T {
	return l.items[i]
}
func main() {
	func() {
		new(List[int]).
			At(3)
	}()
}`);
    expect(stderr).toBe(`panic: runtime error: index out of range [3] with length 0

goroutine 1 [running]:
main.(*List[...]).At()
	prog.go:4
main.main.func1()
	prog.go:9
main.main()
	prog.go:10
`);
    expect(links).toEqual([4, 9, 10]);
    expect(outcome).toMatchObject({ kind: 'exited', status: 2 });
  });

  test('traces through suspended calls to the go statement', async () => {
    const { stderr, links } = await runForTest(`package main
func read(p *int) int { return *p }
func wait(c chan *int) { read(<-c) }
func work(c chan *int) { defer println("deferred"); wait(c) }
func main() {
	c := make(chan *int)
	go work(c)
	c <- nil
	select {}
}`);
    expect(stderr).toMatch(
      /^deferred\npanic: runtime error: invalid memory address or nil pointer dereference\n\[signal SIGSEGV/,
    );
    expect(stderr).toContain('goroutine 2 [running]:\nmain.read()');
    expect(stderr).toContain('created by main.main in goroutine 1');
    expect(links).toEqual([2, 3, 4, 7]);
  });

  test.each([
    ['panic("two\\nlines")', 'panic: two\n\tlines\n'],
    ['panic(1.5)', 'panic: 1.5\n'],
    ['type S string; panic(S("s"))', 'panic: main.S("s")\n'],
    ['panic(errors.New("own"))', 'panic: own\n'],
    ['defer panic(2); panic(1)', 'panic: 1\n\tpanic: 2\n'],
    ['defer func() { recover(); panic(2) }(); panic(1)', 'panic: 1 [recovered]\n\tpanic: 2\n'],
    ['defer func() { panic(recover()) }(); panic(1)', 'panic: 1 [recovered, repanicked]\n'],
  ])('%s', async (body, text) => {
    const { stderr } = await runForTest(main(body, 'import "errors"; var _ = errors.New'));
    expect(stderr.split('\ngoroutine')[0]).toBe(text);
  });
});

describe('other endings', () => {
  test('a deadlock shows where each goroutine waits', async () => {
    const { stderr, links, outcome } = await runForTest(
      main('go func() { select {} }()\nmake(chan int) <- 1'),
    );
    expect(stderr).toMatch(
      /^fatal error: all goroutines are asleep - deadlock!\n\ngoroutine 1 \[chan send\]:/,
    );
    expect(stderr).toContain('goroutine 2 [select (no cases)]:');
    expect(links).toEqual([4, 3, 3]);
    expect(outcome.status).toBe(2);
  });

  test('a goroutine that is alone deadlocks where it stands', async () => {
    const { stderr, links } = await runForTest(
      main('defer println("deferred")\nvar mu sync.Mutex\nmu.Lock()\nmu.Lock()', 'import "sync"'),
    );
    expect(stderr).toMatch(
      /^fatal error: all goroutines are asleep - deadlock!\n\ngoroutine 1 \[sync.Mutex.Lock\]:/,
    );
    expect(links).toEqual([6]);
  });

  test('a function that waits in its first call shows in the trace', async () => {
    const declarations = 'import "sync"; var mu sync.Mutex\nfunc lock() {\nmu.Lock()\n}';
    const { links } = await runForTest(main('go println()\nlock()\nlock()', declarations));
    expect(links).toEqual([3, 8]);
  });

  test('an Error method that polls is still asked for the text of a panic', async () => {
    const declarations = `import "runtime"; type E struct{}
      func (E) Error() string { runtime.Gosched(); return "own" }`;
    const { stderr } = await runForTest(main('go func() {}(); panic(E{})', declarations));
    expect(stderr).toMatch(/^panic: own\n/);
  });

  test('os.Exit runs no deferred call', async () => {
    const { stderr, outcome } = await runForTest(
      main('defer println("deferred"); os.Exit(3)', 'import "os"'),
    );
    expect([stderr, outcome.status]).toEqual(['', 3]);
  });

  test('sleeping takes no time, and the clock starts anew in each run', async () => {
    const text = main('time.Sleep(1000 * time.Hour); println(time.Now().String())', 'import "time"');
    for (let run = 0; run < 2; run++)
      expect((await runForTest(text)).stderr).toMatch(/^2009-12-22 15:00:00 \+0000 UTC/);
  });
});

describe('limits, which nothing can recover from', () => {
  test.each([
    ['func f(n int) int { return f(n+1) + 1 }', 'f(0)', 'fatal error: stack overflow'],
    ['func f(c chan int) { f(c); <-c }', 'f(nil)', 'fatal error: stack overflow'],
    ['', '_ = make([]int, 1<<40)', 'cannot allocate 8388608 MiB: the limit is 256 MiB'],
    ['var a [1 << 30]byte', 'a[0]++', 'cannot allocate 1024 MiB'],
    [
      Array.from({ length: 36 }, (_, i) => `type T${i} struct{ a, b T${i + 1} };`).join('') + 'type T36 int',
      '_ = new(T0)',
      'cannot allocate',
    ],

    ['', 'for s := "x"; ; s += s {}', 'fatal error: runtime: out of memory'],
    [
      'var kept [][]byte',
      'for range 20 { kept = append(kept, make([]byte, 200<<20)) }',
      'keeps more than 1536 MiB',
    ],
    [
      'import "strings"; var kept []string',
      'for range 20 { kept = append(kept, strings.Repeat("x", 200<<20)) }',
      'large strings add up to more than 2048 MiB',
    ],
    ['', 'for range 2_000_000 { go func() {}() }', 'more than 1000000 goroutines'],
  ])('%s %s', async (declarations, body, text) => {
    const { stderr, outcome } = await runForTest(main(`defer func() { recover() }(); ${body}`, declarations));
    expect(stderr).toContain(text);
    expect(stderr.length).toBeLessThan(10_000);
    expect(outcome.status).toBe(2);
  });

  test('garbage does not count', async () => {
    const { stderr } = await runForTest(
      main('var last []byte; for range 30 { last = make([]byte, 200<<20) }; println(len(last) >> 20)'),
    );
    expect(stderr).toBe('200\n');
  });

  test('more backward labels than the engine can nest', async () => {
    const labels = Array.from({ length: 8000 }, (_, i) => `L${i}: if false { goto L${i} }\n`);
    expect((await runForTest(main(labels.join('')))).outcome).toMatchObject({
      kind: 'limit',
      limit: 'nesting',
    });
  });

  test('output ends at exactly 1 MiB', async () => {
    const { stderr, outcome } = await runForTest(
      main('defer func() { recover() }(); for { print("0123456789") }'),
    );
    expect(stderr.length).toBe(1 << 20);
    expect(outcome).toMatchObject({ kind: 'limit', limit: 'output' });
  });
});

test.each([
  ['(*string)(unsafe.Pointer(new(int)))', 'converting a *int to a *string'],
  ['(*int)(unsafe.Add(unsafe.Pointer(new(int)), 8))', 'converting a *int, moved by 8 bytes, to a *int'],
  ['(*int)(unsafe.Pointer(uintptr(8)))', 'converting a number to a *int'],
  ['unsafe.Slice(&make([]int, 2)[1], 2)', 'unsafe.Slice but within the array of a slice'],
])('%s ends the run rather than give a wrong value', async (expr, what) => {
  const { stderr, outcome } = await runForTest(main(`_ = ${expr}`, 'import "unsafe"'));
  expect(stderr.split('\n')[0]).toBe(`fatal error: Run does not support ${what}`);
  expect(outcome.status).toBe(2);
});
