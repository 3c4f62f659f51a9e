import { budgetsOf, readFortyBlocks, readTenEmbeds } from '../scripts/site/embed-cost';
import { iframeMarkup, scriptMarkup } from '../src/share/embed-markup';
import { decodeLink } from '../src/share/permalink';
import {
  button,
  CLONER,
  code,
  copyFrom,
  expect,
  expectAccessible,
  HOSTILE,
  test,
  TOUCH,
} from './support/sharing';

const settings = (text, more = {}) => ({
  text,
  dialect: 'proposal',
  theme: 'auto',
  readonly: false,
  height: null,
  ...more,
});
const frameOf = (page, index = 0) => page.locator('iframe').nth(index).contentFrame();
const status = (frame) => frame.locator('.embed-status');
const heightOf = async (locator) => (await locator.boundingBox()).height;
const linked = async (frame) =>
  decodeLink(await frame.getByRole('link', { name: 'Open in playground' }).getAttribute('href')).snippet;
const hiddenPixels = (frame) =>
  frame.locator('.embed-code').evaluate((area) => area.scrollHeight - area.clientHeight);
const TALL = '<div style="height: 4000px"></div>';

test('both forms that the dialog gives work on another origin, with any text', async ({
  page,
  context,
  host,
  blog,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize({ width: 470, height: 900 });
  await page.goto(host.url);
  await code(page).fill(HOSTILE);
  await button(page, 'Embed').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: 'Dark' }).check();
  await dialog.getByLabel('Read-only').check();
  await expect(status(frameOf(dialog))).toContainText('No errors');
  await expect(frameOf(dialog).locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page, 'dialog');
  const script = await copyFrom(page);
  await dialog.getByRole('radio', { name: 'iframe' }).check();
  const iframe = await copyFrom(page);

  await page.goto(blog.publish(script + iframe));
  expect(await page.locator('self-playground > pre > code').textContent()).toBe(HOSTILE);
  await expect(page.locator('iframe')).toHaveCount(2);
  for (const frame of [frameOf(page, 0), frameOf(page, 1)]) {
    await expect(frame.locator('.code-hint')).toHaveText([': string']);
    expect(await linked(frame)).toEqual({ text: HOSTILE, dialect: 'proposal' });
    await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
    await expect(button(frame, 'Edit')).toBeHidden();
    expect(await hiddenPixels(frame)).toBe(0);
  }
  await button(frameOf(page, 1), 'Run').click();
  await expect(frameOf(page, 1).getByRole('log')).toContainText(
    "</script><img src=x onerror='window.hacked=1'>",
  );
  for (const frame of page.frames())
    expect(await frame.evaluate(() => [window.hacked, document.images.length])).toEqual([undefined, 0]);
});

test('an embed checks at once, and loads the editor and Run only when asked', async ({
  page,
  host,
  blog,
}) => {
  await page.goto(`${host.url}404.html`);
  await page.evaluate(() => localStorage.setItem('selfplay.resume', 'mine'));
  await page.goto(blog.publish(scriptMarkup(host.url, settings(CLONER)) + TALL));
  const [embed, frame] = [page.locator('self-playground'), frameOf(page)];
  await expect(frame.locator('.code-hint')).toHaveText([': Foo']);
  await expect(frame.locator('.code-query')).toContainText('Foo');
  const height = await heightOf(embed);

  await frame.getByRole('radio', { name: 'go' }).check();
  await expect(status(frame)).toContainText('Line 5: undefined: self');
  await expect(frame.locator('.squiggle-error')).toHaveText('self');
  expect(await heightOf(embed)).toBe(height);
  await button(frame, 'Details').click();
  await expect(frame.getByRole('region', { name: 'Problems' })).toContainText('proposal');
  await expect.poll(() => heightOf(embed)).toBeGreaterThan(height);
  await button(frame, 'Details').click();
  await frame.getByRole('radio', { name: 'proposal' }).check();
  await expect(status(frame)).toContainText('No errors');
  expect(host.requests.filter((file) => /monaco|island|run-worker|sw\.js/i.test(file))).toEqual([]);

  await frame.locator('.code-line', { hasText: 'Foo{}.Clone()' }).click({ position: { x: 600, y: 10 } });
  await expect(frame.locator('[data-editor=monaco] .view-line').first()).toBeVisible();
  await page.keyboard.type('\nfor n := 1; n > 0; n++ {');
  await expect(frame.locator('.code-hint')).toContainText([/Foo/, /int/]);
  expect((await linked(frame)).text).toContain('Clone()\n\tfor n := 1; n > 0; n++ {}\n');
  await expect.poll(() => hiddenPixels(frame)).toBe(0);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(frame.getByRole('status', { name: 'Run' })).toHaveText('Running…');
  await button(frame, 'Stop').click();
  await expect(frame.getByRole('status', { name: 'Run' })).toContainText(/stopped/i);
  await button(frame, 'Reset').click();
  await button(frame, 'Run').click();
  await expect(frame.getByRole('log')).toHaveText('main.Foo');
  await button(frame, 'Undo reset').click();
  expect((await linked(frame)).text).toContain('for n := 1');

  await embed.evaluate((element) => element.setAttribute('height', '200'));
  await expect.poll(() => hiddenPixels(frame)).toBeGreaterThan(0);
  await frame.locator('.view-line').first().click();
  await page.keyboard.press('ControlOrMeta+End');
  await expect(frame.locator('.cursor')).toBeInViewport();
  expect(await frame.locator('html').evaluate(() => ({ ...localStorage }))).toEqual({
    'selfplay.resume': 'mine',
  });
});

