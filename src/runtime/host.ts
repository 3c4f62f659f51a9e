/** What a running program can reach of the world, and how it ends. */

export type Stream = 'stdout' | 'stderr';

export interface Output {
  stream: Stream;
  text: string;
  /** Set when the text is a place in a trace, such as `prog.go:12`: the snippet's line, from 1. */
  line: number | null;
  /** When it was written: milliseconds of the virtual clock since the start. */
  time: number;
}

export interface Host {
  /** `bytes` has one character for each byte; `line` and `time` are as in `Output`. */
  write(stream: Stream, bytes: string, line: number | null, time: number): void;
  /** Fills the start of `buffer` from standard input and gives the count; 0 at the end. */
  read(buffer: Uint8Array): number;
  /** The program's arguments, after its name. */
  args?: string[];
}

/** A `Host.read` that gives the text as UTF-8. */
export function readerOf(text: string): Host['read'] {
  let unread = new TextEncoder().encode(text);
  return (buffer) => {
    const part = unread.subarray(0, buffer.length);
    buffer.set(part);
    unread = unread.subarray(part.length);
    return part.length;
  };
}

export type Ending =
  /** Also after a panic or a fatal error, whose text went to stderr, with status 2. */
  | { kind: 'exited'; status: number; message: string }
  | { kind: 'limit'; limit: 'time' | 'output' | 'nesting'; message: string };

export function exited(status: number): Ending {
  const message = status === 0 ? 'Program exited.' : `Program exited with status ${status}.`;
  return { kind: 'exited', status, message };
}
