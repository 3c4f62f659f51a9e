import { expect, test } from 'vitest';
import { matching } from './matching';

const items = ['Transform', 'Go to line', 'Format', 'Stack.Push', 'mainLoop', 'main'].map((label) => ({
  label,
}));

test.each([
  ['form', ['Format', 'Transform']],
  ['line go', ['Go to line']],
  ['gtl', ['Go to line']],
  ['PUSH', ['Stack.Push']],
  ['main', ['main', 'mainLoop']],
  ['(', []],
])('%j finds %j', (query, labels) => {
  expect(matching(items, query).map(({ label }) => label)).toEqual(labels);
});
