/** embed-post.js, which embed.js loads for `data-post`, with its own `data-` options. */
import { startPage } from './page/page';

const { src, dataset } = document.currentScript as HTMLScriptElement;

// A router may run the script tag again.
const STARTED = Symbol.for('selfplay.post');
// Of what the blocks need, this came last to the browsers. In older ones the post stays as it was.
const isAble = CSS.supports('color', 'light-dark(red, red)') && 'popover' in HTMLElement.prototype;
if (isAble && !(STARTED in window)) {
  Reflect.set(window, STARTED, true);
  startPage(new URL('.', src).href, dataset);
}
