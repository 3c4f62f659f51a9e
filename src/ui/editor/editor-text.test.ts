import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../service/editing/edits';
import { carryOver, editBetween, editorText, offsetAfter } from './editor-text';

test('editorText drops the mark and ends lines with LF', () => {
  expect(editorText('\ufeffa\r\nb\rc\n')).toBe('a\nb\nc\n');
});

test('the edit between two texts turns one into the other, and splits no character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\n', '😀', '😁', '\u{1fa00}') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edit = editBetween(before, after);
      expect(applyEdits(before, [edit])).toBe(after);
      expect(edit.text.isWellFormed()).toBe(true);
    }),
  );
  expect(editBetween('x := 12', 'x := 132')).toEqual({ from: 6, to: 6, text: '3' });
});

test('the edit is the smallest wherever it lies in a long text', () => {
  const text = 'ab'.repeat(5000);
  for (const from of [0, 63, 64, 4095, 4096, 4161, 5903, 5904, 9935, 9999]) {
    const edit = { from, to: from + 1, text: 'xy' };
    expect(editBetween(text, applyEdits(text, [edit]))).toEqual(edit);
  }
});

test('carryOver moves what follows an edit, and drops the hints that it touches', () => {
  const hint = (from, name) => ({ from, to: from + name.length, name, type: 'int' });
  const problem = { from: 3, to: 8, related: [{ from: 6, to: 8 }] };
  const analysis = {
    problems: [problem],
    hints: [hint(0, 'aa'), hint(3, 'bb'), hint(6, 'cc')],
    queries: [],
    selfMarks: [],
  };
  expect(carryOver(analysis, 'aa bb cc', 'aa bXYb cc')).toMatchObject({
    problems: [{ from: 3, to: 10, related: [{ from: 8, to: 10 }] }],
    hints: [hint(0, 'aa'), hint(8, 'cc')],
  });
});

test.each([
  ['a:=f( b‸c )\nd=1', 'a := f(b‸c)\nd = 1'],
  ['a:=1‸\n  d=1', 'a := 1‸\n\td = 1'],
  ['a:=1\n  ‸d=1', 'a := 1\n\t‸d = 1'],
  ['p\nx=‸y;z=1', 'p\nimport "q"\nx = ‸y\nz = 1'],
  ['‸a=1', '‸a = 1'],
  ['a=1\nb‸', 'a = 1\nb‸'],
])('the caret stays with its code from %j to %j', (before, after) => {
  const [old, fresh] = [before, after].map((text) => text.replace('‸', ''));
  expect(offsetAfter(old, editBetween(old, fresh), before.indexOf('‸'))).toBe(after.indexOf('‸'));
});
