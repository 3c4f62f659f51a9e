/** embed.js, the script that a post includes. It is a classic script, so it needs no CORS headers. */
import { FRAME_PAGE } from '../../share/embed-contract';
import { upgradeFencedBlocks } from './fenced-blocks';
import { definePlayground, TAG } from './playground-element';

const script = document.currentScript as HTMLScriptElement;

// A post may hold one script tag for each embed.
if (!customElements.get(TAG)) definePlayground(new URL(FRAME_PAGE, script.src));
if (script.dataset.selector) upgradeFencedBlocks(script.dataset.selector, script.dataset);
