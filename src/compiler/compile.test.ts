import { describe, expect, test } from 'vitest';
import * as support from '../runtime/support';
import { compile } from './compile';
import { runForTest, testToolchain } from '../testing/running';

async function codeOf(text) {
  return (await compile(text, 'proposal', testToolchain)).program.code;
}

describe('refusals', () => {
  test.each([
    ['func main() {\n\tx := 1\n}', 'errors', 'declared and not used: x', 3],
    [
      'import "net/http"\nfunc main() { http.Get("") }',
      'unsupported',
      'Run does not have package net/http: this Selfplay was built without Go. Build it with a go command on PATH to get it',
      2,
    ],
    [
      'import "runtime"\nfunc main() {\n\truntime.ReadMemStats(nil)\n}',
      'unsupported',
      'Run does not have runtime.ReadMemStats',
      4,
    ],
    [
      'import "reflect"\nfunc main() { reflect.Value{}.InterfaceData() }',
      'unsupported',
      'Run does not have reflect.Value.InterfaceData',
      3,
    ],
    [
      'import _ "os/exec"\nfunc main() {}',
      'unsupported',
      'Run does not have package os/exec: a program cannot start another',
      2,
    ],
    ['func other() {}', 'unsupported', 'function main is undeclared in the main package', null],
    ['func f()\nfunc main() {}', 'unsupported', 'missing function body for f', 2],
  ])('%j', async (rest, reason, message, line) => {
    const { outcome, stdout } = await runForTest(`package main\n${rest}`);
    expect(outcome).toMatchObject({ kind: 'refused', reason, obstacles: [{ message, line }] });
    expect(stdout).toBe('');
  });

  test('instances that double with each function', async () => {
    const step = (_, i) => `func f${i}[T any]() { f${i + 1}[[]T](); f${i + 1}[*T]() }\n`;
    const functions = Array.from({ length: 40 }, step).join('');
    const { outcome } = await runForTest(
      `package main\n${functions}func f40[T any]() {}\nfunc main() { f0[int]() }`,
    );
    expect(outcome.obstacles[0].message).toContain('more than 20000 instances');
  });

  test('a package that is not main', async () => {
    const { outcome } = await runForTest('package p\nfunc main() {}');
    expect(outcome.obstacles[0].message).toBe('there is no package main to run');
  });

  test("the library's internal packages are out of reach", async () => {
    const { outcome } = await runForTest('package main\nimport "internal/rt"\nfunc main() { rt.Exit(3) }');
    expect(outcome).toMatchObject({ kind: 'refused', reason: 'errors' });
  });
});

describe('packages', () => {
  test('are initialized after their imports, and only if main needs them', async () => {
    const { stderr } = await runForTest(`package main
import (. "play.ground/d"; "play.ground/b"; . "play.ground/a")
var x = Note("main.x")
func main() { Count++; b.Add(&Count); println(Count + D) }
-- a/a.go --
package a
var Count = Note("a")
func Note(s string) int { println(s); return 1 }
-- b/b.go --
package b
import ("play.ground/a"; _ "play.ground/c")
func init() { a.Note("b") }
func Add(p *int) { *p += a.Count }
-- c/c.go --
package c
import "play.ground/a"
var _ = a.Note("c")
-- d/d.go --
package d
var D int
func init() { D = 10; println("d") }
-- unused/u.go --
package unused
func init() { println("unused") }
`);
    expect(stderr).toBe('a\nc\nb\nd\nmain.x\n14\n');
  });
});

