import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/playground';
import { TOUCH } from './support/sharing';

const withSelf = `package main

import "fmt"

type Cloner interface {
	Clone() self
}

func Twice[T Cloner](x T) T { return x.Clone().Clone() }

type Doc struct{ n int }

func (d Doc) Clone() Doc { return Doc{d.n + 1} }

func main() {
	fmt.Println(Twice(Doc{}))
}
`;
const example = (name) => readFileSync(`src/examples/programs/${name}.go`, 'utf8');
const side = (page, name) => page.locator(`.changed .compared.${name}`);

test('the tab loads on use, and shows both versions side by side with the price', async ({
  page,
  playground,
}) => {
  await playground.open(withSelf);
  const translators = () => page.workers().filter((worker) => worker.url().includes('translate'));
  expect(translators()).toHaveLength(0);
  await playground.tab('Translate');

  await expect(side(page, 'result').last()).toContainText('func Twice[T Cloner[T]]');
  expect(translators()).toHaveLength(1);
  await expect(side(page, 'result').last().locator('mark')).toHaveText(['[T]']);
  const [left, right] = [
    await side(page, 'source').last().boundingBox(),
    await side(page, 'result').last().boundingBox(),
  ];
  expect(right.y).toBe(left.y);
  expect(right.x).toBeGreaterThanOrEqual(left.x + left.width);
  await expect(page.locator('.explanation').first()).toContainText('Cloner');
  await expect(page.getByRole('list', { name: 'Price' })).toContainText('+1 type parameter');
  await expect(page.getByRole('list', { name: 'Guarantees lost' })).toContainText('Cloner');

  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).include('.translation').setLegacyMode().analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
});

test('it follows the typing, and keeps the last translation while a line is broken', async ({
  page,
  playground,
}) => {
  await playground.open(withSelf);
  await playground.tab('Translate');
  await expect(side(page, 'result').last()).toContainText('Twice');
  await playground.click('type Doc‸ struct');
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.keyboard.type('type Box[T Cloner] ', { delay: 60 });
  await expect(page.locator('.outdated')).toContainText('Twice');
  await expect(page.getByRole('button', { name: 'Copy the translation' })).toBeDisabled();
  await page.keyboard.type('int', { delay: 60 });
  await expect(side(page, 'result').last()).toContainText('type Box[T Cloner[T]] int');
});

test('the translation is copied, downloaded, and opened in the go dialect, where it runs', async ({
  page,
  playground,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await playground.open(withSelf);
  await playground.tab('Translate');
  await page.getByRole('button', { name: 'Copy the translation' }).click();
  await expect(page.locator('.translation-bar')).toContainText('Copied');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain('[T Cloner[T]]');

  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download the translation' }).click();
  expect(readFileSync(await (await downloading).path(), 'utf8')).toBe(copied);

  await page.getByRole('button', { name: 'Open in go' }).click();
  await expect(page.getByRole('radio', { name: 'go', exact: true })).toBeChecked();
  await expect(page.getByRole('radio', { name: 'To self' })).toBeChecked();
  await expect(side(page, 'result').last()).toContainText('func Twice[T Cloner](');
  await playground.run();
  await expect(playground.output).toContainText('{2}');
});

test('a refusal says why, and leads to its line', async ({ page, playground }) => {
  await playground.open(example('f-bounded'), 'go');
  await playground.tab('Translate');
  const notes = page.getByRole('list', { name: 'Notes' });
  await expect(notes).toContainText('a *Human is used as a Cloner[*HumanClone]');
  await notes.getByRole('button', { name: 'line 37' }).click();
  await expect(playground.caretLine).toHaveText('37');
});

test('an example that fails on purpose is translated without the line at fault', async ({
  page,
  playground,
}) => {
  await playground.open();
  await playground.tab('Translate');
  await page.getByRole('button', { name: 'Translate the rest' }).click();
  await expect(page.getByRole('list', { name: 'Notes' })).toContainText('is left out');
  await expect(side(page, 'result').first()).toContainText('Cloner');
});

test('the quick action rewrites an interface, or says why not', async ({ page, playground }) => {
  async function rewrite() {
    await playground.click('type Clo‸ner');
    await expect(page.locator('.lightBulbWidget:visible, .codicon-gutter-lightbulb')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+.');
    await expect(page.locator('.action-widget .monaco-list-row.focused')).toHaveText(
      /Rewrite Cloner with self/,
    );
    await page.keyboard.press('Enter');
  }
  await playground.open(example('bridge-method'), 'go');
  await rewrite();
  await expect(playground.line('Clone() self')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'proposal' })).toBeChecked();
  await expect(playground.verdict).toHaveText('No errors');

  await playground.paste(example('f-bounded'));
  await page.keyboard.press('ControlOrMeta+Home');
  await expect(playground.line('Generics come close')).toBeVisible();
  await rewrite();
  await expect(page.locator('.toast')).toContainText('Line 37: Cloner stays as it is');
});

test('a warning of vet is shown, and does not keep the program from running', async ({ playground }) => {
  await playground.open('package main\n\nimport "fmt"\n\nfunc main() {\n\tfmt.Printf("%d %s", "a")\n}\n');
  await expect(playground.problems).toContainText(['fmt.Printf format %d has arg "a" of wrong type string']);
  await playground.run();
  await expect(playground.output).toContainText('%!d(string=a) %!s(MISSING)');
});

test.describe('on a phone', () => {
  test.use(TOUCH);

  test('old lines stand above new ones, and the tab can fill the window', async ({ page, playground }) => {
    await playground.visit(example('bridge-method'), 'go');
    await playground.tab('Translate');
    await expect(side(page, 'result').first()).toContainText('Clone() self');
    const [above, below] = [
      await side(page, 'source').first().boundingBox(),
      await side(page, 'result').first().boundingBox(),
    ];
    expect([below.x, below.y > above.y]).toEqual([above.x, true]);
    for (const part of ['.translation-bar', '.translation-body']) {
      expect(await page.locator(part).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    }

    await page.getByRole('button', { name: 'Fill the window' }).tap();
    const dialog = page.getByRole('dialog', { name: 'Translation' });
    await dialog
      .getByRole('button', { name: /unchanged lines/ })
      .first()
      .tap();
    await expect(dialog).toContainText("Today's workaround");
    await dialog.getByRole('button', { name: 'Open in proposal' }).tap();
    await expect(dialog).toBeHidden();
    await expect(page.locator('.editor')).toContainText('Clone() self');
  });
});
