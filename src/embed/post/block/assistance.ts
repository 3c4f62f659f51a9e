/** Completion and signatures while the reader types. */
import type { Completion, Span, TextEdit } from '../../../service/protocol';
import { element } from '../../dom';
import { moved } from './document';
import { boxBefore } from './lines';
import { createPopup } from './popup';
import type { PostLink } from './state';

export interface Assistance {
  popups: HTMLElement[];
  typed(text: string): void;
  /** True if the key was taken. */
  press(event: KeyboardEvent): boolean;
}

const MOST_ITEMS = 50;

export function createAssistance(
  area: HTMLTextAreaElement,
  lines: HTMLElement,
  post: PostLink,
  apply: (edit: TextEdit) => void,
): Assistance {
  const [list, signature] = [createPopup('completions', 'below'), createPopup('hover', 'above')];
  Object.assign(list.element, { id: 'completions', role: 'listbox', ariaLabel: 'Completions' });
  area.ariaAutoComplete = 'list';
  area.setAttribute('aria-controls', list.element.id);
  let offer = { from: 0, to: 0, items: [] as Completion[] };
  let chosen = 0;
  /** An answer to an earlier key press is dropped. */
  let turn = 0;

  const shown = <T extends Span>(span: T): T => moved(span, -post.cut());

  function close(): void {
    turn++;
    list.hide();
    area.removeAttribute('aria-activedescendant');
  }

  function choose(index: number): void {
    chosen = (index + offer.items.length) % offer.items.length;
    const options = [...list.element.children];
    options.forEach((option, at) => (option.ariaSelected = String(at === chosen)));
    options[chosen].scrollIntoView({ block: 'nearest' });
    area.setAttribute('aria-activedescendant', options[chosen].id);
  }

  function accept({ insertText, extraEdits }: Completion): void {
    const word = { from: offer.from, to: offer.to, text: insertText };
    const imports = extraEdits
      .map(shown)
      .filter(({ from, to }) => from >= 0 && to <= word.from)
      .sort((a, b) => b.from - a.from);
    for (const edit of [word, ...imports]) apply(edit);
    const caret = imports.reduce(
      (sum, { from, to, text }) => sum + text.length - (to - from),
      word.from + insertText.length,
    );
    area.setSelectionRange(caret, caret);
    close();
  }

  function drawOption(item: Completion, index: number): HTMLElement {
    return element(
      'div',
      { id: `completion-${index}`, role: 'option', onclick: () => accept(item) },
      element('span', {}, item.label),
      element('span', { className: 'detail' }, item.detail),
    );
  }

  async function complete(): Promise<void> {
    const [caret, asked] = [area.selectionStart, ++turn];
    const answer = await post.ask('complete', caret).catch(() => null);
    const found = answer && shown(answer);
    if (asked !== turn) return;
    const word = area.value.slice(found?.from ?? caret, caret);
    const items = (found?.items ?? []).filter(({ label }) =>
      label.toLowerCase().startsWith(word.toLowerCase()),
    );
    // After a whole word, Enter starts a line.
    if (!found || items.length === 0 || items.some(({ label }) => label === word)) return close();
    offer = { from: found.from, to: found.to, items: items.slice(0, MOST_ITEMS) };
    list.show(() => boxBefore(lines, Math.min(found.from + 1, caret)), ...offer.items.map(drawOption));
    choose(0);
  }

  async function showSignature(): Promise<void> {
    const [caret, text] = [area.selectionStart, area.value];
    const help = await post.ask('signature', caret).catch(() => null);
    if (area.value !== text || !area.matches(':focus')) return;
    if (!help) return signature.hide();
    const { label } = help;
    const { from, to } = help.parameters[help.activeParameter] ?? { from: 0, to: 0 };
    const drawn = element(
      'pre',
      {},
      label.slice(0, from),
      element('b', {}, label.slice(from, to)),
      label.slice(to),
    );
    signature.show(() => boxBefore(lines, caret), drawn);
  }

  function closeBoth(): void {
    close();
    signature.hide();
  }
  area.addEventListener('blur', closeBoth);
  area.addEventListener('pointerdown', closeBoth);
  // The text area keeps the focus.
  list.element.onmousedown = (event) => event.preventDefault();

  return {
    popups: [list.element, signature.element],
    typed(text) {
      const inName = /(\.|(?<![\p{L}\p{Nd}_])[\p{L}_][\p{L}\p{Nd}_]*)$/u.test(
        area.value.slice(0, area.selectionStart).slice(-200),
      );
      if (inName && (text !== '' || list.isOpen())) void complete();
      else close();
      if (signature.isOpen() || text === '(' || text === ',') void showSignature();
    },
    press({ key, ctrlKey, metaKey }) {
      const isOpen = list.isOpen();
      if (key === ' ' && ctrlKey) void complete();
      else if (key === 'Escape' && (isOpen || signature.isOpen())) closeBoth();
      else if (isOpen && key === 'ArrowDown') choose(chosen + 1);
      else if (isOpen && key === 'ArrowUp') choose(chosen - 1);
      else if (isOpen && (key === 'Tab' || (key === 'Enter' && !ctrlKey && !metaKey))) {
        // The list may be a key press behind the text.
        offer.to = Math.max(offer.to, area.selectionStart);
        accept(offer.items[chosen]);
      } else {
        if (/^(Arrow|Home|End|Page|Enter)/.test(key)) closeBoth();
        return false;
      }
      return true;
    },
  };
}
