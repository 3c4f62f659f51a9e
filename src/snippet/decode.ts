export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export type Decoded = { ok: true; text: string; encoding: Encoding } | { ok: false; message: string };

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function isUtf32(bytes: Uint8Array): boolean {
  const isLittleEndian =
    bytes[2] === 0 && bytes[3] === 0 && (bytes[1] === 0 || startsWith(bytes, 0xff, 0xfe));
  return bytes.length % 4 === 0 && (isLittleEndian || (bytes.length > 0 && startsWith(bytes, 0, 0)));
}

/** Without a mark, UTF-16 shows in the zero byte of its first character, which in Go is ASCII. */
function guessEncoding(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, 0xff, 0xfe) || bytes[1] === 0) return 'utf-16le';
  return startsWith(bytes, 0xfe, 0xff) || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}

function tryDecode(bytes: Uint8Array, encoding: Encoding): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function firstInvalidLine(bytes: Uint8Array): number {
  // A lenient round trip keeps every byte up to the first invalid one.
  const kept = new TextEncoder().encode(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  let line = 1;
  for (let at = 0; at < bytes.length && bytes[at] === kept[at]; at++) if (bytes[at] === 10) line++;
  return line;
}

/** Go ends a line at `\n` alone, so a file with only `\r` could pass as one long comment. */
function withNewlines(text: string): string {
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}

function refusal(reason: string): Decoded {
  return { ok: false, message: `not UTF-8 or UTF-16 text: ${reason}` };
}

/** A file's text, without its byte-order mark. Bytes of any other encoding are refused, never replaced. */
export function decodeSource(bytes: Uint8Array): Decoded {
  if (isUtf32(bytes)) return refusal('it looks like UTF-32 or binary data');
  const encoding = guessEncoding(bytes);
  const text = tryDecode(bytes, encoding);
  const isBinary =
    text === null ? encoding === 'utf-8' && bytes.includes(0) : encoding !== 'utf-8' && text.includes('\0');
  if (isBinary) return refusal('it looks like binary data');
  if (text !== null) return { ok: true, text: withNewlines(text), encoding };
  if (encoding !== 'utf-8') return refusal('it starts as UTF-16, but is cut short or damaged');
  return refusal(`line ${firstInvalidLine(bytes)} has a byte of another encoding; save the file as UTF-8`);
}
