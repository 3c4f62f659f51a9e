import { expect, test } from 'vitest';
import { readPastedLink } from './pasted-link';
import { decodeLink, encodeFragment } from './permalink';

const snippet = { text: 'package main\n\nfunc main() { println("a link of some length") }\n', dialect: 'go' };
const fragment = encodeFragment(snippet);
const link = `https://example.org/play/#${fragment}`;
const quoted = (prefix) => link.replace(/.{1,30}/g, (line) => `${prefix}${line}\r\n`);

test.each([link, ` ${link}\n`, `<${link}>`, `#${fragment}`, quoted(''), quoted('> '), quoted('> > ')])(
  '%j opens',
  (text) => {
    expect(readPastedLink(text)).toEqual({ kind: 'selfplay', fragment });
  },
);

test('a quoted link opens from the address bar too', () => {
  for (const address of [quoted('> '), encodeURI(quoted('>> '))])
    expect(decodeLink(address).snippet).toEqual(snippet);
});

test.each([
  'https://go.dev/play/p/a-B_1',
  'go.dev/play/p/a-B_1?v=gotip',
  'http://play.golang.org/p/a-B_1.go',
])('%s is the Go Playground’s', (text) => {
  expect(readPastedLink(text)).toEqual({ kind: 'go-playground', url: 'https://go.dev/play/p/a-B_1' });
});

test('a cut link is refused with its cause', () => {
  expect(readPastedLink(link.slice(0, -9)).message).toContain('cut short');
});

test.each([
  '',
  'v1',
  'v1-v2',
  `// ${link}`,
  `"${link}"`,
  `${link} is it`,
  'https://example.org/#top',
  'https://go.dev/play/',
])('%j is text', (text) => {
  expect(readPastedLink(text)).toBeNull();
});
