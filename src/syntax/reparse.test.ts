import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSnippet } from '../snippet/parse';
import { reparseBody } from './reparse';

const TEXT = `package p

func first(a int) int {
	if a > 0 {
		return f(a, T{1, 2})
	}
	for i := range a {
		g(func() { i++ })
	}
	return a
}

var v = []int{1, 2}

func (t T) second() {
	switch x := t.(type) {
	case int:
		println(x, "s")
	}
} // End.

type T struct{ a, b int }

func last() { h() }
-- b/b.go --
func other() @self {
	b(c
}
`;

const FRAGMENTS = [
  '',
  'x',
  ' ',
  '\n',
  '\n\t',
  '\n\ty := 1\n',
  '.',
  ',',
  ';',
  '(',
  ')',
  '[',
  '{',
  '}',
  '\n}\n',
  '"',
  '`',
  '/*',
  '*/',
  '//',
  '...',
  '@self',
  '\u00a0',
  '$',
  'if ',
  'func ',
  '\nfunc g() {',
  '\nvar w',
  '\nimport "i"\n',
  '\ntype L(type T) int\n',
  'L(int){}',
  '\n-- c.go --\n',
];

const edit = fc.record({
  place: fc.noBias(fc.nat(TEXT.length)),
  removed: fc.constantFrom(0, 0, 1, 2, 9),
  inserted: fc.constantFrom(...FRAGMENTS),
});

test('after any edits, reparsing gives what a fresh parse does, or nothing', () => {
  const counts = { reparsed: 0, withErrors: 0 };
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
    let snippet = parseSnippet(TEXT);
    for (const { place, removed, inserted } of edits) {
      const text = snippet.text.slice(0, place) + inserted + snippet.text.slice(place + removed);
      const before = JSON.stringify(snippet);
      const fresh = parseSnippet(text);
      const result = reparseBody(snippet, text);
      expect(JSON.stringify(result?.snippet ?? snippet)).toBe(result ? JSON.stringify(fresh) : before);
      if (result) counts[fresh.problems.length > snippet.problems.length ? 'withErrors' : 'reparsed']++;
      snippet = result?.snippet ?? fresh;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  expect(counts.reparsed).toBeGreaterThan(80);
  expect(counts.withErrors).toBeGreaterThan(80);
});

test.each(['return a + 1', 'return f(a, ', 'if a {\n\treturn a', 'a.'])(
  '%j changes only the body',
  (replacement) => {
    const previous = parseSnippet(TEXT);
    const [first, variable] = previous.files[0].decls;
    const { body } = first;
    const text = TEXT.replace('return a\n', `${replacement}\n`);
    const result = reparseBody(previous, text);
    expect(result.decl).toBe(first);
    expect(result.oldBody).toBe(body);
    expect(result).toMatchObject({ oldEnd: TEXT.indexOf('\n\nvar'), delta: text.length - TEXT.length });
    expect(result.snippet.files[0].decls[1]).toBe(variable);
    expect(variable.from).toBe(text.indexOf('var v'));
  },
);

test('a block opened at the margin is typed without a full parse', () => {
  const typed = 'if n := 1; n > 0 { g(n) }';
  let snippet = parseSnippet(TEXT);
  for (let length = 0; length <= typed.length; length++) {
    const text = TEXT.replace('\treturn a\n', `${typed.slice(0, length)}\n\treturn a\n`);
    snippet = reparseBody(snippet, text).snippet;
    expect(snippet).toEqual(parseSnippet(text));
  }
});

test.each([
  ['a int) int', 'a int) bool'],
  ['[]int{1, 2}', '[]int{1}'],
  ['return a\n', '}\nfunc split() {\n'],
])('changing %j to %j needs a full parse', (before, after) => {
  expect(reparseBody(parseSnippet(TEXT), TEXT.replace(before, after))).toBeNull();
});
