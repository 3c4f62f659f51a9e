import { DEFAULT_DIALECT, isDialect } from '../../dialects';
import {
  clampHeight,
  FRAME_TITLE,
  heightFor,
  lineCount,
  METRICS,
  parseFrameMessage,
  readLook,
  type HostMessage,
  type Look,
  type Theme,
} from '../../share/embed-contract';
import { element, styleSheet } from '../dom';
import { TAG } from '../markup/find-blocks';
import { readCode } from '../markup/read-code';
import { hasPageChosen, isPageDark, watchColours } from '../markup/scheme';

export const OPTIONS = ['dialect', 'theme', 'readonly', 'height'];

/** How near the screen an embed starts to load. */
const NEAR = '600px';

// `all: initial` keeps out what the post's styles would pass down.
const STYLES = `
:host { display: block; margin: 1em 0 }
:host([hidden]) { display: none }
div { all: initial; display: block; position: relative; direction: ltr; visibility: inherit }
pre, iframe {
  position: absolute; inset: 0; box-sizing: border-box; width: 100%; height: 100%; margin: 0;
  border: 0; border-radius: 10px;
}
iframe[inert] { opacity: 0 }
pre {
  padding: ${METRICS.bar + METRICS.above}px 16px 0 54px; overflow: auto; tab-size: 4;
  border: 1px solid #8884; background: Canvas; color: CanvasText;
  font: 13px/${METRICS.line}px ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace;
}`;

export function definePlayground(framePage: URL): void {
  const sheet = styleSheet(STYLES);
  const recolourers = new Set<() => void>();
  watchColours(() => recolourers.forEach((recolour) => recolour()));

  class Playground extends HTMLElement {
    static observedAttributes = OPTIONS;

    /** Shown until the frame has the code, and for good if the frame cannot load. */
    #plain = element('pre', { tabIndex: 0 });
    #frame = element('iframe', { title: FRAME_TITLE, inert: true });
    #box = element('div', {}, this.#plain);
    #text = '';
    #theme: Theme = 'auto';
    #wantedHeight: number | null = null;
    /** Where messages go, once the frame listens. */
    #frameOrigin: string | null = null;
    #nearness = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.#load(),
      {
        rootMargin: NEAR,
      },
    );

    constructor() {
      super();
      const shadow = this.attachShadow({ mode: 'open' });
      shadow.adoptedStyleSheets = [sheet];
      shadow.append(this.#box);
      // The parser adds the children after it has made the element.
      new MutationObserver(() => this.#update()).observe(this, {
        childList: true,
        characterData: true,
        subtree: true,
      });
    }

    connectedCallback(): void {
      addEventListener('message', this.#onMessage);
      recolourers.add(this.#recolour);
      this.#nearness.observe(this);
      this.#update();
    }

    disconnectedCallback(): void {
      removeEventListener('message', this.#onMessage);
      recolourers.delete(this.#recolour);
      this.#nearness.disconnect();
      this.#frameOrigin = null;
    }

    attributeChangedCallback(): void {
      this.#update();
    }

    #load(): void {
      this.#nearness.disconnect();
      if (this.#frame.src) return;
      this.#frame.src = framePage.href;
      this.#box.append(this.#frame);
    }

    /** What stays `auto` is left to the reader's system. */
    #look(): Look {
      const look = readLook((name) => this.getAttribute(name));
      if (look.theme !== 'auto' || !hasPageChosen()) return look;
      return { ...look, theme: isPageDark(this) ? 'dark' : 'light' };
    }

    #recolour = (): void => {
      if (this.#look().theme !== this.#theme) this.#update();
    };

    #update(): void {
      const look = this.#look();
      this.#theme = look.theme;
      const dialect = this.getAttribute('dialect')?.toLowerCase();
      const { text } = readCode(this);

      this.#plain.textContent = this.#text = text;
      this.#box.style.colorScheme = look.theme === 'auto' ? 'light dark' : look.theme;
      this.#resize();
      if (this.#frameOrigin === null) return;
      const message: HostMessage = {
        selfplay: 1,
        type: 'show',
        text,
        dialect: isDialect(dialect) ? dialect : DEFAULT_DIALECT,
        ...look,
      };
      this.#frame.contentWindow?.postMessage(message, this.#frameOrigin);
    }

    #resize(): void {
      const fixed = /^(\d+)(px)?$/.exec(this.getAttribute('height') ?? '');
      const height = fixed ? Number(fixed[1]) : (this.#wantedHeight ?? heightFor(lineCount(this.#text)));
      this.#box.style.height = `${clampHeight(height)}px`;
    }

    #onMessage = ({ source, origin, data }: MessageEvent): void => {
      // Inside a sandboxed post the frame has no origin.
      const isFromFrame =
        source && source === this.#frame.contentWindow && [framePage.origin, 'null'].includes(origin);
      const message = isFromFrame ? parseFrameMessage(data) : null;
      if (message?.type === 'ready') {
        this.#frameOrigin = origin === 'null' ? '*' : origin;
        this.#update();
      } else if (message?.type === 'size') {
        this.#wantedHeight = message.height;
        this.#resize();
        this.#reveal();
      }
    };

    #reveal(): void {
      this.#frame.inert = false;
      // A reader who tabbed here keeps their place.
      if (this.#plain.matches(':focus')) this.#frame.focus();
      this.#plain.remove();
    }
  }

  customElements.define(TAG, Playground);
}