test('it loads when near, shifts nothing, takes no focus, and shares no styles', async ({
  page,
  host,
  blog,
}) => {
  const styles =
    '<style>div, pre, iframe { border: 9px solid red; padding: 30px; font-size: 40px; display: flex }</style>';
  const shifts = `<script>window.shifts = 0; new PerformanceObserver(() => shifts++).observe({type: 'layout-shift', buffered: true})</script>`;
  const embed = scriptMarkup(host.url, settings(CLONER.replace('Clone() Foo', 'Clone() any')));
  await page.goto(blog.publish(`${styles}${shifts}<input autofocus>${embed}<p>After</p>${TALL}${embed}`));
  await expect(status(frameOf(page))).toContainText('does not implement Cloner');
  await expect(page.locator('iframe')).toHaveCount(1);
  await expect(page.locator('input')).toBeFocused();
  const [near, far] = await page.locator('self-playground').all();
  expect(await page.locator('iframe').boundingBox()).toEqual(await near.boundingBox());
  expect(await heightOf(far)).toBe(await heightOf(near));
  expect(await hiddenPixels(frameOf(page))).toBe(0);
  expect(
    await page.evaluate(() => [shifts, document.styleSheets.length, document.adoptedStyleSheets.length]),
  ).toEqual([0, 1, 0]);
  await far.scrollIntoViewIfNeeded();
  await expect(status(frameOf(page, 1))).toContainText('1 error');
});

test('the fenced blocks of Hugo, Jekyll and markdown-it are upgraded, without their line numbers', async ({
  page,
  host,
  blog,
}) => {
  const [one, two] = ['package main\n', 'func main() {}\n'];
  const blocks = [
    `<pre><code class="language-go" data-dialect="go">${one}${two}</code></pre>`,
    `<div class="highlight"><pre tabindex="0" class="chroma"><code class="language-go" data-lang="go"><span class="line"><span class="ln">1</span><span class="cl">${one}</span></span><span class="line"><span class="ln">2</span><span class="cl">${two}</span></span></code></pre></div>`,
    `<div class="highlight"><pre><code class="language-go"><span style="display:flex;"><span style="white-space:pre;-webkit-user-select:none;user-select:none;">1</span><span>${one}${two}</span></span></code></pre></div>`,
    `<div class="highlight"><div class="chroma"><table class="lntable"><tr><td class="lntd"><pre><code><span class="lnt">1\n</span></code></pre></td><td class="lntd"><pre><code class="language-go">${one}${two}</code></pre></td></tr></table></div></div>`,
    `<div class="language-go highlighter-rouge"><div class="highlight"><pre class="highlight"><code>${one}${two}</code></pre></div></div>`,
    `<figure class="highlight"><pre><code class="language-go"><table class="rouge-table"><tbody><tr><td class="gutter gl"><pre class="lineno">1\n2\n</pre></td><td class="code"><pre>${one}${two}</pre></td></tr></tbody></table></code></pre></figure>`,
  ];
  const script = `<script src="${host.url}embed.js" data-selector=".language-go" data-dialect="extended" data-height="160"></script>`;
  await page.goto(
    blog.publish(
      `${blocks[0]}${script}${blocks.slice(1).join('')}<pre><code class="language-sh">ls</code></pre>`,
    ),
  );
  await expect(page.locator('body > self-playground iframe')).toHaveCount(blocks.length);
  for (const index of blocks.keys()) {
    expect(await linked(frameOf(page, index))).toEqual({
      text: one + two,
      dialect: index ? 'extended' : 'go',
    });
    expect(await heightOf(page.locator('iframe').nth(index))).toBe(160);
  }
  await expect(page.locator('body > pre')).toHaveText('ls');
});

