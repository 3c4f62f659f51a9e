/** Output is kept in blocks, so that new text never makes the page lay out the old again. */
import type { Output } from '../../workers/run-protocol';
import type { Piece } from './pictures';

export interface OutputBlock {
  chunks: Output[];
  length: number;
  lines: number;
  /** Such a block has no text. */
  picture?: string;
}

/** A block ends at the first line feed past this length, or in mid-line at `longestBlock`. */
const blockLength = 2_000;
const longestBlock = 20_000;

function isFull({ chunks, length, picture }: OutputBlock): boolean {
  if (picture !== undefined) return true;
  return length >= longestBlock || (length >= blockLength && chunks.at(-1)!.text.endsWith('\n'));
}

/** Where the part of `text` that still fits into the block ends. */
function fittingEnd(block: OutputBlock, text: string, from: number): number {
  const lineEnd = text.indexOf('\n', from + Math.max(0, blockLength - block.length - 1));
  const end = Math.min(lineEnd < 0 ? text.length : lineEnd + 1, from + longestBlock - block.length);
  return /[\udc00-\udfff]/.test(text.charAt(end)) ? end + 1 : end;
}

function extend(block: OutputBlock, chunk: Output): void {
  const last = block.chunks.at(-1);
  if (last && last.stream === chunk.stream && last.line === null && chunk.line === null) {
    block.chunks[block.chunks.length - 1] = { ...last, text: last.text + chunk.text };
  } else {
    block.chunks.push(chunk);
  }
  block.length += chunk.text.length;
  block.lines += chunk.text.split('\n').length - 1;
}

/** All blocks but the last keep their identity. A form feed clears all that came before it. */
export function appendOutput(blocks: OutputBlock[], pieces: Piece[]): OutputBlock[] {
  const result = blocks.map((block, index) =>
    index < blocks.length - 1 ? block : { ...block, chunks: [...block.chunks] },
  );
  for (const chunk of pieces) {
    if ('picture' in chunk) {
      result.push({ ...chunk, chunks: [], length: 0, lines: 0 });
      continue;
    }
    let from = chunk.text.lastIndexOf('\f') + 1;
    if (from > 0) result.length = 0;
    while (from < chunk.text.length) {
      if (result.length === 0 || isFull(result.at(-1)!)) result.push({ chunks: [], length: 0, lines: 0 });
      const block = result.at(-1)!;
      const end = fittingEnd(block, chunk.text, from);
      extend(block, { ...chunk, text: chunk.text.slice(from, end) });
      from = end;
    }
  }
  return result;
}
