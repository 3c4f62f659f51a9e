import { expect, test } from 'vitest';
import { stillShown } from './held-problems';
import { statementStart } from './statement';

test.each([
  'a()\n›b(‸)',
  'a++\n›‸',
  'a()\n›b(1, // Why.\n\t2,\n\t‸)',
  'a()\n›x := 1 +\n\ty.\n\t\tz‸',
  '}\n›for i := range 3 {\n\t‸',
  '// First,\n›b‸',
])('the statement of %j', (marked) => {
  const text = marked.replace(/[›‸]/g, '');
  expect(statementStart(text, marked.indexOf('‸') - 1)).toBe(marked.indexOf('›'));
});

test('new problems wait, and old ones may change their words away from the caret', () => {
  const problem = (from, code, message) => ({ from, to: from + 1, code, message });
  const text = 'aa\nbb\ncc\ndd';
  const shown = [
    problem(0, 'unsatisfied', 'have f'),
    problem(3, 'undefined', 'b'),
    problem(9, 'unused', 'd'),
  ];
  const now = [
    problem(0, 'unsatisfied', 'have fo'),
    problem(3, 'undefined', 'bb'),
    problem(6, 'syntax', 'c'),
  ];
  expect(stillShown(now, shown, text, 4)).toEqual([now[0]]);
});
