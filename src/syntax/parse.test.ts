import { describe, expect, test } from 'vitest';
import { KEYWORDS } from './highlight';
import { parseSnippet } from '../snippet/parse';
import { parseDeclaration, parseExpression, parseFiles } from './parse';
import { errorsOf, inFunction, nodesOf, shape } from '../testing/syntax';
import { walk } from './tree/walk';

describe('expressions and types', () => {
  test.each([
    ['a + b*c - d', 'Binary-(Binary+(a, Binary*(b, c)), d)'],
    ['a || b && c == d | e << f', 'Binary||(a, Binary&&(b, Binary==(c, Binary|(d, Binary<<(e, f)))))'],
    ['a &^ b & ^c', 'Binary&(Binary&^(a, b), Unary^(c))'],
    ['a<-b', null],
    ['-*p.x[0]', 'Unary-(Star(Index(Selector(p, x), 0)))'],
    ['f(a, b...,)', 'Call...(f, a, b)'],
    ['F[A, B](x)', 'Call(Index(F, A, B), x)'],
    ['x.(T).y', 'Selector(TypeAssertion(x, T), y)'],
    [
      '[]a.b{{1}, k: {2}}',
      'CompositeLit(SliceType(Selector(a, b)), CompositeLit(1), KeyValue(k, CompositeLit(2)))',
    ],
    ['[...]T{}', 'CompositeLit(ArrayType(Ellipsis(), T))'],
    ['[]byte(s)', 'Call(SliceType(byte), s)'],
    ['func() (T)', 'FuncType(FieldGroup(T))'],
    ['func() T(x)', 'Call(FuncType(FieldGroup(T)), x)'],
    ['func() {}()', 'Call(FuncLit(FuncType(), Block()))'],
    ['<-chan T', 'ChanTypereceive(T)'],
    ['<-chan T(x)', 'Unary<-(Call(ChanTypeboth(T), x))'],
    ['<-chan<- chan T', 'ChanTypereceive(ChanTypereceive(T))'],
    ['chan<- chan T', 'ChanTypesend(ChanTypeboth(T))'],
    ['chan (<-chan T)', 'ChanTypeboth(Paren(ChanTypereceive(T)))'],
    ['func(a, b int, c ...T)', 'FuncType(FieldGroup(a, b, int), FieldGroup(c, Ellipsis(T)))'],
    ['func(a, b)', 'FuncType(FieldGroup(a), FieldGroup(b))'],
    ['func(a [N]T)', 'FuncType(FieldGroup(a, ArrayType(N, T)))'],
    ['func(a[N], T)', 'FuncType(FieldGroup(Index(a, N)), FieldGroup(T))'],
    [
      'struct{ a [N]T; b[N]; *p.C "t" }',
      'StructType(FieldGroup(a, ArrayType(N, T)), FieldGroup(Index(b, N)), FieldGroup(Star(Selector(p, C)), "t"))',
    ],
    [
      'interface{ M() self; ~a | b; *T }',
      'InterfaceType(MethodSpec(M, FuncType(FieldGroup(self))), Binary|(Unary~(a), b), Star(T))',
    ],
    ['a; b', null],
    ['', null],
    ['a[1::3]', null],
  ])('%s', (text, expected) => {
    const expr = parseExpression(text);
    expect(expr && shape(expr)).toBe(expected);
  });

  test('a slice keeps each bound in its place', () => {
    const bounds = (text) => ['low', 'high', 'max'].map((key) => parseExpression(text)[key]?.name ?? null);
    expect(bounds('s[:]')).toEqual([null, null, null]);
    expect(bounds('s[a:]')).toEqual(['a', null, null]);
    expect(bounds('s[:b:c]')).toEqual([null, 'b', 'c']);
  });

  test.each([
    ['int', '0 7 0_7 0b1 0O7 0xE 0x_f 1_000'],
    ['float', '1. .5 1e3 09.5 0x1p-2 0X.8P1'],
    ['imaginary', '1i 089i 0b1i 1e3i 0x1p1i'],
    ['rune', String.raw`'a' '\'' '\377' '\u00e9' '😀'`],
    ['string', String.raw`"" "\"" "\U0010ffff"`],
  ])('%s literals', (literal, texts) => {
    for (const text of texts.split(' ')) expect(parseExpression(text)).toMatchObject({ literal, text });
  });

  test('every keyword is one, and no longer word is', () => {
    for (const word of KEYWORDS) {
      expect(parseExpression(word), word).toBeNull();
      expect(parseExpression(`${word}é`), word).toMatchObject({ kind: 'Ident' });
    }
  });
});

