import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { Inflate } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { examples } from '../examples/examples';
import { fromBase62, toBase62 } from './base62';
import { decodeLink, encodeFragment, lengthWarning, permalink, SAFE_LINK_LENGTH } from './permalink';
import { DIALECTS } from '../dialects';
import { MAX_SNIPPET_BYTES } from './snippet';

/** Links like these are out in the world. Add to this list; never change it. */
const FROZEN = [
  { link: 'v1-go-0000cvzQT960CO', dialect: 'go', text: '' },
  {
    link: 'v1-proposal-000GbyQWNzj3iOGDg1jiCLHCDCkA8O8Mr3niKRAzU9eN3tFpFnbDFOs6SoD6cXjbQyBy5ITLRXwlI8bfWHS4',
    dialect: 'proposal',
    text: 'package main\n\ntype Cloner interface {\n\tClone() self\n}\n',
  },
  {
    link: 'v1-extended-000J7TTv5MMAchs1xiuYfz2YlWKSm7b1MAw8htZvlALCAXMPQZeJjQc3xLVLxp4u1w0TSvrwp2F0BBGivu5TVkxP6HV8cca',
    dialect: 'extended',
    text: '\ufeff// 世界 🙂\r\n-- go.mod --\nmodule m\n-- a/a.go --\npackage a\0',
  },
];

const SITE = 'https://some-organisation.github.io/selfplay/';
const { link: fragment, ...snippet } = FROZEN[1];

function causeOf(link) {
  const decoded = decodeLink(link);
  return decoded.kind === 'refused' ? decoded.cause : decoded.kind;
}

/** Follows docs/sharing.md with Node's own DEFLATE and CRC-32. */
function linkAround(body, prefix = 'v1-go-') {
  const header = Buffer.alloc(8);
  header.writeUIntBE(body.length, 0, 3);
  header[3] = body.length % 251;
  header.writeUInt32BE(crc32(Buffer.concat([Buffer.from(prefix), body])), 4);
  return prefix + toBase62(Buffer.concat([header, body]));
}

describe('opening', () => {
  test.each(FROZEN)('the frozen link $link', ({ link, dialect, text }) => {
    expect(decodeLink(`${SITE}#${link}`)).toEqual({ kind: 'snippet', snippet: { text, dialect } });
  });

  test('any Unicode text round-trips, in letters, digits and hyphens', () => {
    const snippets = fc.record({
      text: fc.string({ unit: 'binary', maxLength: 2000, size: 'max' }),
      dialect: fc.constantFrom(...DIALECTS),
    });
    fc.assert(
      fc.property(snippets, (original) => {
        expect(encodeFragment(original)).toMatch(/^v1-[a-z]+-[0-9A-Za-z]+$/);
        expect(decodeLink(permalink(SITE, original))).toEqual({ kind: 'snippet', snippet: original });
      }),
      { numRuns: 300 },
    );
  });

  test('another implementation of the format agrees, both ways', () => {
    const text = examples.map((example) => example.text).join('');
    for (const level of [0, 1, 9]) {
      expect(decodeLink(linkAround(deflateRawSync(text, { level }))).snippet).toEqual({
        text,
        dialect: 'go',
      });
    }
    const bytes = fromBase62(encodeFragment({ text, dialect: 'go' }).slice('v1-go-'.length));
    expect(inflateRawSync(bytes.subarray(8)).toString()).toBe(text);
  });

  const everyCharacter = [...fragment].map((char) => `%${char.charCodeAt(0).toString(16)}`).join('');
  test.each([
    ['percent-encoded whole', encodeURIComponent(`${SITE}#${fragment}`)],
    ['percent-encoded twice', encodeURIComponent(encodeURIComponent(`${SITE}#${fragment}`))],
    ['with every character encoded', `#${everyCharacter}`],
    ['wrapped by a mail program', `#${fragment.slice(0, 30)}%0D%0A%20${fragment.slice(30)}`],
    ['followed by punctuation', `#${fragment}).`],
    ['followed by a tracker', `#${fragment}?utm_source=feed`],
  ])('a link %s', (_, link) => {
    expect(decodeLink(link)).toEqual({ kind: 'snippet', snippet });
  });

  test.each(['', '#', SITE, `${SITE}#top`, '#view', '#go'])('%j is no link', (link) => {
    expect(causeOf(link)).toBe('none');
  });
});

