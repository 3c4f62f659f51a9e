import { describe, expect, test } from 'vitest';
import { decodeSource } from './decode';
import { bytePositionAt, indexLines, offsetAt, positionAt } from '../syntax/lines';
import { parseSnippet } from './parse';
import { applyFix, errorsOf, shape } from '../testing/syntax';

const PROGRAM = 'package p\n\n// é\nfunc f() {\n\tx := "a" - \'b\'\n\tg(x...)\n}\n';

function treeOf(text) {
  return parseSnippet(text).files.map(shape);
}

test.each([
  ['a byte-order mark', `\ufeff${PROGRAM}`],
  ['CRLF', PROGRAM.replaceAll('\n', '\r\n')],
  ['no final newline', PROGRAM.trimEnd()],
])('%s changes nothing', (_, text) => {
  expect(errorsOf(text)).toEqual([]);
  expect(treeOf(text)).toEqual(treeOf(PROGRAM));
});

test('columns count UTF-16 units for editors and bytes for Go', () => {
  const text = 'package p\nvar _ = "😀世" x';
  const lines = indexLines(text);
  const [{ from }] = parseSnippet(text).problems;
  expect(positionAt(lines, from)).toEqual({ line: 2, column: 15 });
  expect(bytePositionAt(lines, from)).toEqual({ line: 2, column: 19 });
  expect(offsetAt(lines, { line: 2, column: 15 })).toBe(from);
  expect(offsetAt(lines, { line: 1, column: 99 })).toBe(9);
});

describe('decoding', () => {
  const littleEndian = (text) => Buffer.from(text, 'utf16le');

  test.each(['', '\ufeff'])('UTF-8 and UTF-16, with the mark %j', (mark) => {
    const text = mark + PROGRAM;
    expect(decodeSource(Buffer.from(text))).toEqual({ ok: true, text: PROGRAM, encoding: 'utf-8' });
    expect(decodeSource(littleEndian(text))).toEqual({ ok: true, text: PROGRAM, encoding: 'utf-16le' });
    expect(decodeSource(littleEndian(text).swap16())).toEqual({
      ok: true,
      text: PROGRAM,
      encoding: 'utf-16be',
    });
  });

  test('UTF-16 without a mark that is mostly not ASCII', () => {
    const text = `package p\n// ${'一言。'.repeat(200)}\n`;
    expect(decodeSource(littleEndian(text))).toMatchObject({ text });
  });

  test('lines that end in CR alone are lines', () => {
    expect(decodeSource(Buffer.from(PROGRAM.replaceAll('\n', '\r')))).toMatchObject({ text: PROGRAM });
  });

  test('an empty file is text', () => expect(decodeSource(new Uint8Array())).toMatchObject({ text: '' }));

  test.each([
    [Buffer.from(PROGRAM, 'latin1'), 'line 3'],
    [littleEndian(`\ufeff${PROGRAM}`).subarray(0, 9), 'cut short'],
    [Buffer.from([0xff, 0xfe, 0, 0, 112, 0, 0, 0]), 'UTF-32'],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1]), 'binary'],
  ])('other bytes are refused (%#)', (bytes, reason) => {
    expect(decodeSource(bytes)).toEqual({
      ok: false,
      message: expect.stringMatching(`^not UTF-8 or UTF-16.*${reason}`),
    });
  });
});

describe('pasted text', () => {
  test.each([
    ['no-break spaces', PROGRAM.replace('x := ', 'x\u00a0:=\u00a0')],
    ['zero-width', PROGRAM.replace('func', 'fu\u200bnc').replace('g(', '\ufeffg(')],
    ['curly quotes', PROGRAM.replace('"a"', '“a”').replace("'b'", '‘b’')],
    ['curly quotes', PROGRAM.replace('"a"', '"a”')],
    ['dashes', PROGRAM.replace('-', '–')],
    ['ellipses', PROGRAM.replace('...', '…')],
    ['Markdown', `\`\`\`go\n${PROGRAM}\`\`\`\n`],
    ['Markdown code fence and no-break spaces', `\`\`\`\n${PROGRAM.replace(' p', '\u00a0p')}\`\`\``],
  ])('%s: one error, one fix, and the tree that was meant', (cause, text) => {
    const { problems } = parseSnippet(text);
    expect(problems).toMatchObject([{ code: 'pasted-text', message: expect.stringContaining(cause) }]);
    expect(applyFix(text, problems[0].fix)).toBe(PROGRAM);
    expect(treeOf(text)).toEqual(treeOf(PROGRAM));
  });

  test('is at home in strings and comments', () => {
    expect(errorsOf('package p\n// “\u00a0\u200b\nvar a, b = "“\u00a0”", `\n\u200b‘`')).toEqual([]);
  });
});

describe('several files', () => {
  const pathsOf = (text) => parseSnippet(text).files.map(({ path }) => path);

  test('the text before the first marker is prog.go, and only Go files are parsed', () => {
    const text =
      'package main\r\n-- go.mod --\r\nmodule example.com/m // c\r\n-- a/a.go --\r\npackage a\r\n-- x.txt --\r\n@(';
    expect(pathsOf(text)).toEqual(['prog.go', 'a/a.go']);
    expect(parseSnippet(text)).toMatchObject({ problems: [], modulePath: 'example.com/m' });
  });

  test('comments before the first marker are no file', () => {
    expect(pathsOf('// About.\n\n-- prog.go --\npackage main\n')).toEqual(['prog.go']);
  });

  test('an error stays in its file', () => {
    expect(errorsOf('package a\nvar s = `\n-- b.go --\npackage a\nvar t = ``\n')).toEqual([
      '2: raw string literal not terminated',
    ]);
  });

  test.each([
    ['prog.go', 'duplicate file name'],
    ['../a.go', 'invalid file name'],
    ['/a.go', 'must be relative'],
    ['a\\b.go', 'invalid file name'],
    ['a\u200bb.go', 'cannot be seen'],
  ])('-- %s --', (name, message) => {
    const text = `package a\n-- ${name} --\npackage a\n`;
    expect(errorsOf(text)).toEqual([expect.stringMatching(`^2: .*${message}`)]);
    expect(pathsOf(text)).toEqual(['prog.go']);
  });
});

test('a missing package clause is a note, with a fix', () => {
  const { problems, files } = parseSnippet('var a int');
  expect(problems).toMatchObject([{ severity: 'info', code: 'no-package-clause' }]);
  expect(files[0].packageName).toBeNull();
  expect(applyFix('// c', parseSnippet('// c').problems[0].fix)).toBe('package main\n\n// c');
  expect(applyFix('var a int', problems[0].fix)).toBe('package main\n\nvar a int');
});
