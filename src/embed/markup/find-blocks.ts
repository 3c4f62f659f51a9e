/** Finds the code blocks of a page, as its generator wrote them. */
import { codeOf, LINE_NUMBERS } from './read-code';

export const TAG = 'self-playground';

/** What a generator puts beside the code, which an embed may take the place of. */
const TRIMMINGS = `${LINE_NUMBERS},selfplay-block,button,.copy,.lang,.expressive-code figcaption,script,style`;

/** What Hugo and Jekyll put around a block, with backgrounds and margins of the site's own. */
const SURROUNDS = 'div.highlight,figure.highlight,div.highlighter-rouge';

export interface Fence {
  /** What was selected, with its <pre> and all that Hugo or Jekyll put around it. */
  whole: Element;
  /** The <pre>, or whatever was selected if there is none. */
  pre: Element;
  /** The nearest <div> around it, if that holds this block alone. */
  wrapper: Element | null;
  /** The outermost element of the block inside the wrapper. */
  box: Element;
}

/** In the order of the page, each once. Those in a `<self-playground>` are its own business. */
export function findFences(selector: string): Fence[] {
  const fences = new Map<Element, Fence>();
  for (const match of document.querySelectorAll(selector)) {
    if (match.closest(TAG)) continue;
    const inner = match.closest('pre') ?? codeOf(match).closest('pre') ?? match;
    // Rouge puts a table of <pre> elements in another.
    const pre = inner.parentElement?.closest('pre') ?? inner;
    let whole = match.contains(pre) ? match : pre;
    for (let outer; (outer = whole.parentElement?.closest(SURROUNDS));) whole = outer;
    if (!fences.has(pre)) fences.set(pre, { whole, pre, ...wrappingOf(pre) });
  }
  return [...fences.values()];
}

function wrappingOf(pre: Element): Pick<Fence, 'wrapper' | 'box'> {
  let box = pre;
  for (let outer; (outer = box.parentElement) && outer !== document.body; box = outer) {
    if (![...outer.childNodes].every((node) => node === box || isTrimming(node))) break;
    if (outer.localName === 'div') return { wrapper: outer, box };
  }
  return { wrapper: null, box: pre };
}

function isTrimming(node: Node): boolean {
  const pending = [node];
  for (let next; (next = pending.pop());) {
    if (next instanceof Text && next.data.trim()) return false;
    if (!(next instanceof Element) || next.matches(TRIMMINGS)) continue;
    if (!next.matches('div,span,td,pre,code,link')) return false;
    for (const child of next.childNodes) pending.push(child);
  }
  return true;
}

/** An option that the author gave this block. A `data-theme` further out is the site's own business. */
export function optionOf({ pre, wrapper, whole }: Fence, name: string): string | null {
  const holder = codeOf(pre).closest(`[data-${name}]`);
  return holder && (whole.contains(holder) || wrapper === holder)
    ? holder.getAttribute(`data-${name}`)
    : null;
}

/** Calls back now, and before the next paint whenever a block comes, goes or changes. */
export function watchFences(onChange: () => void): void {
  const holdsBlock = (node: Node): boolean =>
    node instanceof Element && (node.matches('pre') || node.querySelector('pre') !== null);
  const matters = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
    Boolean((target instanceof Element ? target : target.parentElement)?.closest('pre')) ||
    [...addedNodes, ...removedNodes].some(holdsBlock);

  // If this throws, as for a selector that is none, it does so once.
  onChange();
  new MutationObserver((records) => {
    if (document.readyState === 'loading' || records.some(matters)) onChange();
  }).observe(document, { childList: true, characterData: true, subtree: true });
  document.addEventListener('DOMContentLoaded', onChange);
}
