import { describe, expect, test } from 'vitest';
import { parseSnippet } from '../snippet/parse';
import { applyFix, errorsOf, inFunction, nodesOf, shape } from '../testing/syntax';

describe('one error, in the words of go/parser', () => {
  test.each([
    ['x y', "expected ';', found y"],
    ['x := )', "expected operand, found ')'"],
    ['f(a b)', "missing ',' in argument list"],
    ['f(a..., b)', "expected ')', found b"],
    ['f(a = b)', "expected '==', found '='"],
    ['_ = T{1 2}', "missing ',' in composite literal"],
    ['x.;', "expected selector or type assertion, found ';'"],
    ['var x', 'expected type, found newline'],
    ['var x T[]', 'expected type argument list'],
    ['if {}', 'missing condition in if statement'],
    [
      'if x = 1 {}',
      'expected boolean expression, found assignment (missing parentheses around composite literal?)',
    ],
    ['if var x = 1; x {}', 'var declaration not allowed in if initializer'],
    ['if x {} else y', 'expected if statement or block, found y'],
    ['for a, b, c := range x {}', 'expected at most 2 expressions'],
    ['switch x = y.(type) {}', "expected ':=', found '='"],
    ['switch { f() }', "expected '}', found f"],
    ['select { case a, b, c := <-d: }', 'expected 1 or 2 expressions'],
    ['go f', 'expression in go must be function call'],
    ['defer (f())', 'expression in defer must not be parenthesized'],
    ['_ = s[a::c]', 'middle index required in 3-index slice'],
    ['_ = s[a:b:]', 'final index required in 3-index slice'],
    ['_ = <-chan<- T', 'expected channel type'],
    ['a.b: f()', 'illegal label declaration'],
    ['~x', "expected statement, found '~'"],
    ['x ? y', "illegal character U+003F '?'"],
    ['_ = "a', 'string literal not terminated'],
    ['_ = `a', 'raw string literal not terminated'],
    ['/* a', 'comment not terminated'],
    ["_ = 'ab'", 'illegal rune literal'],
    ['_ = "\\q"', 'unknown escape sequence'],
    ['_ = "\\ud800"', 'escape sequence is invalid Unicode code point'],
    ['_ = "\0"', 'illegal character NUL'],
    ['_ = 08', "invalid digit '8' in octal literal"],
    ['_ = 0x', 'hexadecimal literal has no digits'],
    ['_ = 1e', 'exponent has no digits'],
    ['_ = 0x1.0', "hexadecimal mantissa requires a 'p' exponent"],
    ['_ = 1__0', "'_' must separate successive digits"],
    ['/*line a:0*/', 'invalid line number: 0'],
  ])('%s', (statement, message) => expect(errorsOf(inFunction(statement))).toEqual([`3: ${message}`]));

  test.each([
    ['x := 1\nprintln(x)', 'expected declaration, found x'],
    ['func f(a, b int, c) {}', 'missing parameter type'],
    ['func f(a int, []b) {}', 'missing parameter name'],
    ['func f(a ...int, b int) {}', 'can only use ... with final parameter'],
    ['func f[P]() {}', 'missing type constraint'],
    ['func f[]() {}', 'empty type parameter list'],
    ['type F func[P any]()', 'function type must have no type parameters'],
    ['type I interface{ M[P any]() }', 'interface method must have no type parameters'],
    ['type S struct{ (T) }', 'cannot parenthesize embedded type'],
    ['import fmt', 'missing import path'],
    ['import 1', 'import path must be a string'],
    ['var a int; import "b"', 'imports must appear before other declarations'],
    ['package q', "expected declaration, found 'package'"],
  ])('%s', (declaration, message) =>
    expect(errorsOf(`package p\n${declaration}\n`)).toEqual([`2: ${message}`]),
  );
});

test('a short declaration outside a function has a note', () => {
  expect(parseSnippet('package p\na, b := 1, 2').problems).toMatchObject([
    { notes: [expect.stringContaining('inside a function')] },
  ]);
});

describe('what is half typed keeps its shape, and leaves the next line alone', () => {
  test.each([
    ['x.', 'ExprStmt(Selector(x, _empty))'],
    ['y = f(x.)', 'Assignment=(y, Call(f, Selector(x, _empty)))'],
    ['x.for', 'ExprStmt(Selector(x, for))'],
    ['f(a, ', 'ExprStmt(Call(f, a, BadExpr()))'],
    ['f(g(a', 'ExprStmt(Call(f, Call(g, a)))'],
    ['y = T{Na', 'Assignment=(y, CompositeLit(T, Na))'],
    ['y := a +', 'Assignment:=(y, Binary+(a, BadExpr()))'],
    ['if x.', 'IfStmt(Selector(x, _empty), Block())'],
    ['for _, v := range', 'RangeStmt(_, v, BadExpr(), Block())'],
    ['a, b := c d', 'BadStmt(a, b)'],
  ])('%s', (line, expected) => {
    const text = inFunction(`${line}\n\tnext := 1`);
    expect(errorsOf(text)).toHaveLength(1);
    expect(shape(nodesOf(text, 'Block')[0])).toBe(`Block(${expected}, Assignment:=(next, 1))`);
  });

  test('the cursor is inside the call, and at the empty name', () => {
    const text = inFunction('f(a, \n\tx.\n\treturn');
    expect(nodesOf(text, 'Call')[0].to).toBe(text.indexOf('f(a, ') + 5);
    expect(nodesOf(text, 'Selector')[0].name).toMatchObject({
      from: text.indexOf('.') + 1,
      to: text.indexOf('.') + 1,
    });
  });
});

