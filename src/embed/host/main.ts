/** embed.js, the script that a post includes. It is a classic script, so it needs no CORS headers. */
import { FRAME_PAGE } from '../../share/embed-contract';
import { POST_SCRIPT } from '../post/protocol';
import { element } from '../dom';
import { TAG } from '../markup/find-blocks';
import { upgradeFencedBlocks } from './fenced-blocks';
import { definePlayground } from './playground-element';

const { src, nonce, dataset } = document.currentScript as HTMLScriptElement;

function loadPostScript(): void {
  const script = element('script', { src: new URL(POST_SCRIPT, src).href, nonce });
  Object.assign(script.dataset, dataset);
  // From the <head>, this keeps set-up lines from being painted before they are hidden.
  script.setAttribute('blocking', 'render');
  document.head.append(script);
  // A framework may compare the <head> with its own.
  script.onload = () => script.remove();
}

// A post may hold one script tag for each embed.
if (!customElements.get(TAG)) definePlayground(new URL(FRAME_PAGE, src));
if (dataset.post !== undefined) loadPostScript();
else if (dataset.selector) upgradeFencedBlocks(dataset.selector, dataset);
