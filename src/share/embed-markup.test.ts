import { expect, test } from 'vitest';
import { encodeFragment } from './permalink';
import { iframeMarkup, scriptMarkup } from './embed-markup';

const SITE = 'https://a.test/play/';
const settings = { text: 'a < b && []T{{1}}\n', dialect: 'go', theme: 'dark', readonly: true, height: 300 };

test('the script form holds the code as text that no template engine reads', () => {
  expect(scriptMarkup(SITE, settings)).toBe(`<script src="https://a.test/play/embed.js"></script>
<self-playground dialect="go" theme="dark" readonly height="300">

<pre><code>a &lt; b &amp;&amp; []T&#123;{1}}
</code></pre>
</self-playground>`);
});

test('defaults are left out', () => {
  const plain = { ...settings, theme: 'auto', readonly: false, height: null };
  expect(scriptMarkup(SITE, plain)).toContain('<self-playground dialect="go">');
  expect(iframeMarkup(SITE, plain)).toContain(
    `height="154" loading="lazy" style="border: 0; border-radius: 10px" src="${SITE}embed.html#v1-`,
  );
});

test('the iframe form holds the options and a permalink', () => {
  expect(iframeMarkup(SITE, settings)).toContain(
    `src="${SITE}embed.html?theme=dark&amp;readonly=true#${encodeFragment(settings)}"`,
  );
});
