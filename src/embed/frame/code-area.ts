import type { Analysis, Span } from '../../service/protocol';
import { offsetOfClick } from '../../ui/editor/caret';
import { decorate, type Line, type Piece } from '../../ui/editor/decorate';
import { lineCount } from '../../share/embed-contract';
import { element } from '../dom';
import { createIsland } from './island';
import { analysisOf, type Actions, type Engine, type FrameState, type Scroller } from './state';

export interface CodeArea extends Scroller {
  /** Null until the editor has taken the place of the drawn code. */
  editorHeight(): number | null;
  reveal(span: Span): void;
}

function drawPiece({ from, text, ...piece }: Piece): HTMLElement {
  const className = piece.kind === 'code' ? piece.className : `code-${piece.kind}`;
  const span = element('span', { className }, piece.kind === 'hint' ? `: ${text}` : text);
  Object.assign(span.dataset, { from, kind: piece.kind });
  return span;
}

function drawLine({ to, pieces }: Line, index: number): HTMLElement {
  const line = element('div', { className: 'code-line' });
  for (const piece of pieces) line.append(drawPiece(piece));
  // An empty line must be copied too.
  if (pieces.length === 0) line.append(element('br'));
  Object.assign(line.dataset, { line: index + 1, from: to });
  return line;
}

/** Monaco is as tall as its text, so in a frame of fixed height it cannot keep its own caret in view. */
function followCaret(area: HTMLElement): void {
  const caret = area.querySelector('.monaco-editor .cursor')?.getBoundingClientRect();
  if (!caret) return;
  const { top, bottom } = area.getBoundingClientRect();
  area.scrollTop += Math.min(caret.top - top, Math.max(0, caret.bottom - bottom));
}

export function createCodeArea(
  actions: Actions,
  engine: Engine,
  onMishap: (message: string) => void,
): CodeArea {
  const drawn = element('div', { className: 'editor embed-lines' });
  drawn.dataset.embedded = '';
  const content = element('div', { className: 'embed-editor' });
  const area = element(
    'div',
    { className: 'embed-code', tabIndex: 0, role: 'group', ariaLabel: 'Code' },
    drawn,
    content,
  );
  const editor = createIsland(
    engine.kind === 'live' ? () => engine.mountEditor(content) : null,
    actions,
    () => onMishap('The editor could not be loaded. Check your connection, and reload the page.'),
  );
  let shown: { text: string; analysis: Analysis | null } | null = null;

  drawn.onclick = (event) => {
    if (getSelection()?.type !== 'Range') actions.edit(offsetOfClick(event) ?? 0);
  };

  // Monaco paints its caret in the frame after the key press.
  area.addEventListener('keydown', () => requestAnimationFrame(() => setTimeout(followCaret, 0, area)), true);

  function draw(state: FrameState): void {
    const [{ text }, analysis] = [state.snippet, analysisOf(state)];
    area.classList.toggle('is-editable', engine.kind === 'live' && !state.readonly);
    if (shown?.text === text && shown.analysis === analysis) return;
    shown = { text, analysis };
    drawn.replaceChildren();
    decorate(text, analysis)
      .slice(0, lineCount(text))
      .forEach((line, index) => drawn.append(drawLine(line, index)));
  }

  // The editor takes over in one step, so that no empty frame is painted between.
  new MutationObserver((_, observer) => {
    observer.disconnect();
    drawn.remove();
    area.removeAttribute('tabindex');
  }).observe(content, { childList: true });

  return {
    element: area,
    content,
    editorHeight: () => (drawn.isConnected || !editor.loaded() ? null : content.offsetHeight),
    update(state) {
      if (!editor.loaded()) draw(state);
      editor.update(state, state.editAt !== null);
    },
    reveal(span) {
      editor.loaded()?.reveal(span);
      const lines = [...drawn.children] as HTMLElement[];
      const line = lines.find(({ dataset }) => Number(dataset.from) >= span.from) ?? lines.at(-1);
      for (const other of lines) other.classList.toggle('revealed', other === line);
      line?.scrollIntoView({ block: 'nearest' });
    },
  };
}
