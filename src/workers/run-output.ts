/** Turns what a program writes into text, and sends it on without flooding the page. */
import type { Host, Output, Stream } from '../runtime/host';

/**
 * A busy program never returns to the event loop, so nothing could send later what is held back now.
 * Each write therefore goes at once, up to this many; the allowance grows back by one in a millisecond.
 */
const BURST = 20_000;

export interface OutputSender extends Pick<Host, 'write'> {
  /** Sends what is held back, and the end of any unfinished character. */
  close(): void;
}

/** Joins text to the last chunk where it can. */
export function appendOutput(chunks: Output[], chunk: Output): void {
  const last = chunks.at(-1);
  const continues = last?.stream === chunk.stream && last.time === chunk.time;
  if (continues && last.line === null && chunk.line === null) last.text += chunk.text;
  else if (chunk.text !== '') chunks.push({ ...chunk });
}

function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function createOutputSender(
  send: (chunks: Output[]) => void,
  now: () => number = Date.now,
): OutputSender {
  const newDecoder = (): TextDecoder => new TextDecoder('utf-8', { ignoreBOM: true });
  const decoders = { stdout: newDecoder(), stderr: newDecoder() };
  let held: Output[] = [];
  let allowance = BURST;
  let counted = now();
  let lastTime = 0;

  function flush(isLast: boolean): void {
    const chunks: Output[] = [];
    for (const chunk of held) {
      appendOutput(chunks, {
        ...chunk,
        text: decoders[chunk.stream].decode(toBytes(chunk.text), { stream: true }),
      });
    }
    for (const stream of isLast ? (['stdout', 'stderr'] as const) : []) {
      appendOutput(chunks, { stream, text: decoders[stream].decode(), line: null, time: lastTime });
    }
    held = [];
    if (chunks.length > 0) send(chunks);
  }

  function write(stream: Stream, bytes: string, line: number | null, time: number): void {
    appendOutput(held, { stream, text: bytes, line, time });
    lastTime = time;
    const realTime = now();
    allowance = Math.min(BURST, allowance + Math.max(realTime - counted, 0));
    counted = realTime;
    if (allowance < 1) return;
    allowance--;
    flush(false);
  }

  return { write, close: () => flush(true) };
}
