/** As on the Go Playground, a line of standard output that is `IMAGE:` and base64 is a picture. */
import type { Output } from '../../workers/run-protocol';

export interface Picture {
  /** A data URL. */
  picture: string;
}

export type Piece = Output | Picture;

export interface PictureReader {
  read(chunks: Output[]): Piece[];
  /** Gives what was held back because it might become a picture. */
  end(): Piece[];
}

const MARK = 'IMAGE:';
const BASE64 = /^[A-Za-z\d+/]*=*\r?$/;

/** By how their bytes start, in base64. None of these formats can hold a script. */
const FORMATS = { png: 'iVBORw0KGg', gif: 'R0lGOD', jpeg: '/9j/' };

function pictureOf(line: string): Picture | null {
  const data = line.slice(MARK.length);
  const format = Object.entries(FORMATS).find(([, start]) => data.startsWith(start))?.[0];
  const isPicture = line.startsWith(MARK) && format !== undefined && BASE64.test(data);
  return isPicture ? { picture: `data:image/${format};base64,${data.trimEnd()}` } : null;
}

function mayBecomePicture(line: string): boolean {
  return MARK.startsWith(line) || (line.startsWith(MARK) && BASE64.test(line.slice(MARK.length).slice(-100)));
}

export function createPictureReader(): PictureReader {
  let held: Output | null = null;
  let isAtLineStart = true;

  function readChunk(chunk: Output): Piece[] {
    if (chunk.stream !== 'stdout') return [chunk];
    if (chunk.line !== null) {
      isAtLineStart = false;
      return [...release(), chunk];
    }
    const text = (held?.text ?? '') + chunk.text;
    const pieces: Piece[] = [];
    let from = 0;
    held = null;
    for (const { 0: match, 1: line, index } of text.matchAll(/(?<=^|[\n\f])(I[^\n]*)\n?/g)) {
      if (index === 0 && !isAtLineStart) continue;
      const picture = match === line ? null : pictureOf(line);
      if (match === line && mayBecomePicture(line)) held = { ...chunk, text: line };
      else if (picture === null) continue;
      pieces.push({ ...chunk, text: text.slice(from, index) }, ...(picture ? [picture] : []));
      from = index + match.length;
    }
    isAtLineStart = held !== null || /[\n\f]/.test(text.slice(-1));
    return [...pieces, { ...chunk, text: text.slice(from) }];
  }

  function release(): Piece[] {
    const pieces = held === null ? [] : [pictureOf(held.text) ?? held];
    held = null;
    return pieces;
  }

  return { read: (chunks) => chunks.flatMap(readChunk), end: release };
}
