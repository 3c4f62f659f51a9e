import { expect, test } from 'vitest';
import { runCommand } from '../testing/command';

const WITH_SELF = `package main

type Cloner interface{ Clone() self }

func Twice[T Cloner](x T) T { return x.Clone().Clone() }

func main() {}
`;

const IN_GO = WITH_SELF.replace(
  'Cloner interface{ Clone() self }',
  'Cloner[T any] interface{ Clone() T }',
).replace('[T Cloner]', '[T Cloner[T]]');

const withBody = (body: string) => WITH_SELF.replace('main() {}', `main() { ${body} }`);

test('prints Go by default, and self on request', async () => {
  expect(await runCommand(['translate', '-'], WITH_SELF)).toEqual({ status: 0, stdout: IN_GO, stderr: '' });
  expect(await runCommand(['translate', '--to', 'self', '-'], IN_GO)).toEqual({
    status: 0,
    stdout: WITH_SELF,
    stderr: '',
  });
});

test('warns of what may differ, and still prints the translation', async () => {
  const { status, stdout, stderr } = await runCommand(['translate', '-'], withBody('_ = any(1).(Cloner)'));
  expect([status, stdout]).toEqual([0, expect.stringContaining('CloneC() Cloner')]);
  expect(stderr).toMatch(/^<stdin>:7:19: warning: .*panic/);
});

test.each([
  ['an error', 'missing()', /^<stdin>:7:15: undefined: missing/],
  [
    'a refusal',
    'var _ interface{ Clone() Cloner } = struct{ Cloner }{}',
    /^<stdin>:7:\d+: cannot translate: struct/,
  ],
])('prints nothing after %s', async (_, body, message) => {
  expect(await runCommand(['translate', '-'], withBody(body))).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
