/** The list of a block's problems, which opens below it. */
import type { Problem } from '../../../service/protocol';
import { indexLines, lineAt } from '../../../syntax/lines';
import { element } from '../../dom';
import type { Version } from './document';
import type { BlockState, View } from './state';

/** The list moves the page, so it waits until the reader stops typing. */
const PAUSE_MS = 600;

export function drawProblem({ severity, message, notes }: Problem): HTMLElement {
  return element(
    'div',
    { className: `problem ${severity}` },
    element('pre', {}, message),
    ...notes.map((note) => element('p', {}, note)),
  );
}

function drawItems({ analysis, failure, source, edits }: BlockState, { text }: Version): HTMLElement[] {
  const note = (words: string): HTMLElement[] => [element('li', {}, element('p', {}, words))];
  if (failure) return note(failure);
  if (edits && analysis?.kind === 'not-go') return note('This no longer reads as Go, so it is not checked.');
  const lines = indexLines(text);
  return (analysis?.problems ?? []).map((problem) => {
    const place =
      problem.from < 0 ? 'Set-up' : `Line ${lineAt(lines, problem.from) + (source.firstNumber ?? 1) - 1}`;
    return element('li', {}, element('span', { className: 'place' }, place), drawProblem(problem));
  });
}

export function createProblems(): View {
  const list = element('ul', { className: 'problems', ariaLabel: 'Problems', ariaLive: 'polite' });
  let pause = 0;
  function draw(state: BlockState, version: Version): void {
    const items = state.listsProblems || state.isEditing ? drawItems(state, version) : [];
    // A screen reader would say it all again.
    if (items.map((item) => item.textContent).join('') !== list.textContent) list.replaceChildren(...items);
  }
  return {
    element: list,
    update(state, version) {
      clearTimeout(pause);
      if (state.isEditing) pause = window.setTimeout(draw, PAUSE_MS, state, version);
      else draw(state, version);
    },
  };
}
