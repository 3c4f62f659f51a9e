import { element } from './dom';

/** Strokes on a 16-pixel grid. The playground's icon set needs React. */
const ICONS = {
  run: 'M5 3.2v9.6L13 8z',
  stop: 'M4 4h8v8H4z',
  edit: 'M2.5 13.5l.8-3.3 7.7-7.7 2.5 2.5-7.7 7.7zM9.3 4.2l2.5 2.5',
  reset: 'M2.5 2.8v3.4h3.4M2.9 6.2a5.4 5.4 0 1 1-.1 3.2',
  undo: 'M13.5 2.8v3.4h-3.4M13.1 6.2a5.4 5.4 0 1 0 .1 3.2',
  open: 'M9.5 2.5h4v4M13.5 2.5L7.5 8.5M12 9.5v4H2.5V4h4',
  close: 'M4 4l8 8M12 4l-8 8',
  copy: 'M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3',
  done: 'M3 8.5l3.5 3.5L13 4.5',
};

export type IconName = keyof typeof ICONS;

const SVG = 'http://www.w3.org/2000/svg';

/** Gives a button or a link its icon and label. In a narrow frame only the icon shows. */
export function dress(control: HTMLElement, icon: IconName, label: string): void {
  if (control.title === label) return;
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS(SVG, tag));
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', ICONS[icon]);
  svg.append(path);
  control.title = label;
  control.replaceChildren(svg, element('span', { className: 'button-label' }, label));
}

export function button(variant: 'primary' | 'quiet' | 'outline', onclick: () => void): HTMLButtonElement {
  return element('button', { type: 'button', className: `button button-${variant}`, onclick });
}
