import { encodeFragment } from '../src/share/permalink';
import { expect, test } from './support/playground';
import { inMain, shapes } from './support/programs';
import { button, expectAccessible } from './support/sharing';
import { Typist } from './support/typist';

const editorOf = (page) => page.getByRole('textbox', { name: /^Go code/ });

test('the editor has focus on load, also before Monaco', async ({ page, playground }) => {
  await page.route(/MonacoEditor-.*\.js/, async (route) => {
    await expect(editorOf(page)).toHaveValue(/^\/\/ Mine\./);
    await route.continue();
  });
  await playground.visit(shapes);
  await expect(playground.hints).toHaveText([': Cloner']);
  await page.keyboard.type('// Mine.');
  await expect(playground.line('// Mine.package main')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(playground.caretLine).toHaveText('2');
});

test('New, then Shift+Enter mends imports and runs, and Ctrl+S formats around the caret', async ({
  page,
  playground,
}) => {
  const typist = await Typist.at(page);
  await playground.open();
  await button(page, 'New').click();
  await typist.type('fmt.Println( 6*7)');
  await typist.press('Shift+Enter');
  await expect(page.getByRole('tabpanel')).toContainText('"fmt" is not imported.');
  await button(page, 'Fix imports and run').click();
  await expect(playground.output).toHaveText('42');

  await typist.press('ArrowLeft', 'ControlOrMeta+S');
  await expect(playground.line('fmt.Println(6 * 7)')).toBeVisible();
  await typist.type('0');
  await typist.press('Shift+Enter');
  await expect(playground.output).toHaveText('420');
});

test('the palette runs commands, and goes to lines and symbols, with keys typed before it loads', async ({
  page,
  playground,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await playground.open(shapes);
  expect(fetched.filter((url) => /\/(Choices|vim)-/.test(url))).toEqual([]);
  await page.keyboard.press('ControlOrMeta+Shift+O');
  await page.keyboard.type('square clo\n');
  await expect(playground.caretLine).toHaveText('13');
  await page.keyboard.press('Control+G');
  await page.keyboard.type('99');
  await expect(page.getByRole('dialog')).toContainText('from 1 to 22');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await expect(playground.caretLine).toHaveText('9');

  await page.keyboard.press('F1');
  await page.keyboard.type('line comm');
  await expect(page.getByRole('option', { selected: true })).toContainText('Toggle line comment');
  await expectAccessible(page, 'dialog');
  await page.keyboard.press('Enter');
  await expect(playground.line('// type Circle')).toBeVisible();
  await page.keyboard.press('F1');
  await page.keyboard.type('dialect:');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('radio', { name: 'extended' })).toBeChecked();
  await expect(editorOf(page)).toBeFocused();
});

test('file tabs lead to their files, follow the caret, count errors and add a file', async ({
  page,
  playground,
}) => {
  const files = page.getByRole('tablist', { name: 'Files' }).getByRole('tab');
  await playground.open(
    `${inMain(`${'\n'.repeat(60)}\tfmt.Println()`)}-- b/b.go --\npackage b\nvar _ = missing\n`,
  );
  await expect(files).toHaveText(['prog.go', 'b/b.go1']);
  await files.last().click();
  await expect(playground.line('package b')).toBeInViewport();
  await expect(files.last()).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ControlOrMeta+Home');
  await expect(files.first()).toHaveAttribute('aria-selected', 'true');
  await button(page, 'Add a file').click();
  await page.keyboard.type('util');
  await expect(files).toHaveText(['prog.go', 'b/b.go1', 'util.go']);
  await expectAccessible(page, '.file-tabs');
});

test('settings and a closed panel are remembered, and Vim keys work', async ({ page, playground }) => {
  const typist = await Typist.at(page);
  await playground.open(shapes);
  await button(page, 'Close the panel').click();
  await button(page, 'Settings').click();
  await page.getByLabel('Font size').selectOption('18');
  await page.getByLabel('Type hints').uncheck();
  await page.getByLabel('Suggestions').uncheck();
  await page.getByLabel('Vim keys').check();
  await expectAccessible(page, 'dialog');
  await page.reload();

  await expect(page.locator('.vim-status')).toContainText('NORMAL');
  await playground.settled();
  await expect(playground.line('twin := some.Clone()')).toHaveCSS('font-size', '18px');
  await expect(page.getByRole('region', { name: 'Results' })).toBeHidden();
  await typist.type('19Gofmt.Print');
  await expect(typist.list).toBeHidden();
  await typist.type('( "vim" )');
  await typist.press('Escape');
  await typist.type('jdd:w\n');
  await expect(playground.line('fmt.Print("vim")')).toBeVisible();
  await expect(playground.line('Println')).toBeHidden();
  await typist.type('u');
  await expect(playground.line('fmt.Print( "vim" )')).toBeVisible();
  await typist.press('Shift+Enter');
  await expect(page.getByRole('tabpanel')).toContainText('declared and not used: twin');
  await typist.press('Escape', 'Tab');
  await expect(editorOf(page)).not.toBeFocused();
});

test('a pasted link opens, but not in a comment; one of go.dev is explained', async ({
  page,
  playground,
}) => {
  const link = `https://example.org/#${encodeFragment({ text: shapes, dialect: 'extended' })}`;
  await playground.open('package p // ');
  await playground.paste('https://go.dev/play/p/abc');
  await expect(page.getByRole('link', { name: 'Open it on go.dev' })).toHaveAttribute(
    'href',
    'https://go.dev/play/p/abc',
  );
  await page.keyboard.press('End');
  await page.keyboard.press('ControlOrMeta+V');
  await expect(playground.line('package p // https://go.dev/play/p/abc')).toBeVisible();

  await playground.paste(link.replace(/.{1,72}/g, '> $&\n'));
  await expect(playground.line('twin: Cloner')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'extended' })).toBeChecked();
  await button(page, 'Back to your draft').click();
  await expect(playground.line('package p //')).toBeVisible();
});

