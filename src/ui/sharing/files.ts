import { useEffect, useEffectEvent, useState } from 'react';
import { MAX_SNIPPET_BYTES } from '../../share/snippet';
import { splitArchive } from '../../snippet/archive';
import { decodeSource } from '../../snippet/decode';
import { utf8Length } from '../../syntax/lines';
import { editorText } from '../editor/editor-text';

export const OPENABLE_ENDINGS = ['.go', '.txtar', '.mod', '.txt'];

export function fileNameFor(text: string): string {
  return splitArchive(text).length > 1 ? 'prog.txtar' : 'prog.go';
}

export function download(text: string): void {
  const link = document.createElement('a');
  link.download = fileNameFor(text);
  // As text/plain, some browsers would add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Several files become one snippet, each under its marker. Throws a message for the user. */
export async function readFiles(files: File[]): Promise<string> {
  const texts = await Promise.all(files.map(readFile));
  const text =
    texts.length === 1 ? texts[0] : texts.map((part, index) => underMarker(files[index].name, part)).join('');
  if (utf8Length(text) > MAX_SNIPPET_BYTES)
    throw tooLarge(files.length === 1 ? files[0].name : 'The set of files');
  return text;
}

function underMarker(name: string, text: string): string {
  const marker =
    splitArchive(text)[1]?.marker?.from === 0 ? '' : `-- ${name.replace(/\.(txtar|txt)$/i, '.go')} --\n`;
  return marker + text + (text.endsWith('\n') ? '' : '\n');
}

async function readFile(file: File): Promise<string> {
  if (!OPENABLE_ENDINGS.some((ending) => file.name.toLowerCase().endsWith(ending))) {
    throw new Error(`${file.name} is not a .go or .txtar file.`);
  }
  // UTF-16 with CRLF takes up to four bytes for each one that counts.
  if (file.size > 4 * MAX_SNIPPET_BYTES + 2) throw tooLarge(file.name);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read.`);
  });
  const decoded = decodeSource(new Uint8Array(bytes));
  if (!decoded.ok) throw new Error(`${file.name} is ${decoded.message}.`);
  return editorText(decoded.text);
}

function tooLarge(subject: string): Error {
  return new Error(`${subject} is over the limit of 1 MiB.`);
}

/** Takes files dropped anywhere on the page. Returns whether some are being dragged over it. */
export function useDroppedFiles(onFiles: (files: File[]) => void): boolean {
  const [isDragging, setIsDragging] = useState(false);
  const onDrag = useEffectEvent((event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    setIsDragging(event.type === 'dragover');
    if (event.type === 'drop' && event.dataTransfer.files.length > 0) onFiles([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const stop = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { capture: true, signal: stop.signal });
    }
    return () => stop.abort();
  }, []);
  return isDragging;
}
