/** Turns the code blocks that match into embeds, each a program of its own. */
import { findFences, optionOf, TAG, watchFences, type Fence } from '../markup/find-blocks';
import { mount, stillFits, type Mount } from '../markup/mount';
import { readCode } from '../markup/read-code';
import { styleSheet } from '../dom';
import { OPTIONS } from './playground-element';

/** The blocks of Docusaurus, VitePress and Expressive Code, whose scripts must find them in place. */
const SCRIPTED = '.theme-code-block *,div[class*=language-]>pre.shiki,.expressive-code *';

/** The wrapper stays, and its margins serve. */
const MOUNTED_STYLES = styleSheet(
  `:host(div){background:none!important;padding:0!important}:host(div)>${TAG}{margin:0}`,
);

/** Each tag takes the blocks that no earlier one has. */
const TAKEN = Symbol.for('selfplay.fence');

export function upgradeFencedBlocks(selector: string, defaults: DOMStringMap): void {
  const mounted = new Map<Element, { place: Mount; playground: Element }>();
  // What a script adds to a parsed page is that script's to move.
  let mayMove = true;

  function playgroundFor(fence: Fence): Element {
    const playground = document.createElement(TAG);
    for (const name of OPTIONS) {
      const value = optionOf(fence, name) ?? defaults[name];
      if (value !== undefined) playground.setAttribute(name, value);
    }
    return playground;
  }

  function wrap(fence: Fence): void {
    const playground = playgroundFor(fence);
    fence.whole.replaceWith(playground);
    playground.append(fence.whole);
  }

  function cover(fence: Fence): void {
    const playground = playgroundFor(fence);
    const place = mount(fence, playground);
    place.root.adoptedStyleSheets = [MOUNTED_STYLES];
    place.showOriginal(false);
    mounted.set(fence.pre, { place, playground });
    Reflect.set(fence.pre, TAKEN, true);
  }

  watchFences(() => {
    const fences = findFences(selector);
    for (const [pre, { place }] of mounted) {
      if (fences.some((fence) => fence.pre === pre && stillFits(place, fence))) continue;
      place.release();
      mounted.delete(pre);
      Reflect.deleteProperty(pre, TAKEN);
    }

    for (const fence of fences) {
      if (!(TAKEN in fence.pre) && !fence.pre.closest(TAG))
        (mayMove && !fence.pre.matches(SCRIPTED) ? wrap : cover)(fence);
      const playground = mounted.get(fence.pre)?.playground;
      // The element drops one leading newline.
      const text = playground && `\n${readCode(fence.pre).text}`;
      if (text && playground.textContent !== text) playground.textContent = text;
    }
    mayMove = document.readyState === 'loading';
  });
}
