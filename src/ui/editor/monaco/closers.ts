/**
 * A bracket or quote that the editor closed is not doubled when the typist closes it too. Monaco
 * sees to that only within a line, and not after a backslash, so its own overtyping is off.
 */
import { editor, Range, type IDisposable, type Position } from 'monaco-editor/editor';
import { highlight } from '../../../syntax/highlight';
import { rangeOf, spanOf } from './spans';

type Typable = editor.IStandaloneCodeEditor & { onDidType(listener: (text: string) => void): IDisposable };

const PAIRS = ['()', '[]', '{}', '""', "''", '``'];

/** Whether the last character closes the bracket or quote that the text starts with. */
function closesFirst(text: string): boolean {
  // An open literal takes in what follows it, and a closed one does not.
  const literals = highlight(`${text} `).filter(({ kind }) => kind === 'string' || kind === 'comment');
  if (literals[0]?.from === 0) return literals[0].to === text.length;
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    if (!literals.some(({ from, to }) => from <= index && index < to))
      depth += '([{'.includes(bracket) ? 1 : -1;
  }
  return depth <= 0;
}

export function typeOverClosers(codeEditor: editor.IStandaloneCodeEditor): IDisposable[] {
  /** Each runs from an opener to the closer that the editor added, for as long as a caret stays within. */
  const pairs = codeEditor.createDecorationsCollection();
  const options = { stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges };
  const keep = (ranges: Range[]): void => void pairs.set(ranges.map((range) => ({ range, options })));
  const carets = (): Position[] => codeEditor.getSelections()!.map((selection) => selection.getPosition());
  const textAround = (model: editor.ITextModel, offset: number): string =>
    model.getValueInRange(rangeOf(model, { from: offset - 1, to: offset + 1 }));
  /** The `()` that a completion has just put in. */
  let call: { from: number; versionId: number } | null = null;
  let addedPair = false;

  function trackNewPairs(model: editor.ITextModel): void {
    const fresh = carets()
      .map((caret) => model.getOffsetAt(caret))
      .filter((at) => PAIRS.includes(textAround(model, at)));
    keep([...pairs.getRanges(), ...fresh.map((at) => rangeOf(model, { from: at - 1, to: at + 1 }))]);
  }

  /** `Println(` typed after a completed `Println()` means that very parenthesis. */
  function enterCall(model: editor.ITextModel, from: number): void {
    const range = rangeOf(model, { from, to: from + '(())'.length });
    if (!['(())', '()()'].includes(model.getValueInRange(range))) return;
    keep(pairs.getRanges().filter((pair) => !range.containsRange(pair)));
    codeEditor.executeEdits('selfplay', [{ range, text: '()' }]);
    codeEditor.setPosition(model.getPositionAt(from + 1));
    trackNewPairs(model);
  }

  function dropDoubles(model: editor.ITextModel, typed: string): void {
    const doubles = carets().flatMap((caret) => {
      const pair = pairs.getRanges().findLast((range) => {
        const rest = Range.fromPositions(caret, range.getEndPosition());
        return range.containsPosition(caret) && model.getValueInRange(rest).trimStart() === typed;
      });
      const isClosed =
        pair && closesFirst(model.getValueInRange(Range.fromPositions(pair.getStartPosition(), caret)));
      return isClosed ? [{ range: Range.fromPositions(caret, pair.getEndPosition()), text: '' }] : [];
    });
    if (doubles.length > 0) codeEditor.executeEdits('selfplay', doubles, codeEditor.getSelections()!);
  }

  return [
    codeEditor.onDidChangeModelContent(({ changes, versionId, isUndoing, isRedoing }) => {
      const [{ text, rangeOffset }] = changes;
      addedPair = !isUndoing && !isRedoing && PAIRS.includes(text.trimStart().slice(-2));
      if (addedPair && /^\w+\(\)$/.test(text)) call = { from: rangeOffset + text.length - 2, versionId };
    }),
    codeEditor.onDidChangeCursorPosition(() => {
      const model = codeEditor.getModel()!;
      if (addedPair) trackNewPairs(model);
      addedPair = false;
      const offsets = carets().map((caret) => model.getOffsetAt(caret));
      const holdsCaret = (range: Range): boolean => {
        const { from, to } = spanOf(model, range);
        return offsets.some((offset) => from < offset && offset < to);
      };
      if (pairs.length > 0) keep(pairs.getRanges().filter(holdsCaret));
    }),
    (codeEditor as Typable).onDidType((typed) => {
      const model = codeEditor.getModel()!;
      if (typed === '(' && call?.versionId === model.getVersionId() - 1) enterCall(model, call.from);
      else if (PAIRS.some((pair) => pair[1] === typed)) dropDoubles(model, typed);
    }),
  ];
}
