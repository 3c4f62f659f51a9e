import { describe, expect, test } from 'vitest';
import { library, postOf, posts } from '../../testing/posts';
import { runForTest } from '../../testing/running';
import { checkAfresh } from '../session';

async function lastOf(blocks) {
  const post = postOf(blocks);
  const { runnable } = (await posts.analyzePost(post)).at(-1);
  const snippet = await posts.assemble(post, blocks.length - 1);
  const { diagnostics } = await checkAfresh(library, snippet);
  return {
    runnable,
    ...snippet,
    errors: diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message),
  };
}

test('the program reads as one that a person wrote', async () => {
  const { text } = await lastOf([
    'package shapes\n\n// Square is a shape.\ntype Square struct {\n\tSide int\n\t...\n}\n\nfunc (s Square) Area() int\nfunc unrelated() {}',
    '  s := Square{Side: 2}\n  note := `a\n  b`',
    'func (s Square) Area() int { return s.Side * s.Side }\n// ---cut---\nfmt.Println(s.Area(), strings.ToUpper(note))\nunused := 1',
  ]);
  expect(text).toBe(`package main

import (
	"fmt"
	"strings"
)

// Square is a shape.
type Square struct {
	Side int
	// ...
}

func (s Square) Area() int { return s.Side * s.Side }

func main() {
	s := Square{Side: 2}
	note := \`a
  b\`

	fmt.Println(s.Area(), strings.ToUpper(note))
	unused := 1
	_ = unused
}
`);
});

describe('what runs', () => {
  test.each([
    [
      'a variable that a block between changes',
      ['s := []int{1}', 's = append(s, 2)', 'fmt.Println("aside")', 'fmt.Println(s)'],
      '[1 2]\n',
    ],
    ['a variable declared again', ['x := 1', 'x := strconv.Itoa(x) + "!"', 'fmt.Println(x)'], '1!\n'],
    [
      'the version in force',
      [
        'func f() int { return 1 }\nfunc g() int { return f() }',
        'func f() int { return 2 }',
        'fmt.Println(g())',
      ],
      '2\n',
    ],
    [
      'one name of a group replaced',
      ['const (\n\tA = iota\n\tB\n\tC\n)', 'const B = 7', 'fmt.Println(A, B, C)'],
      '0 7 2\n',
    ],
    [
      'a function that uses a variable',
      ['n := 0', 'func count() { n++ }', 'count()\ncount()\nfmt.Println(n)'],
      '2\n',
    ],
    ['an expression', ['1 << 3'], '8\n'],
    ['a return', ['x := 2\nif x > 1 {\n\treturn x, nil\n}\nfmt.Println("not reached")'], '2 <nil>\n'],
    [
      'a main with no clause',
      ['func hello() string { return "hi" }', 'func main() { fmt.Println(hello()) }'],
      'hi\n',
    ],
    ['a program with no import', ['package main\n\nfunc main() { fmt.Println(1) }'], '1\n'],
    [
      'a hidden block',
      [{ text: 'fmt.Print("a")', hidden: true }, '// selfplay: hidden\nfmt.Print("b")', 'fmt.Println("c")'],
      'abc\n',
    ],
    ['the import that the post chose', ['import str "strings"', 'fmt.Println(str.Repeat("a", 2))'], 'aa\n'],
    ['past a line that was meant as an error', ['n := 1\nn = "s"\nn++', 'fmt.Println(n)'], '2\n'],
    ['past the return of an earlier block', ['n := 1\nreturn', 'fmt.Println(n)'], '1\n'],
    [
      'past a method that no longer fits',
      [
        'type T struct{ a int }\nfunc (t T) A() int { return t.a }',
        'type T struct{ b int }',
        'fmt.Println(T{1}.b)',
      ],
      '1\n',
    ],
    [
      'a variable used only by a later block',
      ['a, err := strconv.Atoi("1")', 'b, err := strconv.Atoi("2")', 'fmt.Println(a, b)'],
      '1 2\n',
    ],
    ['blank lines in a raw string, after a lone backquote', ['// `\nfmt.Print(`a\n\n\n\nb`)'], 'a\n\n\n\nb'],
  ])('%s', async (_, blocks, output) => {
    const { runnable, text, errors } = await lastOf(blocks);
    expect({ runnable, errors }).toEqual({ runnable: true, errors: [] });
    expect((await runForTest(text)).stdout).toBe(output);
  });
});

describe('what does not run still opens as valid Go', () => {
  test.each([
    ['declarations alone', ['type T int\nfunc (T) M() int { ... }\nfunc F[P any](p P) P']],
    ['dots among the statements', ['x := 1\n...\nfmt.Println(x)']],
    ['a call of a function with no body', ['func load() int', 'fmt.Println(load())']],
    ['a call of a body that is left out', ['func load() {\n\t...\n}', 'load()']],
    [
      'a call of a body that is only a comment',
      ['func load() int {\n\t// read the file\n}', 'fmt.Println(load())'],
    ],
    ['a call of what needs an unknown name', ['func load() int { return fetch() }', 'fmt.Println(load())']],
    [
      'a variable that would get its value too early',
      ['a := 1\na++\nb := a', 'func f() int { return b }', 'fmt.Println(f())'],
    ],
    ['the fields of a struct', ['Name string\nAge  int']],
    ['an open end', ['for i := range 3 {\n\tprintln(i)\n\t...']],
    ['alternatives', ['var m = 1\n// or\nvar m = 2']],
    ['a type', ['map[string]int']],
  ])('%s', async (_, blocks) => {
    expect(await lastOf(blocks)).toMatchObject({ runnable: false, errors: [] });
  });
});

test('an error or an unknown name of the block itself stays in its program', async () => {
  expect(await lastOf(['fmt.Println(config)'])).toMatchObject({
    runnable: false,
    errors: ['undefined: config'],
  });
  expect(await lastOf(['var n int = 1.5\nprintln(n)'])).toMatchObject({
    runnable: false,
    errors: [expect.stringContaining('truncated')],
  });
});

test('a whole program is left as it is written, in its own dialect', async () => {
  const text = 'package main\n\n\n\nfunc main()   {}\n';
  expect(await lastOf(['x := 1', { text, dialect: 'go' }])).toEqual({
    runnable: true,
    text,
    dialect: 'go',
    errors: [],
  });
});
