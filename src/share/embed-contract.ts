/**
 * What an embed's frame and the page around it agree on. docs/embedding.md specifies it. A post
 * may hold an old copy of the host script, so nothing here may change meaning.
 */
import { DEFAULT_DIALECT, isDialect } from '../dialects';
import type { Snippet } from './snippet';

export const THEMES = ['auto', 'light', 'dark'] as const;

export type Theme = (typeof THEMES)[number];

export interface Look {
  theme: Theme;
  readonly: boolean;
}

export interface Embedded extends Snippet, Look {}

export type FrameMessage =
  /** The frame listens, and waits for its code. */
  | { selfplay: 1; type: 'ready' }
  /** The code is on screen, and this many pixels would show everything. */
  | { selfplay: 1; type: 'size'; height: number };

export interface HostMessage extends Embedded {
  selfplay: 1;
  type: 'show';
}

export const FRAME_PAGE = 'embed.html';
export const HOST_SCRIPT = 'embed.js';
export const FRAME_TITLE = 'Go code in Selfplay';

/** In pixels. They are fixed, so that the height is known before anything has loaded. */
export const METRICS = { bar: 44, line: 20, above: 12, below: 14, status: 62, border: 1 };
export const MIN_HEIGHT = 150;
export const MAX_HEIGHT = 20_000;

/** A final newline starts no line. */
export function lineCount(text: string): number {
  return text.replace(/\r?\n$/, '').split(/\r\n?|\n/).length;
}

export function heightFor(lines: number): number {
  const { bar, line, above, below, status, border } = METRICS;
  return clampHeight(2 * border + bar + above + lines * line + below + status);
}

export function clampHeight(height: number): number {
  return Math.min(Math.max(Math.ceil(height), MIN_HEIGHT), MAX_HEIGHT);
}

/** Reads attributes or query parameters. What is unknown gets the default, as in HTML. */
export function readLook(read: (name: string) => string | null): Look {
  const theme = THEMES.find((name) => name === read('theme')?.toLowerCase()) ?? 'auto';
  const readonly = read('readonly');
  return { theme, readonly: readonly !== null && readonly !== 'false' };
}

export function parseFrameMessage(data: unknown): FrameMessage | null {
  const { selfplay, type, height } = (data ?? {}) as Record<string, unknown>;
  if (selfplay !== 1) return null;
  if (type === 'ready') return { selfplay, type };
  return type === 'size' && Number.isFinite(height) ? { selfplay, type, height: height as number } : null;
}

export function parseHostMessage(data: unknown): Embedded | null {
  const { selfplay, type, text, dialect, theme, readonly } = (data ?? {}) as Record<string, unknown>;
  if (selfplay !== 1 || type !== 'show' || typeof text !== 'string') return null;
  return {
    text,
    dialect: isDialect(dialect) ? dialect : DEFAULT_DIALECT,
    theme: THEMES.find((name) => name === theme) ?? 'auto',
    readonly: readonly === true,
  };
}
