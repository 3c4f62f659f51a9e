/** The HTML that an author pastes into a post. */
import { permalink } from './permalink';
import {
  clampHeight,
  FRAME_PAGE,
  FRAME_TITLE,
  heightFor,
  HOST_SCRIPT,
  lineCount,
  type Embedded,
} from './embed-contract';

export interface EmbedSettings extends Embedded {
  /** Null fits the code. */
  height: number | null;
}

export function scriptMarkup(
  site: string,
  { text, dialect, theme, readonly, height }: EmbedSettings,
): string {
  const attributes = [
    ` dialect="${dialect}"`,
    theme === 'auto' ? '' : ` theme="${theme}"`,
    readonly ? ' readonly' : '',
    height === null ? '' : ` height="${clampHeight(height)}"`,
  ];
  // The host script drops one leading newline, which people write after `<code>`.
  const code = text.startsWith('\n') ? `\n${text}` : text;
  return [
    scriptTag(site),
    `<self-playground${attributes.join('')}>`,
    // After a blank line, Markdown keeps all of a <pre> as it is, blank lines included.
    '',
    `<pre><code>${escapeText(code)}</code></pre>`,
    '</self-playground>',
  ].join('\n');
}

/** The one tag that makes a post's own code blocks live, as one program. */
export function postMarkup(site: string, { dialect, theme, readonly }: Omit<Embedded, 'text'>): string {
  const attributes = [
    ` data-post data-dialect="${dialect}"`,
    theme === 'auto' ? '' : ` data-theme="${theme}"`,
    readonly ? ' data-readonly' : '',
  ];
  return scriptTag(site, attributes.join(''));
}

function scriptTag(site: string, attributes = ''): string {
  return `<script src="${escapeAttribute(new URL(HOST_SCRIPT, site).href)}"${attributes}></script>`;
}

export function frameAddress(site: string, settings: Embedded): string {
  const address = new URL(FRAME_PAGE, site);
  if (settings.theme !== 'auto') address.searchParams.set('theme', settings.theme);
  if (settings.readonly) address.searchParams.set('readonly', 'true');
  return permalink(address.href, settings);
}

export function frameHeight({ text, height }: EmbedSettings): number {
  return height === null ? heightFor(lineCount(text)) : clampHeight(height);
}

export function iframeMarkup(site: string, settings: EmbedSettings): string {
  const source = escapeAttribute(frameAddress(site, settings));
  const size = `width="100%" height="${frameHeight(settings)}"`;
  return `<iframe title="${FRAME_TITLE}" ${size} loading="lazy" style="border: 0; border-radius: 10px" src="${source}"></iframe>`;
}

export function escapeText(text: string): string {
  return (
    text
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll('\r', '&#13;')
      // Jekyll, Eleventy and Hugo would read `[]T{{1}}` as a template.
      .replace(/\{(?=[{%#])/g, '&#123;')
  );
}

function escapeAttribute(text: string): string {
  return escapeText(text).replaceAll('"', '&quot;');
}
