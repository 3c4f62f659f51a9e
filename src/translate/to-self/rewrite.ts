/** A proposed change of the text, and how several become one list of edits. */
import { lineEnd, lineStart } from '../../syntax/lines';
import type { Expr, FieldGroup, Span } from '../../syntax/tree/ast';
import type { DraftEdit, DraftNote } from '../draft';
import { isWithin, type Survey } from './survey';

export interface Rewrite {
  edits: DraftEdit[];
  /**
   * Type arguments and the names of type parameters that go, each with its sentence. They are kept
   * apart from the edits because what becomes of commas and brackets depends on all of them.
   */
  drops: Map<Expr, string>;
}

/** Why something cannot be rewritten. The reason completes "… stays as it is: ". */
export interface Obstacle {
  at: Span;
  code: string;
  reason: string;
}

export function newRewrite(): Rewrite {
  return { edits: [], drops: new Map() };
}

export function replace({ from, to }: Span, text: string, sentence: string): DraftEdit {
  return { from, to, text, sentence };
}

export function refusal(subject: string, { at, code, reason }: Obstacle): DraftNote {
  return {
    kind: 'refused',
    code,
    from: at.from,
    to: at.to,
    message: `\`${subject}\` stays as it is: ${reason}.`,
  };
}

/** Removes a declaration with its comments, and its lines if it has them to itself. */
export function removeDeclaration(text: string, span: Span, sentence: string): DraftEdit {
  const [start, end] = [lineStart(text, span.from), lineEnd(text, span.to)];
  const isAlone = text.slice(start, span.from).trim() === '' && /^\s*(\/\/|$)/.test(text.slice(span.to, end));
  if (!isAlone) {
    const separator = /^[ \t]*;?/.exec(text.slice(span.to, end))![0];
    return replace({ from: span.from, to: span.to + separator.length }, '', sentence);
  }
  let from = start;
  while (from > 0 && /^\s*\/\//.test(text.slice(lineStart(text, from - 1), from)))
    from = lineStart(text, from - 1);
  return replace({ from, to: Math.min(end + 1, text.length) }, '', sentence);
}

/** Some of the items stay. */
function thinOut<Item extends Span>(
  items: Item[],
  sentenceOf: (item: Item) => string | undefined,
): DraftEdit[] {
  const lastKept = items.findLastIndex((item) => sentenceOf(item) === undefined);
  return items.flatMap((item, i) => {
    const sentence = sentenceOf(item);
    if (sentence === undefined) return [];
    const span =
      i < lastKept ? { from: item.from, to: items[i + 1].from } : { from: items[i - 1].to, to: item.to };
    return [replace(span, '', sentence)];
  });
}

function dropParameters(
  text: string,
  name: Span,
  groups: FieldGroup[],
  drops: Rewrite['drops'],
): DraftEdit[] {
  const whole = ({ names }: FieldGroup): string | undefined =>
    names.every((param) => drops.has(param)) ? drops.get(names[0]) : undefined;
  if (groups.length > 0 && groups.every(whole)) {
    return [replace({ from: name.to, to: text.indexOf(']', groups.at(-1)!.to) + 1 }, '', whole(groups[0])!)];
  }
  const partly = groups.filter((group) => !whole(group));
  return [
    ...thinOut(groups, whole),
    ...partly.flatMap(({ names }) => thinOut(names, (item) => drops.get(item))),
  ];
}

/** In the order of the text. An edit inside the text that another replaces is left out. */
export function editsOf(survey: Survey, rewrites: Rewrite[]): DraftEdit[] {
  const drops = new Map(rewrites.flatMap((rewrite) => [...rewrite.drops]));
  const edits = rewrites.flatMap((rewrite) => rewrite.edits);
  for (const { base, indices, to } of survey.all('Index')) {
    if (!indices.every((item) => drops.has(item))) edits.push(...thinOut(indices, (item) => drops.get(item)));
    else edits.push(replace({ from: base.to, to }, '', drops.get(indices[0])!));
  }
  for (const { name, typeParams } of [...survey.all('TypeSpec'), ...survey.all('FuncDecl')]) {
    edits.push(...dropParameters(survey.text, name, typeParams, drops));
  }
  const isInsertion = ({ from, to }: Span): number => Number(from === to);
  edits.sort((a, b) => a.from - b.from || isInsertion(b) - isInsertion(a) || b.to - a.to);
  const kept: DraftEdit[] = [];
  for (const edit of edits) {
    const last = kept.at(-1);
    if (last === undefined || edit.from >= last.to || !isWithin(edit, last)) kept.push(edit);
  }
  return kept;
}
