import { expect, test } from './support/playground';
import { inMain, shapes, shapesWithError } from './support/programs';

test('typing makes a hint and an error come and go', async ({ page, playground }) => {
  await playground.open();
  for (const hinted of ['fooClone: Foo', 'barClone: Bar', 'someClone: Cloner']) {
    await expect(playground.line(hinted)).toBeVisible();
  }
  await expect(playground.problems).toHaveText([/\*Human does not implement Cloner/]);
  await expect(page.locator('.squiggly-error')).toHaveCount(1);

  await playground.click('‸fmt.Printf');
  await page.keyboard.type('extra := 1.5; ');
  await expect(playground.line('extra: float64 := 1.5')).toBeVisible();
  await expect(playground.problems).toHaveText([/Human/, /declared and not used: extra/]);
  await expect(page.locator('.squiggly-error')).toHaveCount(2);

  for (const _ of 'extra := 1.5; ') await page.keyboard.press('Backspace');
  await expect(playground.hints).toHaveText([': Foo', ': Bar', ': Cloner']);
  await expect(playground.problems).toHaveText([/Human/]);
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
});

test('a problem shows have and want, and leads to its place and to the method at fault', async ({
  page,
  playground,
}) => {
  await playground.open(shapesWithError);
  await expect(playground.problems.getByRole('definition')).toHaveText(['Clone() Circle', 'Clone() Square']);
  await playground.problems.getByRole('button', { name: /23:16/ }).click();
  await expect(playground.caretLine).toHaveText('23');
  await playground.problems.getByRole('button', { name: /line 13/ }).click();
  await expect(playground.caretLine).toHaveText('13');

  await page.getByRole('radio', { name: 'go' }).check();
  await expect(playground.problems.first()).toContainText('undefined: self');
  await expect(page.locator('.editor .tok-self')).toHaveCount(0);
  await playground.problems.getByRole('button', { name: /switch to.*proposal/i }).click();
  await expect(page.getByRole('radio', { name: 'proposal' })).toBeChecked();
  await expect(page.locator('.editor .tok-self')).toHaveCount(1);
});

test('a warning is told from an error everywhere, and does not stop Run', async ({ page, playground }) => {
  await playground.open(inMain('\tfmt.Printf("%d %s", "a")'));
  await expect(playground.verdict).toHaveText(/^\d warnings?$/);
  await expect(playground.problems.getByRole('img', { name: 'warning' }).first()).toBeVisible();
  await expect(playground.problems.first()).toContainText('go vet: printf');
  await expect(page.locator('.squiggly-warning').first()).toBeVisible();
  await page.keyboard.press('Shift+Enter');
  await expect(playground.output).toContainText('%!d(string=a)');
  await playground.paste(inMain('\tfmt.Printf("%d", "a")', 'var _ = missing\n'));
  await expect(playground.verdict).toHaveText(/^1 error/);
});

test('an example opens in its dialect, with its files marked and a history of its own', async ({
  page,
  playground,
}) => {
  await playground.open(shapes, 'go');
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('menuitemradio', { name: /Equal\(self\)/ }).click();
  await expect(page.getByRole('radio', { name: 'extended' })).toBeChecked();
  await playground.click('‸package main');
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await playground.copyAll()).toContain('Equal(');

  await playground.paste('package main\n\nfunc main() {}\n-- other.go --\npackage main\n');
  await expect(page.locator('.view-overlays .file-line')).toHaveCount(1);
});

test('a chosen theme colours page and editor, and outlasts a reload', async ({ page, playground }) => {
  const [light, dark] = ['rgb(255, 254, 252)', 'rgb(27, 30, 37)'];
  const background = page.locator('.monaco-editor-background');
  await playground.open();
  await expect(background).toHaveCSS('background-color', light);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(background).toHaveCSS('background-color', dark);
  await page.getByRole('button', { name: 'Theme' }).click();
  await page.getByRole('menuitemradio', { name: 'Light' }).click();
  await expect(background).toHaveCSS('background-color', light);
  await page.reload();
  await expect(page.getByRole('region', { name: 'Results' })).toHaveCSS('background-color', light);
});

test('pasted text is mended by one fix, and columns hold after emoji, CRLF and a byte-order mark', async ({
  page,
  playground,
}) => {
  const text = inMain('\tfmt.Println("😀漢", missing)');
  await playground.open(`\ufeff${text.replaceAll('\n', '\r\n')}`);
  await playground.problems.getByRole('button', { name: /undefined: missing 6:25/ }).click();
  await page.keyboard.type('7');
  await expect(playground.line('fmt.Println("😀漢", 7)')).toBeVisible();
  await expect(playground.verdict).toHaveText('No errors');

  await playground.paste(`\`\`\`go\r\n${inMain('\u00a0\u00a0fmt.Println(“pasted”)\u200b')}\`\`\`\r\n`);
  await expect(playground.problems).toHaveText([/curly quote/]);
  await playground.problems.locator('.fixes [aria-disabled=false]').click();
  await expect(playground.line('fmt.Println("pasted")')).toBeVisible();
  await expect(playground.verdict).toHaveText('No errors');
});

test('hints follow the screen through a long text', async ({ page, playground }) => {
  const filler = Array.from({ length: 2000 }, (_, n) => `func f${n}() int { x := ${n}; return x }\n`).join(
    '',
  );
  await playground.open(inMain('\tfmt.Println()', `${filler}var last = 'z'\n`));
  await playground.click('‸package main');
  await page.keyboard.press('ControlOrMeta+End');
  await expect(playground.line("var last: rune = 'z'")).toBeVisible();
});

test('on a page that is never idle, code is coloured, brackets close and lines indent', async ({
  page,
  playground,
}) => {
  await page.addInitScript(() => (window.requestIdleCallback = () => 0));
  await playground.open('package main\n\nfunc main() {\n\tprintln(1)\n}\n');
  await expect(playground.line('func main').getByText('func')).toHaveCSS('color', 'rgb(0, 106, 135)');
  await playground.click('println(1‸)');
  await page.keyboard.press('End');
  await page.evaluate(() => {
    const schedule = setTimeout;
    window.setTimeout = (work, delay) => schedule(work, delay > 0 ? 60_000 : 0);
  });
  await page.keyboard.type('\nfor {\nprintln("a');
  expect(await playground.copyAll()).toBe(
    'package main\n\nfunc main() {\n\tprintln(1)\n\tfor {\n\t\tprintln("a")\n\t}\n}\n',
  );
});