describe('type parameters against array lengths', () => {
  test.each([
    'P any',
    'P, Q any',
    'P *C,',
    'P *struct{}',
    'P *C | ~D',
    'P []E',
    'P (C),',
    'P ([]E)',
    'P <-chan E',
    'P *C, Q any',
  ])('[%s] declares parameters', (list) =>
    expect(parseDeclaration(`type T[${list}] int`).specs[0].typeParams[0].names[0].name).toBe('P'),
  );

  test.each([
    'N',
    'P * C',
    'P (C)',
    'P*C | D',
    'p.N',
    'len(x)',
    'N * len([2]int{1, 2})',
    'max(1, 2)',
    'N + 1',
  ])('[%s] is a length', (length) =>
    expect(parseDeclaration(`type T [${length}]int`).specs[0]).toMatchObject({
      typeParams: [],
      type: { kind: 'ArrayType' },
    }),
  );

  test('in a group too', () => {
    expect(parseDeclaration('type (A[P any] = B[P]; C [N]int)').specs).toMatchObject([
      { isAlias: true, typeParams: [{}] },
      { isAlias: false, typeParams: [] },
    ]);
  });
});

describe('statements', () => {
  test.each([
    ['if x == y {}', 'IfStmt(Binary==(x, y), Block())'],
    ['if x == (T{}) {}', 'IfStmt(Binary==(x, Paren(CompositeLit(T))), Block())'],
    [
      'if a(); b {} else if c {} else {}',
      'IfStmt(ExprStmt(Call(a)), b, Block(), IfStmt(c, Block(), Block()))',
    ],
    [
      'if func() bool { return T{} }() {}',
      'IfStmt(Call(FuncLit(FuncType(FieldGroup(bool)), Block(ReturnStmt(CompositeLit(T))))), Block())',
    ],
    ['for _, v := range []T{a} {}', 'RangeStmt(_, v, CompositeLit(SliceType(T), a), Block())'],
    ['for range x {}', 'RangeStmt(x, Block())'],
    ['for ; ; i++ {}', 'ForStmt(IncDecStmt++(i), Block())'],
    [
      'switch a(); v := x.(type) { case A, B: b(); default: }',
      'TypeSwitchStmt(ExprStmt(Call(a)), v, x, CaseClause(A, B, ExprStmt(Call(b))), CaseClause())',
    ],
    ['switch { case a: fallthrough }', 'SwitchStmt(CaseClause(a, BranchStmtfallthrough()))'],
    [
      'select { case v, ok := <-c: case c <- 1: }',
      'SelectStmt(CommClause(Assignment:=(v, ok, Unary<-(c))), CommClause(SendStmt(c, 1)))',
    ],
    ['a, b &^= c, d', 'Assignment&^(a, b, c, d)'],
    ['L:', 'LabeledStmt(L, EmptyStmt())'],
    ['L:\n\tfor { break L };;', 'LabeledStmt(L, ForStmt(Block(BranchStmtbreak(L))))'],
    ['x.\n\ty()', 'ExprStmt(Call(Selector(x, y)))'],
    ['return /* a\n */ x', 'ReturnStmt(), ExprStmt(x)'],
    ['const ( a = iota; b )', 'DeclStmt(ConstDecl(ValueSpec(a, iota), ValueSpec(b)))'],
  ])('%s', (statement, expected) => {
    expect(errorsOf(inFunction(statement))).toEqual([]);
    expect(shape(nodesOf(inFunction(statement), 'Block')[0])).toBe(`Block(${expected})`);
  });

  test('code at the left margin is still inside its function', () => {
    const text = 'package p\nfunc f() {\nvar a int\ntype T int\nfunc() {}()\n}\nvar g =\nfunc() {}\n';
    expect(errorsOf(text)).toEqual([]);
    expect(parseSnippet(text).files[0].decls.map(({ kind }) => kind)).toEqual(['FuncDecl', 'VarDecl']);
  });
});

test('spans cover the text of their nodes', () => {
  const text = 'func (r *T) m(a int) (b T) { x := <-chan<- chan T(nil); _ = 世界 /**/ + y[1:] }';
  const spans = {};
  walk(parseDeclaration(text), (node) => {
    spans[node.kind] ??= text.slice(node.from, node.to);
    if (node.kind === 'Binary') spans.operator = text[node.left.to + node.operatorGap];
  });
  expect(spans).toMatchObject({
    FuncDecl: text,
    FieldGroup: 'r *T',
    FuncType: '(a int) (b T)',
    SliceExpr: 'y[1:]',
    operator: '+',
  });
});

test('parseFiles splits at no marker, and needs a package clause', () => {
  const { files, problems, text } = parseFiles([
    { path: 'a.go', text: 'package p\nconst s = `\n-- x.go --\n` // end' },
    { path: 'b.go', text: 'var v int' },
  ]);
  expect(files.map(({ path, decls }) => [path, decls.length])).toEqual([
    ['a.go', 1],
    ['b.go', 1],
  ]);
  expect(problems).toMatchObject([{ from: text.indexOf('var'), message: "expected 'package', found 'var'" }]);
});

test('parseDeclaration refuses anything but one declaration', () => {
  expect(() => parseDeclaration('var')).toThrow("expected 'IDENT'");
  expect(() => parseDeclaration('var a int; var b int')).toThrow('found 2');
});