describe('generated code', () => {
  test('has no generator where nothing blocks or recurses', async () => {
    const program = (start, body) => `package main
func apply(f func() int) int { return f() }
func main() { c := make(chan int, 1); ${start} close(c); apply(func() int { ${body} }) }`;
    expect(await codeOf(program('go', 'return 1'))).not.toContain('function*');
    expect(await codeOf(program('', 'return <-c'))).not.toContain('function*');
    expect(await codeOf(program('go', 'return <-c'))).toContain('function*');
  });

  test('has no generator for a function that only starts by taking a lock', async () => {
    const generators = async (body) => {
      const code = await codeOf(`package main
import "sync"
var mu sync.Mutex
var n int
func add() { ${body} }
func main() { go add() }`);
      return code.split('function*').length;
    };
    expect(await generators('mu.Lock(); defer mu.Unlock(); n++')).toBe(
      (await generators('n++; mu.Lock(); defer mu.Unlock()')) - 1,
    );
  });

  test.each([
    'for n < 9 { n++ }',
    'for p.n < 9 { p.n += 2 }',
    'for { next := n + 1; if next > 9 { break }; n = next }',
    'for { switch { case n > 9: return }; n++ }',
  ])('does not poll in %s', async (loop) => {
    const text = `package main\nvar n int\nvar p = new(struct{ n int })\nfunc main() { go println(); ${loop} }`;
    expect(await codeOf(text)).not.toContain('preempt');
  });

  test('grows by no more than a bounded amount where small functions call each other', async () => {
    const calls = (name) => `${name}(x) + `.repeat(20);
    const layers = [1, 2, 3].map((i) => `func f${i}(x uint64) uint64 { return ${calls(`f${i - 1}`)}1 }`);
    const callers = (count) =>
      Array.from(
        { length: count },
        (_, i) => `var _ = func() uint64 { return g${i}() }()\nfunc g${i}() uint64 { return f3(${i}) }`,
      );
    const lengthWith = async (count) =>
      (
        await codeOf(
          [
            'package main',
            'func f0(x uint64) uint64 { return x }',
            ...layers,
            ...callers(count),
            'func main() {}',
          ].join('\n'),
        )
      ).length;
    expect(await lengthWith(400)).toBeLessThan(1.2 * (await lengthWith(200)));
  });

  test('leaves out what main cannot reach', async () => {
    const code = await codeOf(`package main
type T int
func (T) Called() { println("kept") }
func (T) Never() { println("dropped") }
func unused() { println("dropped") }
func main() { var x interface{ Called() } = T(0); x.Called() }`);
    expect(code).toContain('kept');
    expect(code).not.toContain('dropped');
  });

  test('names nothing but its own variables and the runtime', async () => {
    const texts = import.meta.glob('../testing/programs/run/*.go', {
      query: '?raw',
      import: 'default',
      eager: true,
    });
    const keywords =
      `break case catch class const continue default else extends false for function get if let new null return set
      switch this throw true try typeof var void while yield body constants deferrals depth frame main newError
      panicText resumed thrown types v value`.split(/\s+/);
    const allowed = new Set([...keywords, ...Object.keys(support)]);
    for (const text of Object.values(texts)) {
      const withoutStrings = (await codeOf(text)).replace(/"(\\.|[^"\\])*"/g, '""');
      const names = new Set(withoutStrings.match(/(?<![\w.])[A-Za-z_$][\w$]*/g));
      const isMadeUp = (name) =>
        /^([fgtvBCEKLST]\d+(twin|cell|panic)?|(zero|copy|assign|equal|Class|Member_\d+)_\d+)$/.test(name);
      expect([...names].filter((name) => !allowed.has(name) && !isMadeUp(name))).toEqual([]);
    }
  });
});

describe('a loop that waits for another goroutine lets it run', () => {
  test.each([
    'go func() { done = true }(); for !done {}',
    'go func() { done = true }(); for i := 0; ; i++ { if i%2 == 0 { n++ }; if done { break } }',
    'go func() { for { n++ } }(); time.Sleep(time.Millisecond)',
    'time.AfterFunc(time.Millisecond, func() { done = true }); for { if seen := done; seen { break } }',
    'c := make(chan int, 1); go func() { c <- 1 }(); for len(c) == 0 { n++ }',
  ])('%s', async (body) => {
    const { stderr } = await runForTest(`package main
import "time"
var done, n, _ = false, 0, time.Now
func main() { ${body}; println("ended") }`);
    expect(stderr).toBe('ended\n');
  });
});

describe('long chains', () => {
  const repeat = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join('');

  test.each([
    ['a sum', `x := 1; println(x${' + x'.repeat(4999)})`, '5000'],
    ['a sum of calls', `println(f(1)${' + f(1)'.repeat(4999)})`, '5000'],
    ['a conjunction of calls', `println(f(1) > 0${' && f(1) > 0'.repeat(4999)})`, 'true'],
    ['else if', `${repeat(1000, (i) => `if x := f(${i}); x == 999 { println(x) } else `)}{}`, '999'],
    ['method calls', `println(new(T)${'.Add()'.repeat(2000)}.n)`, '2000'],
    ['a literal of calls', `println([]int{${'f(1),'.repeat(5000)} f(2)}[5000])`, '2'],
    ['fields', `t := &T{n: 7}; t.next = t; println(t${'.next'.repeat(2000)}.n)`, '7'],
    [
      'recursive closures inside each other',
      `var g func(int) int; ${repeat(40, () => 'g = func(n int) int { if n > 0 { return g(n-1) + 1 }; ')}${'return 0 }; '.repeat(40)}println(g(3))`,
      '3',
    ],
  ])('%s', async (_, statements, printed) => {
    const { stderr } = await runForTest(`package main
type T struct { n int; next *T }
func (t *T) Add() *T { t.n++; return t }
func f(n int) int { return n }
func main() { ${statements} }`);
    expect(stderr).toBe(`${printed}\n`);
  });
});

describe('options', () => {
  const text = `package main
func main() { println("top") }
-- cmd/tool/main.go --
package main
import "runtime"
func main() { _, file, line, _ := runtime.Caller(0); println(file, line) }
-- cmd/tool/main_test.go --
package main
func init() { println("test") ; undefined( }
`;
  const mainPackage = 'play.ground/cmd/tool';

  test.each([
    [{}, 'top\n'],
    [{ mainPackage }, 'cmd/tool/main.go 6\n'],
    [{ mainPackage, ownLines: true }, 'cmd/tool/main.go 3\n'],
  ])('%j, with test files left out', async (options, printed) => {
    const withModule = `${text}-- go.mod --\nmodule play.ground\n`;
    expect((await runForTest(withModule, 'go', options)).stderr).toBe(printed);
  });

  test('an exception in the compiler is called our fault', async () => {
    const library = { ...testToolchain.library, load: async () => ({ packages: [] }) };
    const { outcome } = await runForTest(text, 'go', { toolchain: { ...testToolchain, library } });
    expect(outcome).toMatchObject({ reason: 'fault', message: expect.stringContaining('our fault') });
    expect(outcome.obstacles[0].message).toContain('our fault');
  });
});
