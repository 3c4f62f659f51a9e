import { readFileSync } from 'node:fs';
import { postMarkup } from '../src/share/embed-markup';
import { decodeLink } from '../src/share/permalink';
import { plainBlock } from '../src/testing/generators/post-markup';
import {
  button,
  code,
  copyFrom,
  clipboard,
  expect,
  expectAccessible,
  HOSTILE,
  test,
  TOUCH,
} from './support/sharing';

const STORY = readFileSync(new URL('../src/testing/cases/posts/story.md', import.meta.url), 'utf8');
const STORY_BLOCKS = [...STORY.matchAll(/```go\n([^]*?)\n```/g)].map(([, text]) => text);
const tag = (host) => postMarkup(host.url, { dialect: 'proposal', theme: 'auto', readonly: false });
const post = (host, ...texts) => `${tag(host)}<main><h1>Post</h1>${texts.map(plainBlock).join('')}</main>`;
const block = (page, index) => page.locator('.block').nth(index);
const name = (scope, text) => scope.locator('.target').getByText(text, { exact: true }).first();
const SHIFTS = `<script>window.shifts = []; new PerformanceObserver((list) => list.getEntries().forEach(({ sources }) => shifts.push(...sources.map(({ node }) => node?.nodeName)))).observe({type: 'layout-shift', buffered: true})</script>`;

