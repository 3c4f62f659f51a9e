import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { siteFolder } from '../scripts/build/settings';
import { expect, test } from './support/playground';
import { inMain, shapes, shapesWithError } from './support/programs';

const cellsOf = (page, name) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
    .getByRole('gridcell');

test('the matrix derives a cell, takes a type by name and follows the text', async ({ page, playground }) => {
  await playground.open(shapes);
  await playground.tab('Satisfies');
  await expect(cellsOf(page, 'Circle')).toHaveText(['yes']);
  await expect(cellsOf(page, '*Circle')).toHaveText(['no']);
  await cellsOf(page, 'Square').click();
  const derivation = page.getByRole('region', { name: 'Derivation' });
  await expect(derivation.getByRole('heading')).toHaveText('Square does not implement Cloner');
  await expect(derivation.locator('mark')).toHaveText(['Circle', 'Square']);
  await derivation.getByRole('button', { name: 'Go to the method' }).click();
  await expect(playground.caretLine).toHaveText('13');

  await playground.click('(s Square) Clone() ‸Circle');
  await page.keyboard.press('ControlOrMeta+D');
  await page.keyboard.insertText('Square');
  await expect(cellsOf(page, 'Square')).toHaveText(['yes']);
  await expect(derivation.getByRole('heading')).toHaveText('Square implements Cloner');

  for (const name of ['time.Time', 'fmt.Stringer', 'Nowhere']) {
    await page.getByLabel('Type to add').fill(name);
    await page.keyboard.press('Enter');
  }
  await expect(cellsOf(page, 'time.Time')).toHaveText(['no', 'yes']);
  await expect(page.getByRole('list', { name: 'Added types' }).getByRole('alert')).toContainText(
    'undefined: Nowhere',
  );
});

test('added types outlast a reload, and a derivation leaves room for the matrix at 1024 by 700', async ({
  page,
  playground,
}) => {
  await page.setViewportSize({ width: 1024, height: 700 });
  await playground.visit(shapes);
  await playground.tab('Satisfies');
  for (const name of ['text/template.Template', 'html/template.Template', 'net.Conn']) {
    await page.getByLabel('Type to add').fill(name);
    await page.keyboard.press('Enter');
  }
  await page.reload();
  await playground.tab('Satisfies');
  await cellsOf(page, 'text/template.Template').last().click();
  await expect(page.getByRole('region', { name: 'Derivation' }).getByRole('listitem')).toHaveCount(8);
  await cellsOf(page, '*html/template.Template').last().click();
  await expect(page.getByRole('heading', { name: '*html/template.Template does not' })).toBeInViewport();
  expect((await page.locator('.matrix').boundingBox()).height).toBeGreaterThan(200);
});

test('the matrix of 200 types draws only what is in view, and is walked by keys and filtered', async ({
  page,
  playground,
}) => {
  const types = Array.from(
    { length: 200 },
    (_, n) => `type T${n} int\nfunc (t T${n}) Clone() T${n - (n % 2)} { return 0 }\n`,
  );
  await playground.visit(`package p\ntype Cloner interface{ Clone() self }\n${types.join('')}`);
  await playground.tab('Satisfies');
  const grid = page.getByRole('grid');
  await expect(grid).toHaveAttribute('aria-rowcount', '402');
  expect(await grid.getByRole('row').count()).toBeLessThan(50);
  await cellsOf(page, 'T0').click();
  for (let pages = 0; pages < 10; pages++) await page.keyboard.press('PageDown');
  await expect(page.getByRole('heading', { name: 'T50 implements Cloner' })).toBeVisible();
  await expect(cellsOf(page, 'T50')).toBeInViewport();
  await page.getByLabel('Filter by name').fill('t199');
  await expect(grid.getByRole('rowheader')).toHaveText(['T199', '*T199']);
  await page.getByLabel('Type to add').fill('time.Time');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'time.Time does not implement Cloner' })).toBeVisible();
  await expect(cellsOf(page, 'time.Time')).toBeInViewport();
});

test('a dialect that fails elsewhere is not said to accept a line', async ({ page, playground }) => {
  await playground.open();
  await playground.tab('Dialects');
  await expect(page.locator('.difference')).toHaveText([/proposal, extended no error$/, /go not judged/]);
});

test('dialects are compared line by line', async ({ page, playground }) => {
  await playground.open(
    'package p\n\ntype A interface{ Clone() self }\ntype B interface{ Equal(self) bool }\n',
  );
  await playground.tab('Dialects');
  await expect(page.locator('.verdicts .verdict')).toHaveText(['2 errors', '1 error', 'No errors']);
  await expect(page.locator('.difference')).toHaveText([
    /line 3.*go undefined: self.*proposal, extended no error/,
    /line 4.*go undefined: self.*proposal .*self can only be a whole result.*extended no error/,
  ]);
  await page.getByRole('button', { name: /line 4/ }).click();
  await expect(playground.caretLine).toHaveText('4');
  await page.getByRole('button', { name: /^extended/ }).click();
  await expect(playground.verdict).toHaveText('No errors');
});

test('hover explains self, links to documentation and keeps comments as text; a query answers inline', async ({
  page,
  playground,
}) => {
  const comment = '<img src=x> [a](https://example.com) **b**';
  await playground.open(
    shapes
      .replace('func scale', `// ${comment}\nfunc scale`)
      .replace('Println(twin)\n', 'Println(twin)\n\t//          ^?\n'),
  );
  await expect(page.locator('.editor .code-query')).toContainText('Cloner');
  await expect(await playground.hover('some.C‸lone()')).toContainText(/self.*Cloner/);
  await page.keyboard.press('Escape');
  await expect(await playground.hover('func s‸cale')).toContainText(comment);
  const link = (await playground.hover('fmt.P‸rintln')).getByRole('link');
  await expect(link).toHaveAttribute('data-href', 'https://pkg.go.dev/fmt#Println');
});

