/** Offsets to lines and columns, and back. Both count from 1, and only `\n` ends a line, as in Go. */

export interface LineIndex {
  text: string;
  /** The offset at which each line starts. */
  starts: number[];
}

export interface Position {
  line: number;
  column: number;
}

export function indexLines(text: string): LineIndex {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return { text, starts };
}

export function lineAt({ starts }: LineIndex, offset: number): number {
  let low = 1;
  let high = starts.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the text is joined from files: the line in the one that starts at `fileStart`. */
export function lineInFile(index: LineIndex, fileStart: number, offset: number): number {
  return lineAt(index, offset) - lineAt(index, fileStart) + 1;
}

/** The column counts UTF-16 units, as editors do. */
export function positionAt(index: LineIndex, offset: number): Position {
  const line = lineAt(index, offset);
  return { line, column: offset - index.starts[line - 1] + 1 };
}

/** The column counts UTF-8 bytes, as Go's tools do. A byte-order mark takes none. */
export function bytePositionAt(index: LineIndex, offset: number): Position {
  const line = lineAt(index, offset);
  const start = line === 1 && index.text[0] === '\ufeff' ? 1 : index.starts[line - 1];
  return { line, column: utf8Length(index.text, start, offset) + 1 };
}

/** The inverse of `positionAt`; a position outside the text moves to the nearest place in it. */
export function offsetAt({ text, starts }: LineIndex, { line, column }: Position): number {
  if (line < 1) return 0;
  if (line > starts.length) return text.length;
  const end = line < starts.length ? starts[line] - 1 : text.length;
  return Math.min(starts[line - 1] + Math.max(column, 1) - 1, end);
}

export function utf8Length(text: string, from: number = 0, to: number = text.length): number {
  let bytes = 0;
  for (let at = from; at < to; at++) {
    const unit = text.charCodeAt(at);
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    bytes += unit < 0x80 ? 1 : unit < 0x800 || isSurrogate ? 2 : 3;
  }
  return bytes;
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The offset of the `\n` that ends the line, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}
