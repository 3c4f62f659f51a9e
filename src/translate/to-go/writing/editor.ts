/** Edits that may nest, as those of a chain of calls do. */
import type { Span } from '../../../syntax/tree/ast';
import type { DraftEdit } from '../../draft';
import { contains } from '../analysis/source';

export type Reason = Pick<DraftEdit, 'sentence' | 'form'>;

interface Edit extends DraftEdit {
  /** The text that it belongs to, and is copied or removed with. */
  owner: Span;
  /** Among the insertions at one offset. */
  rank: [number, number, number];
}

export interface Editor {
  replace(span: Span, text: string, reason: Reason): void;
  /** Removes text that has been inserted elsewhere, so the names in it are still used. */
  move(span: Span, reason: Reason): void;
  /** Of two wraps of the same text, the first is the outer one. */
  wrap(span: Span, before: string, after: string, reason: Reason): void;
  /** Between the wraps that end at the offset and those that start there. */
  insert(at: number, text: string, reason: Reason): void;
  /** As edited so far. */
  textOf(span: Span): string;
  /** The text as `edit` would leave it, which is then undone. */
  trial(span: Span, edit: () => void): string;
  isReplaced(span: Span): boolean;
  edits(): DraftEdit[];
}

function inOrder(a: Edit, b: Edit): number {
  return (
    a.from - b.from || a.to - b.to || a.rank[0] - b.rank[0] || a.rank[1] - b.rank[1] || a.rank[2] - b.rank[2]
  );
}

/** Without the edits inside text that is replaced. */
function surviving(edits: Edit[]): Edit[] {
  const replaced = edits.filter(({ from, to }) => from < to);
  return edits
    .filter((edit) => {
      const swallows = (other: Edit): boolean =>
        edit.owner.from < edit.owner.to
          ? contains(other, edit.owner)
          : other.from < edit.from && edit.to < other.to;
      return !replaced.some((other) => other !== edit && swallows(other));
    })
    .sort(inOrder);
}

export function createEditor(source: string): Editor {
  const all: Edit[] = [];
  const moved = new Set<Span>();
  function add({ from, to }: Span, text: string, reason: Reason, owner: Span, rank: Edit['rank']): void {
    if (from < to || text !== '') all.push({ from, to, text, ...reason, owner, rank });
  }
  const point = (at: number): Span => ({ from: at, to: at });

  function textOf(span: Span): string {
    let text = '';
    let done = span.from;
    for (const edit of surviving(all.filter(({ owner }) => contains(span, owner)))) {
      text += source.slice(done, edit.from) + edit.text;
      done = edit.to;
    }
    return text + source.slice(done, span.to);
  }

  return {
    replace: (span, text, reason) => add(span, text, reason, span, [1, 0, all.length]),
    move(span, reason) {
      moved.add(span);
      add(span, '', reason, span, [1, 0, all.length]);
    },
    wrap(span, before, after, reason) {
      const length = span.to - span.from;
      add(point(span.from), before, reason, span, [2, -length, all.length]);
      add(point(span.to), after, reason, span, [0, length, -all.length]);
    },
    insert: (at, text, reason) => add(point(at), text, reason, point(at), [1, 0, all.length]),
    textOf,
    trial(span, edit) {
      const count = all.length;
      edit();
      const text = textOf(span);
      all.length = count;
      return text;
    },
    isReplaced: (span) => all.some((edit) => contains(edit, span) && !moved.has(edit.owner)),
    edits: () =>
      surviving(all).map(({ from, to, text, sentence, form }) => ({ from, to, text, sentence, form })),
  };
}

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The one-character token that comes next, past spaces and comments. */
export function nextToken(text: string, offset: number): Span {
  TRIVIA.lastIndex = offset;
  const from = offset + TRIVIA.exec(text)![0].length;
  return { from, to: from + 1 };
}

const REST_OF_LINE = /[ \t]*(?:\/\/.*)?(?=\r?\n|$)/y;

/** The end of the line, if only a comment is left on it; otherwise the offset itself. */
export function pastComment(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return offset + (REST_OF_LINE.exec(text)?.[0].length ?? 0);
}
