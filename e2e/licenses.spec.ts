import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { cliFolder } from '../scripts/build/settings';

function noticesIn(text) {
  return new Map(text.split(/^## (?=\S+ (?:\d\S* )?\()/m).map((notice) => [notice.split(' ')[0], notice]));
}

test('the site carries the whole notice of what it ships, vendored files and fonts too', async ({
  request,
}) => {
  const notices = noticesIn(await (await request.get('licenses.txt')).text());
  expect(notices.get('Go')).toContain('Redistributions in binary form must reproduce');
  expect(notices.get('TinyGo')).toContain('TinyGo Authors');
  expect(notices.get('dompurify')).toContain('Apache License');
  expect(notices.get('@vscode/codicons')).toContain('Attribution 4.0 International');
  expect(notices.get('@fontsource-variable/geist')).toContain('SIL OPEN FONT LICENSE');
  // Only a worker has this one.
  expect(notices.get('@lezer/lr')).toContain('Permission is hereby granted');
  expect(notices.has('vitest')).toBe(false);
});

test('the command carries the notices of its own bundle', () => {
  const notices = noticesIn(readFileSync(join(cliFolder, 'licenses.txt'), 'utf8'));
  expect([...notices.keys()]).toEqual(expect.arrayContaining(['Go', '@lezer/lr', 'fflate']));
  expect(notices.has('monaco-editor')).toBe(false);
});