test('attributes are followed, and messages from any other window are not', async ({ page, host, blog }) => {
  await page.goto(
    blog.publish(`${scriptMarkup(host.url, settings(CLONER))}<iframe srcdoc="another"></iframe>`),
  );
  const embed = page.locator('self-playground');
  const frame = frameOf(embed);
  await expect(status(frame)).toContainText('No errors');
  const height = await heightOf(embed);
  await page
    .locator('body > iframe')
    .contentFrame()
    .locator('body')
    .evaluate(() => {
      const target = parent.document
        .querySelector('self-playground')
        .shadowRoot.querySelector('iframe').contentWindow;
      target.postMessage({ selfplay: 1, type: 'show', text: 'other', theme: 'dark' }, '*');
      parent.postMessage({ selfplay: 1, type: 'size', height: 999 }, '*');
    });
  // Messages arrive in order, so these are seen after those above.
  await frame.getByRole('radio', { name: 'go' }).check();
  await expect(status(frame)).toContainText('undefined: self');
  await embed.evaluate((element) => element.setAttribute('theme', 'light'));
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'light');
  expect([await linked(frame), await heightOf(embed)]).toEqual([{ text: CLONER, dialect: 'go' }, height]);
});

test('where it cannot be live it shows the code, and says why', async ({ page, host, blog }) => {
  const iframe = iframeMarkup(host.url, settings(CLONER));
  await page.goto(
    blog.publish(
      iframe.replace('<iframe', '<iframe sandbox="allow-scripts"') +
        iframe.replace(/.{9}"><\/iframe>/, '"></iframe>'),
    ),
  );
  await expect(status(frameOf(page))).toContainText('Not live. This frame is sandboxed');
  await expect(frameOf(page).locator('.tok-self')).toHaveText('self');
  await expect(frameOf(page).locator('.embed-bar')).toHaveCSS('height', '44px');
  await expect(frameOf(page, 1).locator('main')).toContainText('cut short');

  const script = scriptMarkup(host.url, settings(CLONER));
  await page.goto(blog.publish(script, { 'Content-Security-Policy': 'sandbox allow-scripts' }));
  await expect(status(frameOf(page))).toContainText('Not live. This frame is sandboxed');
  await page.goto(blog.publish(script, { 'Content-Security-Policy': "frame-src 'none'; style-src 'none'" }));
  await expect(page.locator('self-playground div > pre')).toHaveText(CLONER);
  await expect(page.locator('self-playground div > pre')).toHaveCSS('line-height', '20px');
  await page.goto(blog.publish(script, { 'Content-Security-Policy': "script-src 'none'" }));
  await expect(page.locator('self-playground > pre')).toBeVisible();
});

test('ten embeds, and a post of forty blocks, stay within the budgets', async ({ page }) => {
  for (const { measure, bytes, limit } of budgetsOf(await readTenEmbeds(page), await readFortyBlocks(page)))
    expect(bytes, measure).toBeLessThanOrEqual(limit);
});

test.describe('on a phone', () => {
  test.use({ ...TOUCH, colorScheme: 'dark' });

  test('an embed fits, and is edited by keyboard in a text area', async ({ page, host, blog }) => {
    await page.goto(blog.publish(`<main><h1>Post</h1>${scriptMarkup(host.url, settings(CLONER))}</main>`));
    const frame = frameOf(page);
    await expect(status(frame)).toContainText('No errors');
    await expect(frame.locator('main')).toHaveCSS('background-color', 'rgb(27, 30, 37)');
    expect(await frame.locator('.embed-bar').evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await expect(code(frame)).toBeFocused();
    await page.keyboard.type('oops ');
    await expect(code(frame)).toHaveValue(`oops ${CLONER}`);
    await button(frame, 'Details').click();
    await button(frame, 'Run').click();
    await expect(frame.getByRole('status', { name: 'Run' })).toHaveText('Not run.');
    await expectAccessible(page);
    expect(host.requests.filter((file) => /monaco/i.test(file))).toEqual([]);
  });
});
