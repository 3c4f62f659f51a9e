/** From a draft to a translation: the edits are applied, and the result is formatted and checked. */
import type { CheckedProgram } from '../checker/result';
import { splitArchive } from '../snippet/archive';
import { indexLines, lineAt } from '../syntax/lines';
import type { ParsedSnippet } from '../syntax/parsed';
import { walk } from '../syntax/tree/walk';
import { align } from './alignment';
import type { Draft, DraftEdit, DraftNote } from './draft';
import type { Change, Note, Price, Range, Target, Translation } from './result';
import { checkText, errorsOf, type Tools } from './tools';

export function withLines(text: string, notes: DraftNote[]): Note[] {
  const index = indexLines(text);
  return notes
    .map(({ kind, code, message, from, to }) => ({
      kind,
      code,
      message,
      from,
      to,
      line: lineAt(index, from),
    }))
    .sort((a, b) => a.from - b.from);
}

function applied(source: string, edits: DraftEdit[]): { text: string; changes: Change[] } {
  const changes: Change[] = [];
  let text = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const { from, to, sentence, form } = edit;
    text += source.slice(done, from);
    const result = { from: text.length, to: text.length + edit.text.length };
    const last = changes.at(-1);
    if (last?.sentence === sentence && last.source.to === from) {
      last.source.to = to;
      last.result.to = result.to;
    } else {
      changes.push({ source: { from, to }, result, sentence, ...(form && { form }) });
    }
    text += edit.text;
    done = to;
  }
  return { text: text + source.slice(done), changes };
}

/** Files that are not part of the program, and the comments before the first marker, stay as they are. */
function formatted(text: string, { files }: ParsedSnippet, gofmt: Tools['gofmt']): string {
  let result = '';
  let done = 0;
  const parts = splitArchive(text);
  for (const { path, from, to } of parts) {
    const isProgram = files.some((file) => file.path === path && (file.from === 0) === (from === 0));
    if (!isProgram) continue;
    result += text.slice(done, from) + gofmt(text.slice(from, to));
    done = to;
  }
  return result + text.slice(done);
}

function sizeOf({ text, files }: ParsedSnippet): Omit<Price, 'guaranteesLost'> {
  const size = { lines: text.trimEnd().split('\n').length, typeParameters: 0, methods: 0 };
  for (const file of files) {
    walk(file, (node) => {
      if (node.kind === 'FuncDecl' && node.receiver !== null) size.methods++;
      if (node.kind !== 'FuncDecl' && node.kind !== 'TypeSpec') return;
      // `[C self]` takes no argument, so nothing has to carry it.
      for (const { names, type } of node.typeParams)
        if (type.kind !== 'Ident' || type.name !== 'self') size.typeParameters += names.length;
    });
  }
  return size;
}

function priceOf(source: ParsedSnippet, result: ParsedSnippet, guaranteesLost: string[]): Price {
  const [before, after] = [sizeOf(source), sizeOf(result)];
  return {
    lines: after.lines - before.lines,
    typeParameters: after.typeParameters - before.typeParameters,
    methods: after.methods - before.methods,
    guaranteesLost,
  };
}

/** The place in the source that an offset of the edited text came from. */
function sourceOf(changes: Change[], offset: number): Range {
  const change = changes.findLast(({ result }) => result.from <= offset);
  if (change !== undefined && offset < change.result.to) return change.source;
  const at = change === undefined ? offset : change.source.to + offset - change.result.to;
  return { from: at, to: at };
}

export async function finish(
  { snippet, dialect }: CheckedProgram,
  draft: Draft,
  to: Target,
  { library, gofmt }: Tools,
): Promise<Translation> {
  const notes = withLines(snippet.text, draft.notes);
  if (draft.edits.length === 0) {
    const price = priceOf(snippet, snippet, []);
    return {
      ok: true,
      to,
      text: snippet.text,
      dialect: to === 'go' ? to : dialect,
      changes: [],
      notes,
      price,
    };
  }
  const edited = applied(snippet.text, draft.edits);
  let text = edited.text;
  try {
    text = formatted(edited.text, snippet, gofmt);
  } catch (error) {
    // If the fault is in the text and not in the formatter, the check below refuses it.
    const message = `the translation is not formatted: ${(error as Error).message}`;
    notes.unshift({ kind: 'differs', code: 'unformatted', message, from: 0, to: 0, line: 1 });
  }
  const alignment = align(edited.text, text);
  const result = await checkText(text, draft.dialect, library);
  const [error] = errorsOf(result);
  if (error !== undefined) {
    const at = sourceOf(edited.changes, alignment.back(error.from));
    const message = `the translation of this would not compile: ${error.message}`;
    const refusal: DraftNote = { ...at, kind: 'refused', code: 'result-invalid', message };
    return { ok: false, to, notes: withLines(snippet.text, [...draft.notes, refusal]) };
  }
  return {
    ok: true,
    to,
    text,
    dialect: draft.dialect,
    changes: edited.changes.map((change) => ({ ...change, result: alignment.forward(change.result) })),
    notes,
    price: priceOf(snippet, result.snippet, draft.guaranteesLost),
  };
}
