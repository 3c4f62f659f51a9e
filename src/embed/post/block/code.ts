/** The part of a block that holds its code, with hover and the editor. */
import { element } from '../../dom';
import { createEditor } from './editor';
import { createHover } from './hover';
import { drawLines } from './lines';
import type { Actions, BlockState, PostLink, View } from './state';

export interface Code extends View {
  /** What scrolls, and takes the focus while the reader is not editing. */
  area: HTMLElement;
  focus(): void;
  select(): void;
}

export function createCode(actions: Actions, post: PostLink): Code {
  let shown: (BlockState & { text: string }) | null = null;
  const title = element('div', { className: 'title' });
  const lines = element('div', { className: 'lines' });
  const editor = createEditor(lines, actions, post);
  const area = element(
    'div',
    {
      className: 'area',
      role: 'group',
      ariaLabel: 'Go code',
      ariaDescription: 'The left and right arrows explain its names.',
    },
    element('div', { className: 'sheet' }, lines, editor.element),
  );
  const hover = createHover(area, post, () => shown?.analysis?.problems ?? []);

  return {
    element: element('div', { className: 'code-part' }, title, area, ...hover.elements, ...editor.popups),
    area,
    focus: () => (shown?.isEditing ? editor.element : area).focus({ preventScroll: true }),
    select: () => getSelection()?.selectAllChildren(lines),
    update(state, version) {
      const next = { ...state, text: version.text };
      const isSame = (['text', 'analysis', 'appearance', 'isEditing'] as const).every(
        (key) => shown?.[key] === next[key],
      );
      shown = next;
      if (isSame) return;
      hover.hide();
      title.textContent = state.source.title;
      title.hidden = state.source.title === '';
      area.tabIndex = state.isEditing ? -1 : 0;
      lines.ariaHidden = String(state.isEditing);
      const drawn = drawLines(state, version);
      area.style.setProperty('--lines', String(drawn.length));
      lines.replaceChildren(...drawn);
      editor.update(state, version);
    },
  };
}
