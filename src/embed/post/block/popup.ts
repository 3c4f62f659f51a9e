/** A box beside a place in the code. It lies in the browser's top layer, where nothing can cut it off. */
import { element } from '../../dom';

export interface Popup {
  element: HTMLElement;
  show(place: () => DOMRect, ...content: HTMLElement[]): void;
  hide(): void;
  isOpen(): boolean;
}

const GAP = 5;
const MARGIN = 8;

export function createPopup(className: string, prefers: 'above' | 'below'): Popup {
  const box = element('div', { className: `popup ${className}`, popover: 'manual' });
  let opened: AbortController | null = null;

  function position(place: DOMRect): void {
    const view = visualViewport!;
    const [top, left] = [view.offsetTop + MARGIN, view.offsetLeft + MARGIN];
    const [bottom, width] = [top + view.height - 2 * MARGIN, view.width - 2 * MARGIN];
    if (place.bottom < top - MARGIN || place.top > bottom + MARGIN || place.height === 0) return hide();
    const room = { above: place.top - GAP - top, below: bottom - place.bottom - GAP };
    Object.assign(box.style, { left: '0', maxWidth: `min(36em, ${width}px)`, maxHeight: '' });
    const fits = box.offsetHeight <= room[prefers];
    const side = fits ? prefers : room.above > room.below ? 'above' : 'below';
    if (box.offsetHeight > room[side]) box.style.maxHeight = `${room[side]}px`;
    box.style.top = `${side === 'above' ? place.top - GAP - box.offsetHeight : place.bottom + GAP}px`;
    box.style.left = `${Math.max(left, Math.min(place.left - 12, left + width - box.offsetWidth))}px`;
  }

  function hide(): void {
    opened?.abort();
    opened = null;
    if (box.matches(':popover-open')) box.hidePopover();
  }

  return {
    element: box,
    hide,
    isOpen: () => opened !== null,
    show(place, ...content) {
      if (!box.isConnected) return;
      opened?.abort();
      opened = new AbortController();
      box.replaceChildren(...content);
      if (!box.matches(':popover-open')) box.showPopover();
      const options = { signal: opened.signal, capture: true, passive: true };
      const follow = ({ target }: Event): unknown => target === box || position(place());
      // Scrolling inside a shadow root is not heard outside it.
      for (const scope of [window, box.getRootNode()]) scope.addEventListener('scroll', follow, options);
      addEventListener('resize', follow, options);
      position(place());
    },
  };
}
