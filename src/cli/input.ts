import { closeSync, openSync, readSync } from 'node:fs';
import { decodeSource } from '../snippet/decode';
import { MAX_SOURCE_BYTES } from '../syntax/limits';
import type { FileSpan } from '../syntax/parsed';
import { UsageError } from './usage-error';

export interface Input {
  /** As given on the command line; `-` is standard input. */
  name: string;
  text: string;
  /** For packages: the files that the text is joined from, in its order. Places are then given in those. */
  files?: FileSpan[];
}

/** The largest snippet, in UTF-16 with a byte-order mark. Reading stops here, however long the input. */
const MAX_FILE_BYTES = 2 * MAX_SOURCE_BYTES + 2;

const CHUNK_BYTES = 1 << 16;

const READ_FAILURES = new Map([
  ['ENOENT', 'no such file'],
  ['ENOTDIR', 'no such file'],
  ['EISDIR', 'is a directory, and this command takes a file'],
  ['EACCES', 'permission denied'],
]);

export function displayName(name: string): string {
  return name === '-' ? '<stdin>' : name;
}

/** Without a stream, which takes Node longer to load than the file takes to read. */
function* chunksOf(path: string): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(file, chunk);
      if (count === 0) return;
      yield chunk.subarray(0, count);
    }
  } finally {
    closeSync(file);
  }
}

async function readBytes(name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of name === '-' ? process.stdin : chunksOf(name)) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw new Error(`a snippet may hold at most ${MAX_SOURCE_BYTES >> 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function unreadable(name: string, error: unknown): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UsageError(`${displayName(name)}: ${READ_FAILURES.get(code) ?? message}`);
}

export function decodeInput(name: string, bytes: Uint8Array): string {
  const decoded = decodeSource(bytes);
  if (!decoded.ok) throw new UsageError(`${displayName(name)}: ${decoded.message}`);
  return decoded.text;
}

export async function readInput(name: string): Promise<Input> {
  const bytes = await readBytes(name).catch((error: unknown) => {
    throw unreadable(name, error);
  });
  return { name, text: decodeInput(name, bytes) };
}
