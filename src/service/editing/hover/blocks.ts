/** The parts that a hover is made of. */
import type { CheckedProgram } from '../../../checker/result';
import type { Package } from '../../../types/entity';
import type { Qualifier } from '../../../types/print';
import type { HoverBlock } from '../../protocol';

/** Longer lists are for the matrix and for pkg.go.dev. */
const MAX_LISTED = 12;

export interface Reader {
  program: CheckedProgram;
  home: Package | null;
  qualifier: Qualifier;
}

export function code(text: string): HoverBlock {
  return { kind: 'code', text };
}

export function paragraph(text: string): HoverBlock {
  return { kind: 'text', text };
}

export function abridged(items: string[], more: (count: number) => string): string[] {
  return items.length > MAX_LISTED + 1
    ? [...items.slice(0, MAX_LISTED), more(items.length - MAX_LISTED)]
    : items;
}

export function listing(names: string[]): string {
  return abridged(names, (count) => `and ${count} more`).join(', ');
}
