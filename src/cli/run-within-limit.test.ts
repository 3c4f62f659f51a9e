import { expect, test } from 'vitest';
import { compile } from '../compiler/compile';
import { testToolchain } from '../testing/running';
import { runWithinLimit } from './run-within-limit';

test('a program that never ends is stopped, and the next one runs', async () => {
  let written = '';
  const host = { write: (_, bytes) => (written += bytes), read: () => 0 };
  const programOf = async (body) =>
    (await compile(`package main; func main() { ${body} }`, 'go', testToolchain)).program;
  expect(runWithinLimit(await programOf('for {}'), host, 100)).toMatchObject({
    kind: 'limit',
    limit: 'time',
  });
  expect(runWithinLimit(await programOf('print("next")'), host)).toMatchObject({ kind: 'exited', status: 0 });
  expect(written).toBe('next');
});
