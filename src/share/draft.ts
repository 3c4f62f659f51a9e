/** The stored form of a draft. docs/sharing.md specifies it; every released version must open for ever. */
import { isDialect } from '../dialects';
import type { Snippet } from './snippet';

/** What a text began as, and what Reset returns to. */
export type Start =
  | { kind: 'example'; id: string }
  | { kind: 'link'; fragment: string }
  | { kind: 'blank' }
  | { kind: 'default' };

export interface Draft extends Snippet {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  start: Start;
  /** What the user added to the matrix by name. */
  addedTypes: string[];
}

const VERSION = 1;

export function serializeDraft({ text, dialect, savedAt, start, addedTypes }: Draft): string {
  return JSON.stringify({ version: VERSION, savedAt, dialect, start, addedTypes, text });
}

/** Null for a record that is damaged or from a newer version. */
export function parseDraft(id: string, record: string): Draft | null {
  try {
    const { version, text, dialect, savedAt, start, addedTypes } = JSON.parse(record) as Record<
      string,
      unknown
    >;
    if (version !== VERSION || typeof text !== 'string' || !isDialect(dialect)) return null;
    return {
      id,
      text,
      dialect,
      savedAt: typeof savedAt === 'number' ? savedAt : 0,
      start: parseStart(start),
      addedTypes: parseAddedTypes(addedTypes),
    };
  } catch {
    return null;
  }
}

export function parseStart(value: unknown): Start {
  const { kind, id, fragment } = (value ?? {}) as Record<string, unknown>;
  if (kind === 'example' && typeof id === 'string') return { kind, id };
  if (kind === 'link' && typeof fragment === 'string') return { kind, fragment };
  return { kind: kind === 'blank' ? kind : 'default' };
}

/** Older records have none. */
export function parseAddedTypes(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((name) => typeof name === 'string') : [];
}

const TITLE_NAMES = 4;

/** Something to know a draft by: the names it declares, or else its first line. */
export function draftTitle(text: string): string {
  const names: string[] = [];
  for (const [, name] of text.matchAll(/^(?:type|func) ([\p{L}_][\p{L}\p{N}_]*)/gmu)) {
    if (name === 'main' || names.includes(name)) continue;
    if (names.length === TITLE_NAMES) return `${names.join(', ')}, …`;
    names.push(name);
  }
  return names.join(', ') || (/\S.{0,59}/u.exec(text)?.[0] ?? 'Empty');
}

/** Drafts often share their title, so this gives the first line that sets one apart from its start. */
export function firstNewLine(text: string, startText: string): string | null {
  const known = new Set(startText.split('\n').map((line) => line.trim()));
  const lines = text.split('\n').map((line) => line.trim());
  return lines.find((line) => line !== '' && !known.has(line))?.slice(0, 120) ?? null;
}
