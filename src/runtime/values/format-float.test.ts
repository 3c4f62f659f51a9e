import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatFloat } from './format-float';
import { parseGoFloat } from '../../library/internal/text/parse-number';

test.each([
  [64, fc.double()],
  [32, fc.float()],
])('every float%i reads back from its shortest forms', (bitSize, floats) => {
  const readsBack = fc.property(floats, fc.constantFrom('e', 'f', 'G', 'x'), (f, format) => {
    expect(parseGoFloat(formatFloat(f, format, -1, bitSize), bitSize)).toEqual([f, 0]);
  });
  fc.assert(readsBack, { seed: 1, numRuns: 500 });
});

test.each([
  [2.5, 'f', 0, '2'],
  [0.375, 'f', 2, '0.38'],
  [0.125, 'e', 1, '1.2e-01'],
  [1e23, 'f', 1, '99999999999999991611392.0'],
  [999999.5, 'g', 6, '1e+06'],
  [1.999, 'x', 1, '0x1.0p+01'],
])('%d as %s with precision %i rounds half to even, from the exact value', (f, format, precision, text) => {
  expect(formatFloat(f, format, precision, 64)).toBe(text);
});