describe('refusing', () => {
  test('a link cut at any place is called cut, also with an ellipsis', () => {
    for (let length = 1; length < fragment.length; length++) {
      expect(causeOf(`#${fragment.slice(0, length)}`), `${length}`).toBe('cut');
    }
    expect(causeOf(`#${fragment.slice(0, -2)}...`)).toBe('cut');
    expect(causeOf(`#${fragment.slice(0, 15)}%E2%80%A6`)).toBe('cut');
  });

  test('a link with any one character changed is called damaged', () => {
    for (let at = 0; at < fragment.length; at++) {
      for (const char of '0Az_'.replace(fragment[at], '')) {
        const changed = fragment.slice(0, at) + char + fragment.slice(at + 1);
        // With its last character gone, what is left is a cut link before punctuation.
        const cause = at === fragment.length - 1 && char === '_' ? 'cut' : 'damaged';
        expect(causeOf(`#${changed}`), changed).toBe(cause);
      }
    }
  });

  test('the checksum covers the dialect and the case of letters', () => {
    expect(causeOf(fragment.replace('proposal', 'extended'))).toBe('damaged');
    expect(causeOf(fragment.toLowerCase())).toBe('damaged');
  });

  test('a right checksum around wrong content is damaged', () => {
    expect(causeOf(linkAround(Buffer.alloc(0)))).toBe('damaged');
    expect(causeOf(linkAround(Buffer.from([0xff, 0xff, 0xff])))).toBe('damaged');
    expect(causeOf(linkAround(deflateRawSync(Buffer.from([0x61, 0xff]))))).toBe('damaged');
    expect(causeOf(linkAround(deflateRawSync(examples[0].text).subarray(0, 100)))).toBe('damaged');
  });

  test.each(['#v2-proposal-abc', '#v10-x'])('%s is from a newer version', (link) => {
    expect(decodeLink(link)).toMatchObject({
      cause: 'newer',
      message: expect.stringContaining('newer version'),
    });
  });

  test('1 MiB opens, and one byte more neither opens nor is made', () => {
    const text = 'é'.repeat(MAX_SNIPPET_BYTES / 2);
    expect(decodeLink(encodeFragment({ text, dialect: 'go' })).snippet.text === text).toBe(true);
    expect(causeOf(linkAround(deflateRawSync(`${text}x`)))).toBe('too-large');
    expect(() => encodeFragment({ text: `${text}x`, dialect: 'go' })).toThrow('over 1 MiB');
  });

  test('a bomb is refused after a small part of it is read', () => {
    const body = deflateRawSync(Buffer.alloc(64 * MAX_SNIPPET_BYTES));
    const push = vi.spyOn(Inflate.prototype, 'push');
    expect(causeOf(linkAround(body))).toBe('too-large');
    const read = push.mock.calls.reduce((sum, [chunk]) => sum + chunk.length, 0);
    push.mockRestore();
    expect(read).toBeGreaterThan(0);
    expect(read).toBeLessThan(body.length / 40);
  });
});

describe('length', () => {
  test.each(examples)('the link of $id is short enough', (example) => {
    expect(permalink(SITE, example).length).toBeLessThan(SAFE_LINK_LENGTH);
  });

  test('a longer link gets a warning', () => {
    expect(lengthWarning('x'.repeat(2000))).toBeNull();
    expect(lengthWarning('x'.repeat(2001))).toContain('2,001 characters');
  });
});
