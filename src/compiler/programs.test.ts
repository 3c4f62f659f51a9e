import { describe, expect, test } from 'vitest';
import { runForTest } from '../testing/running';

const files = import.meta.glob(['../testing/programs/run/*', '../testing/cases/*/*.{go,out}'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const outputs = Object.keys(files).filter((path) => path.endsWith('.out'));

describe('a program prints its .out file', () => {
  test('there are programs of both kinds', () => {
    expect(outputs).toContain('../testing/programs/run/integers.out');
    expect(outputs).toContain('../testing/cases/proposal/assertion.out');
  });

  test.each(outputs)('%s', async (path) => {
    const dialect = path.includes('/extended/') ? 'extended' : 'proposal';
    const { stdout, stderr, outcome } = await runForTest(files[path.replace(/out$/, 'go')], dialect);
    expect(outcome).toMatchObject({ kind: 'exited', status: 0 });
    expect(stderr).toBe('');
    expect(stdout).toBe(files[path]);
  });
});