test('an example that fails on purpose says so, and shows why', async ({ page, playground }) => {
  await playground.visit(shapes);
  await playground.tab('Satisfies');
  await button(page, 'Examples').click();
  await expect(page.getByRole('menuitemradio', { name: 'Hello, world' })).not.toContainText('fails');
  await page.getByRole('menuitemradio', { name: 'A promoted fluent method fails on purpose' }).click();
  await expect(playground.problems).toHaveText([/Button does not implement Styled/]);

  await playground.tab('Output');
  await button(page, 'Examples').click();
  await page.getByRole('menuitemradio', { name: 'Hello, world' }).click();
  await expect(page.getByText('No problems')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('a fix scrolls to its line, its toast covers no result, and Enter indents', async ({
    page,
    playground,
  }) => {
    await playground.visit(inMain(`${'\n'.repeat(60)}\tfmt.Println()\n\tvar _ *[]int = []int{}`));
    await expect(editorOf(page)).not.toBeFocused();
    await playground.problems.locator('.fixes [aria-disabled=false]').tap();
    const line = page.locator('.code-line', { hasText: '&[]int{}' });
    await expect(line).toBeInViewport();
    const toast = await page.locator('.toast').boundingBox();
    const results = await page.getByRole('region', { name: 'Results' }).boundingBox();
    expect(toast.y + toast.height).toBeLessThan(results.y);

    await line.tap({ position: { x: 340, y: 8 } });
    // A phone's keyboard sends text, and no keys.
    for (const text of ['\n', 'for {', '\n', 'break', '\n', '}', '\n', '// end'])
      await page.keyboard.insertText(text);
    await expect(editorOf(page)).toHaveValue(/\{\}\n\tfor \{\n\t\tbreak\n\t\}\n\t\/\/ end\n/);
  });
});
