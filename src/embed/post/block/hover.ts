/** What a name means, and what is wrong at a place: by pointer, by touch and by the arrow keys. */
import type { HoverBlock, Problem } from '../../../service/protocol';
import { decorate } from '../../../ui/editor/decorate';
import { element } from '../../dom';
import { spanOf } from './lines';
import { createPopup } from './popup';
import { drawProblem } from './problems';
import type { PostLink } from './state';

export interface HoverView {
  elements: HTMLElement[];
  hide(): void;
}

/** Long enough to cross a name without a box, and to reach the box without losing it. */
const REST_MS = 220;

function drawBlock(block: HoverBlock): HTMLElement {
  switch (block.kind) {
    case 'code': {
      const lines = decorate(block.text, null).map(({ pieces }) =>
        element(
          'div',
          {},
          ...pieces.map((piece) =>
            element('span', { className: piece.kind === 'code' ? piece.className : '' }, piece.text),
          ),
        ),
      );
      return element('pre', {}, ...lines);
    }
    case 'text':
      return element('p', {}, block.text);
    case 'link':
      return element(
        'p',
        {},
        element('a', { href: block.url, target: '_blank', rel: 'noopener' }, block.text),
      );
  }
}

export function createHover(area: HTMLElement, post: PostLink, problems: () => Problem[]): HoverView {
  const popup = createPopup('hover', 'below');
  popup.element.role = 'tooltip';
  const spoken = element('div', { className: 'unseen', role: 'status' });
  let current: HTMLElement | null = null;
  let resting = 0;

  function point(target: HTMLElement | null): void {
    clearTimeout(resting);
    current?.classList.remove('pointed');
    current = target;
    popup.hide();
  }

  async function show(target: HTMLElement | null, isStepping = false): Promise<void> {
    point(target);
    if (!target) return;
    if (isStepping) target.classList.add('pointed');
    const { from, to } = spanOf(target);
    const here = target.className.includes('squiggle')
      ? problems().filter((problem) => problem.from <= to && from <= problem.to)
      : [];
    const hover = await post.ask('hover', from).catch(() => null);
    if (current !== target) return;
    const content = [...here.map(drawProblem), ...(hover?.blocks.map(drawBlock) ?? [])];
    if (isStepping)
      spoken.textContent = content.map((part) => part.textContent).join('. ') || target.textContent;
    if (content.length === 0) return;
    target.classList.add('pointed');
    popup.show(() => target.getBoundingClientRect(), ...content);
  }

  /** A text area may lie over the code. */
  function targetAt({ clientX, clientY }: MouseEvent): HTMLElement | null {
    const found = (area.getRootNode() as ShadowRoot).elementsFromPoint(clientX, clientY);
    return found.find((part): part is HTMLElement => part.matches('.target')) ?? null;
  }

  let under: HTMLElement | null = null;
  function rest(target: HTMLElement | null): void {
    if (target === under) return;
    under = target;
    clearTimeout(resting);
    if (target !== current) resting = window.setTimeout(show, REST_MS, target);
  }

  function step(by: number): void {
    const targets = [...area.querySelectorAll<HTMLElement>('.target')];
    const at = current ? targets.indexOf(current) + by : Math.min(by, 0);
    const next = targets.at(at % targets.length);
    next?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    void show(next ?? null, true);
  }

  area.addEventListener(
    'pointermove',
    (event) => event.pointerType === 'touch' || rest(event.buttons ? null : targetAt(event)),
  );
  popup.element.onpointerenter = () => rest(current);
  for (const part of [area, popup.element])
    part.onpointerleave = ({ pointerType }) => pointerType === 'touch' || rest(null);
  area.addEventListener('click', (event) => {
    const isSelecting = getSelection()?.type === 'Range' || event.target instanceof HTMLTextAreaElement;
    void show(isSelecting ? null : targetAt(event));
  });
  area.addEventListener('keydown', (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.target !== area || !by || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey)
      return;
    event.preventDefault();
    // Some sites turn the page on these keys.
    event.stopPropagation();
    step(by);
  });

  const hide = (): void => point(null);
  area.addEventListener(
    'blur',
    ({ relatedTarget }) =>
      popup.element.matches(':hover') || popup.element.contains(relatedTarget as Node) || hide(),
  );
  popup.element.addEventListener('toggle', () => {
    if (!popup.isOpen()) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    addEventListener('keydown', ({ key }) => key === 'Escape' && hide(), options);
    addEventListener(
      'pointerdown',
      (event) => event.composedPath().includes(popup.element) || hide(),
      options,
    );
    popup.element.addEventListener('beforetoggle', () => listening.abort(), options);
  });
  return { elements: [popup.element, spoken], hide };
}