test('completion fills in self, and signature help follows the argument', async ({ page, playground }) => {
  await playground.open(shapes);
  const suggestion = page.locator('.suggest-widget .monaco-list-row').first();
  await playground.click('fmt.Println(twin)‸');
  await page.keyboard.type('\ntwin.');
  await expect(suggestion).toContainText(/Clone.*\(\) Cloner/);
  await page.keyboard.press('Tab');
  await page.keyboard.type('\nscale(twin, ');
  await expect(playground.line('twin.Clone()')).toBeVisible();
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('factor int');
});

test('definition, implementations, references and rename', async ({ page, playground }) => {
  await playground.open(shapes);
  await playground.click('var some C‸loner');
  await page.keyboard.press('Shift+F10');
  await expect(page.locator('.monaco-scrollable-element:has(> .monaco-menu)')).toHaveCSS(
    'background-color',
    'rgb(255, 255, 255)',
  );
  await expect(page.locator('.monaco-menu .keybinding').first()).toHaveText('F12');
  await page.keyboard.press('Escape');
  await page.keyboard.press('F12');
  await expect(playground.caretLine).toHaveText('5');
  await page.keyboard.press('ControlOrMeta+F12');
  await expect(playground.caretLine).toHaveText('9');

  await playground.click('type C‸ircle');
  await page.keyboard.press('Shift+F12');
  await expect(page.locator('.peekview-title')).toContainText('References (7)');
  await page.locator('.peekview-actions').getByRole('button', { name: /Close/ }).click();

  async function renameTwin(name) {
    await playground.click('Println(t‸win)');
    await page.keyboard.press('F2');
    await expect(page.locator('.rename-box input')).toBeFocused();
    await page.keyboard.type(`${name}\n`);
  }
  await renameTwin('some');
  await expect(page.locator('.toast')).toContainText('some');
  await expect(page.locator('.monaco-aria-container')).not.toContainText('Successfully');
  // As on a busy machine, where frames come late.
  await page.evaluate(() => {
    window.requestAnimationFrame = (draw) => setTimeout(draw, 200);
  });
  await renameTwin('other');
  await expect(playground.line('other: Cloner := some.Clone()')).toBeVisible();
  await expect(playground.line('fmt.Println(other)')).toBeVisible();
});

test('a name of the library has its comment and its source, or else its page', async ({
  page,
  playground,
}) => {
  await playground.open(shapes);
  await page.evaluate(() => {
    window.open = (url) => void (document.title = url);
  });
  await page.context().route(/\.doc\.json$/, (route) => route.abort());
  await playground.click('fmt.P‸rintln');
  await page.keyboard.press('F12');
  await expect(page).toHaveTitle('https://pkg.go.dev/fmt#Println');

  test.skip(!existsSync(join(siteFolder, 'assets/linked')), 'The site was built without Go.');
  await page.context().unrouteAll();
  await expect(await playground.hover('fmt.P‸rintln')).toContainText('Println formats');
  await page.keyboard.press('F12');
  const source = page.locator('.peekview-widget .view-line', { hasText: /^func\sPrintln\(/ });
  await source.click();
  await page.keyboard.type('xx');
  await expect(page.locator('.peekview-title')).toContainText('print.go');
  await expect(page.locator('.peekview-widget')).not.toContainText('xx');
  await page.locator('.peekview-actions').getByRole('button', { name: /Close/ }).click();

  await playground.click('fmt.Println(twin)‸');
  await page.keyboard.insertText('; strings.Repe');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+Space');
  await expect(page.locator('.suggest-widget .focused')).toContainText('Repeat');
  await page.keyboard.press('Control+Space');
  await expect(page.locator('.suggest-details')).toContainText('Repeat returns');
});

test("Find counts the matches, and takes none of the page's styles", async ({ page, playground }) => {
  await playground.open(shapes);
  await playground.click('type S‸quare');
  await page.keyboard.press('ControlOrMeta+F');
  const find = page.locator('.find-widget');
  await expect(find).toContainText('1 of 2');
  await expect(find.getByRole('button', { name: /^Close/ })).toHaveCSS('height', '16px');
});

test('Format mends layout and imports, and one undo takes it back', async ({ page, playground }) => {
  await playground.open(inMain('n:=len( os.Args );_=n'));
  await page.getByRole('button', { name: 'Format' }).click();
  await expect(playground.line('n: int := len(os.Args)')).toBeVisible();
  await expect(playground.line('"os"')).toBeVisible();
  await expect(playground.verdict).toHaveText('No errors');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(playground.line(':=len( os.Args );_=n')).toBeVisible();
  await expect(playground.line('import "fmt"')).toBeVisible();
});

test('quick fixes in the editor change the code, or the dialect', async ({ page, playground }) => {
  async function fix(marked, title) {
    await playground.click(marked);
    // The search for fixes that a click starts would cancel one that the keys start.
    await expect(page.locator('.lightBulbWidget:visible, .codicon-gutter-lightbulb')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+.');
    await expect(page.locator('.action-widget .monaco-list-row.focused')).toHaveText(title);
    await page.keyboard.press('Enter');
  }
  await playground.open(shapesWithError.replace('return Circle{}', 'panic(0)'), 'go');
  await fix('Clone() s‸elf', /proposal/);
  await expect(playground.problems).toHaveText([/Square does not implement Cloner/]);
  await fix('= S‸quare{}', /result/);
  await expect(playground.line('func (s Square) Clone() Square')).toBeVisible();
  await expect(playground.verdict).toHaveText('No errors');
});
