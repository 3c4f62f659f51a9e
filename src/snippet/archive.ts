/** A snippet of several files, in the Go Playground's form: a line `-- name --` begins each. */
import type { Span } from '../syntax/tree/ast';
import { type Findings, Refusal, report, syntaxError } from '../syntax/findings';
import { lineEnd, lineStart } from '../syntax/lines';
import { MAX_FILES } from '../syntax/limits';

export interface ArchiveFile extends Span {
  path: string;
  /** The line that names it; null for the text before the first such line. */
  marker: Span | null;
}

/** The name of the text before the first marker. */
const FIRST_FILE = 'prog.go';

const MARKER_START = /(?<=^\ufeff?|\n)-- [^\n]*/g;

/** Every file, whatever its name. A span leaves out the marker line. */
export function splitArchive(text: string): ArchiveFile[] {
  const files: ArchiveFile[] = [{ path: FIRST_FILE, marker: null, from: 0, to: text.length }];
  if (!text.includes('-- ')) return files;
  for (const { 0: line, index } of text.matchAll(MARKER_START)) {
    const marker = line.replace(/\r$/, '');
    const path = marker.slice(3, -3).trim();
    if (!marker.endsWith(' --') || path === '') continue;
    files[files.length - 1].to = index;
    const from = Math.min(index + line.length + 1, text.length);
    files.push({ path, marker: { from: index, to: index + marker.length }, from, to: text.length });
  }
  return files;
}

const MAX_PATH_LENGTH = 200;

function pathError(path: string): string | null {
  if (path.length > MAX_PATH_LENGTH) return `it is longer than ${MAX_PATH_LENGTH} characters`;
  if (path.includes('\\')) return 'write / between folders';
  // The second pattern takes milliseconds to compile.
  if (/[^ -~]/.test(path) && /[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(path))
    return 'it has a character that cannot be seen';
  if (path.startsWith('/')) return 'it must be relative';
  const isClean = path.split('/').every((part) => part !== '' && part !== '.' && part !== '..');
  return isClean ? null : 'it has an empty, . or .. element';
}

/** Text before the first marker is a file only if it has more than comments, or a fence. */
function isBlank(text: string): boolean {
  return text.split('\n').every((line) => /^\s*(?:\/\/|```|$)/.test(line));
}

/** The files that have good names of their own; the rest are reported. */
export function validFiles(findings: Findings): ArchiveFile[] {
  const { text } = findings;
  const all = splitArchive(text);
  const files = all.length > 1 && isBlank(text.slice(0, all[0].to)) ? all.slice(1) : all;
  if (files.length > MAX_FILES) {
    const message = `too many files: ${files.length}, and the limit is ${MAX_FILES}`;
    throw new Refusal(syntaxError(files[MAX_FILES].marker!, message, 'too-many-files'));
  }
  return files.filter(({ path, marker }, index) => {
    if (!marker) return true;
    const earlier = files.slice(0, index).find((file) => file.path === path);
    const error = pathError(path);
    if (error) {
      report(
        findings,
        syntaxError(
          marker,
          `invalid file name ${JSON.stringify(path.slice(0, MAX_PATH_LENGTH))}: ${error}`,
          'invalid-file-name',
        ),
      );
    } else if (earlier) {
      const problem = syntaxError(marker, `duplicate file name ${JSON.stringify(path)}`, 'duplicate-file');
      if (!earlier.marker) problem.notes.push(`The text before the first marker is ${FIRST_FILE}.`);
      report(findings, problem);
    }
    return !error && !earlier;
  });
}

/** A marker with space after it is text, and cannot be told from a real one by looking. */
export function explainNearMarkers({ text, problems }: Findings): void {
  for (const problem of problems) {
    const from = lineStart(text, problem.from);
    if (problem.code !== 'syntax-error' || !text.startsWith('-- ', from)) continue;
    const line = text.slice(from, lineEnd(text, from)).replace(/\r$/, '');
    const marker = line.trimEnd();
    if (marker === line || !marker.endsWith(' --')) continue;
    problem.notes.push('This line begins no file, because there is space after its last --.');
    const space = { from: from + marker.length, to: from + line.length, text: '' };
    problem.fix = { title: 'Remove the space after the file marker', edits: [space] };
  }
}