async function press(scope, label) {
  await scope.hover();
  await button(scope, label).click();
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('the tag from the dialog makes the model post live, red only where meant, and moves nothing', async ({
  page,
  host,
  blog,
}) => {
  await page.setViewportSize({ width: 470, height: 900 });
  await page.goto(host.url);
  await button(page, 'Embed').click();
  await page.getByRole('radio', { name: 'Whole post' }).check();
  const script = await copyFrom(page);
  await page.goto(
    blog.publish(
      `${script}${SHIFTS}<main><h1>Post</h1>${STORY_BLOCKS.map(plainBlock).join('<p>And then:</p>')}</main>`,
    ),
  );

  for (const [index, text] of STORY_BLOCKS.entries()) {
    for (const [, hint] of text.matchAll(/HINT (.*)/g))
      await expect(block(page, index).locator('.lines')).toContainText(`${hint} :=`);
  }
  await expect(page.locator('.count:visible')).toHaveText(['1 intended error']);
  expect(await page.evaluate(() => shifts)).toEqual([]);
  const offersRun = await page.locator('.run').evaluateAll((buttons) => buttons.map(({ hidden }) => !hidden));
  expect(offersRun).toEqual([false, true, true, false, false, false, true]);
  expect(page.frames()).toHaveLength(2);

  await button(page, '1 intended error').click();
  await expect(block(page, 5).getByRole('list')).toContainText('does not implement Cloner');
  await press(block(page, 1), 'Run');
  await expect(block(page, 1).getByRole('log')).toHaveText('1');
  await expectAccessible(page);

  await block(page, 2).hover();
  const [playground] = await Promise.all([
    page.context().waitForEvent('page'),
    block(page, 2).getByRole('link').click(),
  ]);
  await playground.waitForURL(/#v/, { waitUntil: 'commit' });
  expect(decodeLink(playground.url()).snippet.text).toMatch(/type Foo struct[^]*foo := Foo[^]*again := some/);
});

test('an edit or another dialect rechecks the blocks that depend on it, and Reset loses nothing', async ({
  page,
  host,
  blog,
}) => {
  const shortcut = `<script>addEventListener('keydown', (event) => event.key === '/' && event.preventDefault())</script>`;
  await page.goto(
    blog.publish(
      shortcut +
        post(
          host,
          'type I interface{ M() self }\n\nsize := 1',
          'double := size * 2\nvar _ string = double // ERROR "cannot use"',
        ),
    ),
  );
  const [first, second] = [block(page, 0), block(page, 1)];
  await expect(second.locator('.code-hint')).toHaveText(': int');
  const box = await first.boundingBox();
  await press(first, 'Edit');
  expect(await first.boundingBox()).toEqual(box);
  for (const key of ['ControlOrMeta+End', 'Backspace']) await page.keyboard.press(key);
  await page.keyboard.type('math.Sq');
  await expect(first.getByRole('option').first()).toHaveText(/^Sqrt/);
  await page.keyboard.type('rt(');
  await expect(first.locator('.popup b')).toHaveText('x float64');
  await page.keyboard.type('8 / 2)\nprint(strings.ToUp');
  await first.getByRole('option', { name: /^ToUpper ?func/ }).click();
  await page.keyboard.type('("a/b"))');
  await expect(code(first)).toHaveValue(/size := math.Sqrt\(8 \/ 2\)\nprint\(strings.ToUpper\("a\/b"\)\)$/);
  await expect(second.locator('.code-hint')).toHaveText(': float64');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(first.getByRole('log')).toHaveText('A/B');

  await press(first, 'Reset');
  await expect(second.locator('.code-hint')).toHaveText(': int');
  await press(first, 'Undo reset');
  await expect(second.locator('.code-hint')).toHaveText(': float64');
  await first.getByLabel('Dialect').selectOption('go');
  await expect(first.getByRole('list')).toContainText('undefined: self');

  await press(second, 'Edit');
  await code(second).fill('var _ float64 = size // ERROR "cannot use"');
  await expect(second.locator('.count')).toBeHidden();
  await code(second).fill('for {}');
  await press(second, 'Run');
  await button(second, 'Stop').click();
  await expect(second.getByRole('status', { name: 'Run' })).toHaveText('Program stopped.');
  await code(second).fill('println("now")\ntime.Sleep(time.Hour)\nprintln("later")');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(second.getByRole('log')).toHaveText('now');
  await button(second, 'Close the output').click();
  await expect(second.getByRole('log')).toBeHidden();
});

test('hover works by pointer and by keyboard, and nothing cuts it off', async ({ page, host, blog }) => {
  await page.goto(
    blog.publish(
      `${tag(host)}<div style="overflow: hidden; transform: scale(1); height: 30px">Go:${plainBlock('n := strings.Count("a", "b")')}</div>`,
    ),
  );
  await page.locator('.area').focus();
  const tip = page.getByRole('tooltip');
  await page.keyboard.press('ArrowRight');
  await expect(tip).toHaveText('var n int');
  await page.keyboard.press('ArrowLeft');
  await expect(tip).toContainText('Count(s');
  await expect(page.getByRole('status')).toContainText('Count(s');
  await page.keyboard.press('Escape');
  await expect(tip).toBeHidden();

  await page.locator('div[style*=transform]').evaluate(({ style }) => (style.height = '50px'));
  await name(page, 'Count').hover();
  await expect(tip).toBeInViewport({ ratio: 1 });
  await tip.getByRole('link').hover();
  await expect(tip.getByRole('link')).toHaveAttribute('href', 'https://pkg.go.dev/strings#Count');
  await page.mouse.move(600, 600);
  await expect(tip).toBeHidden();
});

test('authors hide set-up, leave blocks out and give dialects; other blocks stay as they were', async ({
  page,
  host,
  blog,
}) => {
  const marked = (attribute, text) => plainBlock(text).replace('<pre', `<pre ${attribute}`);
  const notGo = plainBlock('module example.com/m\n\nrequire example.com/other v1.2.3');
  await page.goto(
    blog.publish(
      `${tag(host)}<article>` +
        marked('data-selfplay="hidden"', 'a := 1.5') +
        plainBlock('// selfplay: hidden\nb := 2.5').replace('-go', '-Golang') +
        plainBlock('c := a + b\n// ---cut---\nsum := c\nprintln(sum == 4)') +
        marked('data-selfplay="ignore"', 'var sum int = ""') +
        marked(
          'data-dialect="extended" data-readonly',
          'type E interface{ Equal(self) bool }\n\nlast := sum',
        ) +
        '<div class="highlight"><pre><code class="language-go"><span class="diff remove">d := ""</span>\n<span class="diff add">d := 1</span></code></pre></div>' +
        `<p id="before">Not Go:</p>${notGo}</article><article>${plainBlock('elsewhere := sum\nown := 1')}</article>`,
    ),
  );
  await expect(page.locator('.code-hint')).toHaveText([': float64', ': float64', ': int', ': int']);
  await expect(page.locator('pre:visible')).toHaveText([/var sum int/, /module/]);
  await expect(page.locator('#before + pre')).toBeVisible();
  await expect(page.locator('.count:visible')).toHaveCount(0);
  const [cut, extended, diff] = await page.locator('.block:visible').all();
  await press(cut, 'Copy');
  expect(await clipboard(page)).toBe('sum := c\nprintln(sum == 4)\n');
  await press(cut, 'Run');
  await expect(cut.getByRole('log')).toHaveText('true');
  await expect(button(extended, 'Edit')).toHaveCount(0);
  await press(diff, 'Copy');
  expect(await clipboard(page)).toBe('d := 1\n');
});

test('a block follows the tab that it is in, and a highlighter that comes late', async ({
  page,
  host,
  blog,
}) => {
  await page.goto(
    blog.publish(
      `${tag(host)}${plainBlock('one := 1')}<details><summary>More</summary>${plainBlock('two := one')}</details>`,
    ),
  );
  await expect(page.locator('.code-hint:visible')).toHaveCount(1);
  await page.getByText('More').click();
  await expect(page.locator('.code-hint:visible')).toHaveCount(2);
  const pre = page.locator('body > pre');
  await pre.evaluate((pre) => (pre.firstChild.innerHTML = '<span style="color: red">one</span> := 1\n'));
  await expect(name(block(page, 0), 'one')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await pre.evaluate((pre) => (pre.hidden = true));
  await expect(block(page, 0)).toBeHidden();
  await pre.evaluate((pre) => (pre.hidden = false));
  await expect(block(page, 0)).toBeVisible();
});

test('text stays text under a strict policy, and without a checker the post stays as it was', async ({
  page,
  host,
  blog,
}) => {
  const { origin } = new URL(host.url);
  await page.goto(
    blog.publish(post(host, HOSTILE), {
      'Content-Security-Policy': `default-src 'none'; script-src ${origin}; frame-src ${origin}`,
    }),
  );
  await press(block(page, 0), 'Run');
  await expect(page.getByRole('log')).toContainText('<img src=x');
  await expect(page.locator('.toolbar')).toHaveCSS('position', 'absolute');
  await press(block(page, 0), 'Copy');
  expect(await clipboard(page)).toBe(HOSTILE);
  await expect(page.locator('img')).toHaveCount(0);

  await page.route(/post\.worker/, (route) => route.abort());
  const warning = page.waitForEvent('console', (message) => message.text().startsWith('Selfplay:'));
  await page.goto(blog.publish(post(host, 'x := 1')));
  expect((await warning).text()).toContain('could not be started');
  await expect(page.locator('main > pre')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ ...TOUCH, colorScheme: 'dark' });

  test('a light page stays light, a tap explains a name, and the controls fit', async ({
    page,
    host,
    blog,
  }) => {
    await page.goto(blog.publish(post(host, ...STORY_BLOCKS)));
    const second = block(page, 1);
    await expect(second).toHaveAttribute('data-theme', 'light');
    await name(second, 'Println').tap();
    await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
    await button(second, 'Edit').tap();
    await page.keyboard.type('1 + ');
    await expect(second.locator('.count')).toBeVisible();
    await expect(second.locator('.toolbar')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(TOUCH.viewport.width);
  });
});

test('the demo post shows what it says', async ({ page, host }) => {
  await page.goto(`${host.url}demo/`);
  await expect(page.locator('.count:visible')).toHaveText(Array(3).fill('1 intended error'));
  await expect(page.locator('pre:visible')).toHaveCount(0);
  for (const [text, output] of [
    ['Wolf', 'main.Sheep is a Cloner: true main.Wolf is a Cloner: false'],
    ['Twins', '[{Molly} {Molly}]'],
    ['Faithful', 'true'],
  ]) {
    const shown = page.locator('.block', { hasText: text });
    await press(shown, 'Run');
    await expect(shown.getByRole('log')).toHaveText(output);
  }
  await page.getByLabel('Swap light and dark').check();
  await expect(block(page, 0)).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page);

  const lamb = page.locator('.block', { hasText: 'Weeks' });
  await press(lamb, 'Edit');
  await page.keyboard.insertText('func (l Lamb) Clone() Lamb { return l }\n');
  await expect(page.locator('.count:visible')).toHaveCount(2);
});
