/** A transparent text area over the drawn code, so that a block keeps its look and size while it is edited. */
import type { TextEdit } from '../../../service/protocol';
import { lineStart } from '../../../syntax/lines';
import { element } from '../../dom';
import { createAssistance } from './assistance';
import type { Actions, PostLink, View } from './state';

export interface Editor extends View {
  element: HTMLTextAreaElement;
  popups: HTMLElement[];
}

export function createEditor(lines: HTMLElement, actions: Actions, post: PostLink): Editor {
  const area = element('textarea', {
    ariaLabel: 'Go code',
    ariaDescription: 'Escape ends editing.',
    spellcheck: false,
    autocapitalize: 'off',
    autocomplete: 'off',
  });
  area.setAttribute('autocorrect', 'off');

  function apply({ from, to, text }: TextEdit): void {
    area.setSelectionRange(from, to);
    // No other way to insert text keeps a text area's undo history.
    document.execCommand('insertText', false, text);
  }

  function type(text: string): void {
    apply({ from: area.selectionStart, to: area.selectionEnd, text });
  }

  /** True if the key was ours. */
  function press({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
    const { value, selectionStart: caret, selectionEnd } = area;
    const before = value.slice(lineStart(value, caret), caret);
    const indentation = /^[\t ]*/.exec(before)![0];
    // Some generators turn tabs into spaces.
    const level = /^(\t| +)(?=\S)/m.exec(value)?.[1] ?? '\t';
    if (key === 'Escape') actions.toggleEditing();
    else if (key === 'Enter' && !ctrlKey && !metaKey)
      type(`\n${indentation}${/[{(]$/.test(before) ? level : ''}`);
    else if (key === 'Tab' && !shiftKey && caret === selectionEnd) type(level);
    else if (key === '}' && before === indentation && before.endsWith(level))
      apply({ from: caret - level.length, to: selectionEnd, text: key });
    else return false;
    return true;
  }

  const assistance = createAssistance(area, lines, post, apply);
  area.oninput = (event) => {
    actions.setText(area.value);
    assistance.typed((event as InputEvent).data ?? '');
  };
  area.onkeydown = (event) => {
    if (!event.isComposing && (assistance.press(event) || press(event))) event.preventDefault();
  };
  // The drawn lines have grown by the next frame, and the block scrolls in its place.
  area.onscroll = () => area.scrollTo(0, 0);

  return {
    element: area,
    popups: assistance.popups,
    update({ isEditing }, { text }) {
      area.hidden = !isEditing;
      if (!isEditing || area.value === text) return;
      area.value = text;
      area.setSelectionRange(0, 0);
    },
  };
}