describe('brackets', () => {
  test.each([
    ['func f() {\n\tif x {\n\t\tg()\n\th()\n}\n', 'func f() {\n\tif x {\n\t\tg()\n\t}\n\th()\n}\n'],
    ['func f() {\r\n\tg()\r\n', 'func f() {\r\n\tg()\r\n}\r\n'],
    ['func f() {\n\tif x\n\t\tg()\n\t}\n}\n', 'func f() {\n\tif x {\n\t\tg()\n\t}\n}\n'],
    ['func f() {\n\tg(h(1)\n\tg()\n}\n', 'func f() {\n\tg(h(1))\n\tg()\n}\n'],
    ['var v = T{\n\t1\n}\n', 'var v = T{\n\t1,\n}\n'],
    ['type T struct {\n\ta int\n', 'type T struct {\n\ta int\n}\n'],
  ])('the fix mends %j as it is indented, and the tree is that of the mended text', (broken, mended) => {
    const [before, after] = [broken, mended].map((text) => `package p\n${text}func last() {}\n`);
    const { problems, files } = parseSnippet(before);
    expect(problems).toHaveLength(1);
    expect(applyFix(before, problems[0].fix)).toBe(after);
    expect(shape(files[0]).replace('?', '')).toBe(shape(parseSnippet(after).files[0]));
  });

  test('an unclosed brace is reported where Go notices it, with a note that says which', () => {
    const text = 'package p\nfunc f() {\n\tif x {\n\tg()\n}\nfunc h() {}\n';
    expect(errorsOf(text)).toEqual(["6: expected '}', found 'func'"]);
    expect(parseSnippet(text).problems[0].notes).toEqual(['The { in `if x {` is never closed.']);
  });

  test('a brace too many does not end the function', () => {
    const text = inFunction('a()\n\t\tb()\n\t}\n\tvar c int');
    expect(errorsOf(text)).toEqual(["5: expected statement, found '}'"]);
    expect(parseSnippet(text).files[0].decls).toHaveLength(1);
  });

  test('spaces before a tab do not make a brace look stray', () => {
    expect(errorsOf(inFunction('if a {\n  \t}\n\tm[b}] = 1'))).toEqual(["5: expected ']', found '}'"]);
  });

  test('a header closes its parenthesis before the body', () => {
    const text = inFunction('if g(x {\n\t\ty := 1\n\t}');
    expect(errorsOf(text)).toHaveLength(1);
    expect(nodesOf(text, 'IfStmt')[0].body.statements).toHaveLength(1);
  });
});

describe('what an error hides is recorded', () => {
  test('each fault has its error', () => {
    expect(errorsOf(inFunction('a b\n\tok()\n\tc(d e)\n\tvar 1')).map((error) => parseInt(error))).toEqual([
      3, 5, 6,
    ]);
  });

  test('skipped names', () => {
    const { skippedNames } = parseSnippet(inFunction('a(b) c + d'));
    expect(skippedNames.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd']);
  });

  test('a struct loses only its broken field', () => {
    const [struct] = nodesOf('package p\ntype T struct {\n\ta int\n\tb int c\n\td int\n}', 'StructType');
    expect(shape(struct)).toBe('StructType?(FieldGroup(a, int), FieldGroup(d, int))');
  });

  test.each([
    ['func (r *T[P]) M(a b c) {}', ['M'], 'T'],
    ['func F(', ['F'], null],
    ['type T[P any', ['T'], null],
    ['var a, b int int', ['a', 'b'], null],
    ['import "math/rand', ['rand'], null],
  ])('%s still declares', (text, names, receiverName) => {
    const declares = names.map((name) => ({ name }));
    expect(nodesOf(`package p\n${text}\n`, 'BadDecl')).toMatchObject([{ declares, receiverName }]);
  });
});

describe('spellings that people paste', () => {
  test.each(['@self', '#self'])('%s is read as self', (marked) => {
    const text = `package p\ntype I interface{ M() ${marked} }`;
    const { problems } = parseSnippet(text);
    expect(problems).toMatchObject([{ message: expect.stringContaining('write self') }]);
    expect(applyFix(text, problems[0].fix)).toBe(text.replace(marked, 'self'));
    expect(shape(nodesOf(text, 'MethodSpec')[0])).toBe('MethodSpec(M, FuncType(FieldGroup(self)))');
  });

  test.each([
    'type L(type T) struct{ v T }\nfunc (l *L(T)) Push(v T) {}\nvar x L(int)\nvar y = L(int){}',
    'func Map(type T C)(s []T) {\n\tT int\n}',
    'contract C(t T) {\n\tT int, string\n}',
  ])('the 2018 draft: %j', (text) => {
    expect(errorsOf(`package p\n${text}\n`)).toEqual([expect.stringMatching(/^2: .*2018 generics draft/)]);
  });

  test('each declaration of the draft has its error', () => {
    expect(errorsOf('package p\ntype D(type T) int\ncontract C(t T) {\n}\n')).toHaveLength(2);
  });

  test('the draft has a fix only without a contract', () => {
    const text = 'package p\ntype M(type K, V) struct{}';
    expect(applyFix(text, parseSnippet(text).problems[0].fix)).toBe('package p\ntype M[K, V any] struct{}');
    expect(parseSnippet('package p\ntype M(type K C) struct{}').problems[0].fix).toBeNull();
  });

  test.each([
    '...',
    'type T struct { ... }',
    'type I interface { M(); … }',
    'func f(...) {}',
    'func f() { ... }',
    'func f() { g(a, ...) }',
    'var v = T{...}',
    'var v = ...',
  ])('the placeholder in %s', (text) => {
    const snippet = `package p\n${text}\nvar last int\n`;
    expect(errorsOf(snippet)).toEqual([expect.stringMatching(/^2: .*placeholder/)]);
    expect(parseSnippet(snippet).files[0].decls.at(-1).kind).toBe('VarDecl');
  });
});
