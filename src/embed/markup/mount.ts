/**
 * Shows something in a block's place without moving or changing the block, which React or Vue may be
 * about to hydrate or update. A wrapper gets a shadow root, which they do not see. A bare <pre> can
 * have none, so it gets a sibling.
 */
import { element, styleSheet } from '../dom';
import type { Fence } from './find-blocks';

export interface Mount {
  host: Element;
  root: ShadowRoot;
  showOriginal(isShown: boolean): void;
  /** Leaves the block as it was. */
  release(): void;
}

const SIBLING = 'selfplay-block';
const SIBLING_STYLES = styleSheet(
  `${SIBLING}{display:block}${SIBLING}[data-alone]+*{display:none!important}`,
);

/** A shadow root cannot be taken off, so it is used again. */
const roots = new WeakMap<Element, ShadowRoot>();

export function mount({ pre, wrapper }: Fence, content: Element): Mount {
  return wrapper && (roots.has(wrapper) || !wrapper.shadowRoot)
    ? mountInside(wrapper, content)
    : mountBefore(pre, content);
}

function mountInside(host: Element, content: Element): Mount {
  const root = roots.get(host) ?? host.attachShadow({ mode: 'open' });
  const slot = element('slot');
  roots.set(host, root);
  root.replaceChildren(content, slot);
  return {
    host,
    root,
    showOriginal: (isShown) => (slot.style.display = isShown ? '' : 'none'),
    release() {
      root.adoptedStyleSheets = [];
      root.replaceChildren(element('slot'));
    },
  };
}

function mountBefore(pre: Element, content: Element): Mount {
  const host = document.createElement(SIBLING);
  const root = host.attachShadow({ mode: 'open' });
  if (!document.adoptedStyleSheets.includes(SIBLING_STYLES)) document.adoptedStyleSheets.push(SIBLING_STYLES);
  root.append(content);
  pre.before(host);
  return {
    host,
    root,
    showOriginal: (isShown) => host.toggleAttribute('data-alone', !isShown),
    release: () => host.remove(),
  };
}

/** False once a script has moved the <pre> away from its sibling. */
export function stillFits({ host }: Mount, { pre, wrapper }: Fence): boolean {
  return host === wrapper || host.nextElementSibling === pre;
}
