import { expect, test } from 'vitest';
import { isPainted, lightness } from './scheme';

test.each([
  ['rgb(255, 255, 255)', 1],
  ['rgba(0, 0, 0, 0.87)', 0],
  ['oklch(0.9 0.01 250)', 0.9],
  ['lab(20 -1.5 3)', 0.2],
  ['color(display-p3 0.5 0.5 0.5)', 0.5],
])('the lightness of %s', (colour, expected) => {
  expect(lightness(colour)).toBeCloseTo(expected);
});

test('only a colour with no opacity is unpainted', () => {
  const colours = ['rgba(0, 0, 0, 0)', 'oklch(0 0 0 / 0)', 'rgb(0, 0, 0)', 'rgba(0, 0, 0, 0.1)'];
  expect(colours.map(isPainted)).toEqual([false, false, true, true]);
});
