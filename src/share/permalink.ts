/** The permalink format. docs/sharing.md specifies it; every released version must open for ever. */
import { deflateSync, Inflate } from 'fflate';
import { base62Length, fromBase62, toBase62 } from './base62';
import { crc32 } from './crc32';
import { DIALECTS, isDialect } from '../dialects';
import { MAX_SNIPPET_BYTES, type Snippet } from './snippet';

export type RefusalCause = 'cut' | 'damaged' | 'newer' | 'too-large';

export type DecodedLink =
  | { kind: 'snippet'; snippet: Snippet }
  /** No fragment, or an ordinary anchor. */
  | { kind: 'none' }
  | { kind: 'refused'; cause: RefusalCause; message: string };

/** Some chat and mail programs cut or reject a longer address. */
export const SAFE_LINK_LENGTH = 2000;

const VERSION = 1;
/** Three bytes of length, one that checks the length, four of checksum. */
const HEADER_BYTES = 8;
const HEADER_DIGITS = base62Length(HEADER_BYTES);
/** DEFLATE expands at most 1,032-fold, so a step overshoots the limit by about 256 KiB at most. */
const INFLATE_STEP = 256;

const REFUSALS: Record<RefusalCause, string> = {
  cut: 'This link is cut short: its end is missing. Copy the whole link, or ask for it again.',
  damaged: 'This link is damaged: some of its characters were changed or lost. Ask for it again.',
  newer:
    'This link was made by a newer version of Selfplay. Reload the page, or open it on the site that made it.',
  'too-large': 'This link is too large: it holds more than 1 MiB of code.',
};

const utf8 = new TextEncoder();

/** The part of a permalink after `#`. Throws if the text is too large for a link to open. */
export function encodeFragment({ text, dialect }: Snippet): string {
  const source = utf8.encode(text);
  if (source.length > MAX_SNIPPET_BYTES) throw new Error('The code is over 1 MiB, too large for a link.');
  const prefix = `v${VERSION}-${dialect}-`;
  const body = deflateSync(source, { level: 9 });
  const header = new DataView(new ArrayBuffer(HEADER_BYTES));
  header.setUint32(0, body.length * 256 + lengthCheck(body.length));
  header.setUint32(4, crc32(utf8.encode(prefix), body));
  return prefix + toBase62(new Uint8Array(header.buffer)) + toBase62(body);
}

export function permalink(base: string, snippet: Snippet): string {
  return `${base.split('#')[0]}#${encodeFragment(snippet)}`;
}

export function lengthWarning(link: string): string | null {
  if (link.length <= SAFE_LINK_LENGTH) return null;
  const [length, limit] = [link.length, SAFE_LINK_LENGTH].map((count) => count.toLocaleString('en'));
  return `The link has ${length} characters. Some chat and mail programs cut links over ${limit}.`;
}

/** What is left of a link that has lost its start. */
const LINK_REMAINS = new RegExp(`[0-9A-Za-z]{20}|-(${DIALECTS.join('|')})-\\w{11}`);

/** Reads a whole address, or a fragment with or without its `#`. Never throws. */
export function decodeLink(link: string): DecodedLink {
  const fragment = fragmentOf(link);
  const version = /^v(\d+)-/.exec(fragment);
  if (!version) {
    if (/^v\d*$/.test(fragment)) return refuse('cut');
    return LINK_REMAINS.test(fragment) ? refuse('damaged') : { kind: 'none' };
  }
  if (Number(version[1]) > VERSION) return refuse('newer');
  return version[1] === '1' ? decodeVersion1(fragment) : refuse('damaged');
}

/** Undoes what links suffer in transit: percent-encoding, also repeated, line wrapping, and a mail's quoting. */
function fragmentOf(link: string): string {
  const plain = link
    .replace(/%(?:25)*([0-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[\s>]/g, '');
  if (plain.includes('#')) return plain.slice(plain.indexOf('#') + 1);
  return plain.includes('://') ? '' : plain;
}

function decodeVersion1(fragment: string): DecodedLink {
  const [prefix, dialect] = /^v1-([a-z]+)-/.exec(fragment) ?? [];
  if (!prefix || !isDialect(dialect)) {
    return refuse(DIALECTS.some((name) => `v1-${name}`.startsWith(fragment)) ? 'cut' : 'damaged');
  }
  // Without this, the ellipsis after a cut link would count as damage.
  const body = readBody(
    prefix,
    fragment.slice(prefix.length).replace(/(?:%E2%80%A6|[^0-9A-Za-z]){1,8}$/i, ''),
  );
  if (typeof body === 'string') return refuse(body);
  try {
    const text = inflateText(body);
    return text === null ? refuse('too-large') : { kind: 'snippet', snippet: { text, dialect } };
  } catch {
    return refuse('damaged');
  }
}

/** The length says where the link ends, so punctuation that a sentence put after it does no harm. */
function readBody(prefix: string, digits: string): Uint8Array | RefusalCause {
  if (digits.length < HEADER_DIGITS) return 'cut';
  const headerBytes = fromBase62(digits.slice(0, HEADER_DIGITS));
  if (!headerBytes) return 'damaged';
  const header = new DataView(headerBytes.buffer);
  const length = header.getUint32(0) >>> 8;
  if (header.getUint8(3) !== lengthCheck(length)) return 'damaged';
  const end = HEADER_DIGITS + base62Length(length);
  if (digits.length < end) return 'cut';
  const body = fromBase62(digits.slice(HEADER_DIGITS, end));
  return body && crc32(utf8.encode(prefix), body) === header.getUint32(4) ? body : 'damaged';
}

/** Tells a damaged length from a link that is cut. */
function lengthCheck(length: number): number {
  return length % 251;
}

/** Null once the text passes the limit. Throws on a broken stream or bytes that are not UTF-8. */
function inflateText(body: Uint8Array): string | null {
  if (body.length === 0) throw new Error('not a DEFLATE stream');
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let text = '';
  let size = 0;
  const inflate = new Inflate((chunk, final) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !final });
  });
  for (let start = 0; start < body.length; start += INFLATE_STEP) {
    inflate.push(body.subarray(start, start + INFLATE_STEP), start + INFLATE_STEP >= body.length);
    if (size > MAX_SNIPPET_BYTES) return null;
  }
  return text;
}

function refuse(cause: RefusalCause): DecodedLink {
  return { kind: 'refused', cause, message: REFUSALS[cause] };
}
