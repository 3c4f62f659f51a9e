/** Pages that reproduce each generator's markup and behaviour, as a post and as separate embeds. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { decodeLink } from '../src/share/permalink';
import { button, expect, test } from './support/sharing';

const PAGES = join(import.meta.dirname, 'embeds-pages');
const FIRST = 'type Foo struct{}\n\nfunc (f Foo) Clone() Foo { return f }';

async function bundle(contents, options) {
  const stdin = {
    contents: `import { Site } from './docusaurus'; ${contents}`,
    loader: 'jsx',
    resolveDir: PAGES,
  };
  const { outputFiles } = await build({ stdin, bundle: true, jsx: 'automatic', write: false, ...options });
  return outputFiles[0].text;
}

/** React reports a failed hydration as an uncaught error, which fails the test. It hydrates late, as on a slow line. */
async function docusaurus() {
  const server = await bundle(
    `import { renderToString } from 'react-dom/server'; done(renderToString(<Site />))`,
    { platform: 'node', packages: 'external' },
  );
  const html = await new Promise((done) =>
    new Function('require', 'done', server)(createRequire(import.meta.url), done),
  );
  const client = await bundle(
    `import { hydrateRoot } from 'react-dom/client'; window.hydrate = () => void hydrateRoot(app, <Site />)`,
    { minify: true },
  );
  return `<div id="app">${html}</div><script>${client}</script>`;
}

const file = (name) => () => readFile(join(PAGES, `${name}.html`), 'utf8');
const GENERATORS = [
  { name: 'Hugo', html: file('hugo'), selector: '.language-go', isDark: true, hasRouter: false },
  { name: 'Expressive Code', html: file('expressive-code'), selector: 'pre[data-language=go]' },
  { name: 'VitePress', html: file('vitepress'), selector: '.language-go' },
  { name: 'Docusaurus', html: docusaurus, selector: '.language-go' },
];

async function hydrate(page) {
  await page.evaluate(() => window.hydrate?.());
  await expect(page.locator('[data-hydrated=false]')).toHaveCount(0);
}

for (const { name, html, selector, isDark = false, hasRouter = true } of GENERATORS) {
  test(`${name}: a post keeps its size and look, and follows the switch and the router`, async ({
    page,
    host,
    blog,
  }) => {
    const height = () => page.evaluate(() => document.documentElement.getBoundingClientRect().height);
    const body = await html();
    await page.goto(blog.publish(body));
    const before = await height();

    await page.goto(blog.publish(`<script src="${host.url}embed.js" data-post></script>${body}`));
    await expect(page.locator('.code-hint')).toHaveText([': Foo']);
    await hydrate(page);
    const [first, second] = [page.locator('.block').first(), page.locator('.block').last()];
    await expect(first.locator('.line')).toHaveText(FIRST.split('\n'));
    await expect(first).toHaveAttribute('data-theme', isDark ? 'dark' : 'light');
    await expect(page.locator('.count:visible, pre:visible')).toHaveCount(0);
    await expect(second.locator('[data-mark=highlighted][data-number="2"]')).toHaveCSS(
      'background-color',
      'rgb(60, 61, 56)',
    );
    expect(await height()).toBeCloseTo(before, 0);

    await button(page, 'Switch').click();
    await expect(first).toHaveAttribute('data-theme', 'dark');
    await expect(first.getByText('type', { exact: true })).toHaveCSS('color', 'rgb(102, 217, 239)');
    if (!hasRouter) return;
    await button(page, 'Next').click();
    await expect(page.locator('.code-hint')).toHaveText([': float64']);
    expect(host.requests.filter((request) => request.includes('post.worker'))).toHaveLength(1);
  });

  test(`${name}: data-selector alone makes an embed of each block`, async ({ page, host, blog }) => {
    await page.goto(
      blog.publish(`<script src="${host.url}embed.js" data-selector="${selector}"></script>${await html()}`),
    );
    await hydrate(page);
    await expect(page.locator('self-playground')).toHaveCount(2);
    const frame = page.locator('iframe').first().contentFrame();
    const link = await frame.getByRole('link', { name: 'Open in playground' }).getAttribute('href');
    expect(decodeLink(link).snippet.text.trimEnd()).toBe(FIRST);
    await button(page, 'Switch').click();
    await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
    if (!hasRouter) return;
    await button(page, 'Next').click();
    await expect(frame.locator('.code-hint')).toHaveText([': float64']);
  });
}
