/** From an offset in the text to the place that a message shows. */
import { bytePositionAt, indexLines, type LineIndex, lineInFile, type Position } from '../syntax/lines';
import { displayName, type Input } from './input';

export interface FilePosition extends Position {
  file: string;
}

/** A module's text is asked about once for each of its files. */
const indexes = new WeakMap<Input, LineIndex>();

export function placesIn(input: Input): (offset: number) => FilePosition {
  const { name, text, files = [] } = input;
  const lines = indexes.get(input) ?? indexLines(text);
  indexes.set(input, lines);
  return (offset) => {
    const { line, column } = bytePositionAt(lines, offset);
    const file = files.findLast(({ from }) => from <= offset);
    if (file === undefined) return { file: displayName(name), line, column };
    return { file: file.path, line: lineInFile(lines, file.from, offset), column };
  };
}

export function placeText({ file, line, column }: FilePosition): string {
  return `${file}:${line}:${column}`;
}
