import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../scripts/build/settings';
import { expect, test } from './support/playground';
import { inMain } from './support/programs';
import { Typist } from './support/typist';

const words = (text) =>
  text
    .split('\n')
    .map((line) => line.trim().replace(/\s+/g, ' '))
    .filter(Boolean);

/** Any folder of programs can stand in for the examples. */
const examples = process.env.SELFPLAY_PROGRAMS || join(projectRoot, 'src/examples/programs');
const groups = 2;

for (let group = 0; group < groups; group++) {
  test(`examples typed in full come back as they are, part ${group + 1}`, async ({ page, playground }) => {
    test.setTimeout(15 * 60_000);
    const typist = await Typist.at(page);
    await playground.open('');
    for (const name of readdirSync(examples).filter((_, index) => index % groups === group)) {
      const text = readFileSync(join(examples, name), 'utf8');
      await page.keyboard.press('Delete');
      await typist.typeProgram(text);
      expect.soft(words(await playground.copyAll()), name).toEqual(words(text));
    }
    expect(typist.listsAtLineEnds).toBeGreaterThan(0);
  });
}

test('Enter and the arrows put in nothing that was not chosen', async ({ page, playground }) => {
  const typist = await Typist.at(page);
  await playground.open('package p\n\ntype Tree struct {\n\t\n\tsize int\n}\n\ntype I interface {\n\t\n}\n');
  await typist.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'End');
  await typist.type('owner User\nna\tuse');
  await expect(typist.list).toContainText('user');
  await typist.type('\nname string');
  await expect(typist.list).toBeHidden();
  await typist.press('ArrowDown', 'End', 'Enter');
  await typist.type('last Tr');
  await expect(typist.list).toContainText('Tree');
  await typist.press('ArrowDown', 'End', 'Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'End');
  await typist.type('Clone() T');
  await expect(typist.list).toContainText('Tree');
  await typist.type('\nCopy() T');
  await typist.press('ArrowUp', 'End');
  await typist.type(' // Up.');
  expect(words(await playground.copyAll())).toEqual([
    'package p',
    'type Tree struct {',
    'owner User',
    'na use',
    'name string',
    'size int',
    'last Tr',
    '}',
    'type I interface {',
    'Clone() T // Up.',
    'Copy() T',
    '}',
  ]);
});

test('Tab, or Down and Enter, take a suggestion, with its parentheses; snippets expand', async ({
  page,
  playground,
}) => {
  const typist = await Typist.at(page);
  await playground.open('package p\n\nfunc f(err error) (int, error) {\n\t\n}\n');
  await typist.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'End');
  await typist.type('strings.Repe\t');
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('s string');
  await typist.type('"a", 2)\nerr.');
  await typist.press('ArrowDown', 'Enter');
  // Parentheses typed from habit are those that are there.
  await typist.type('\nerr.E\t()\nprintl\t(1)\niferr\t\nforr\tall\t\tx\tprint(x)');
  expect(words(await playground.copyAll()).slice(1)).toEqual([
    'import "strings"',
    'func f(err error) (int, error) {',
    'strings.Repeat("a", 2)',
    'err.Error()',
    'err.Error()',
    'println(1)',
    'if err != nil {',
    'return 0, err',
    '}',
    'for _, x := range all {',
    'print(x)',
    '}',
    '}',
  ]);
});

test('brackets and quotes that the editor closed are not doubled', async ({ page, playground }) => {
  const text = [
    'func f() { // :-) }',
    'g(func() {',
    `h("\\\\", "(", ')', '\\'', "a\\"", \`{`,
    '`, [][]int{{1},',
    '{2}})',
    '// }',
    '})',
    '}',
  ].join('\n');
  const typist = await Typist.at(page);
  await playground.open('');
  await typist.type(text);
  expect(words(await playground.copyAll())).toEqual(words(text));
});

test('new errors wait for a pause or the end of the statement, and the rest does not', async ({
  page,
  playground,
}) => {
  const typist = await Typist.at(page);
  await playground.open(inMain('\tfor i, a := range "ab" {\n\t\t_ = 0\n\t\t\n\t}'));
  await playground.click('_ = 0‸');
  await typist.press('ArrowDown');
  const wait = await typist.takeOverLongTimers();
  const seen = [];
  async function type(text, gap = 150) {
    for (const character of text) {
      await typist.type(character);
      await wait(gap);
      const listed = (await playground.problems.locator('.problem-message').allTextContents()).join('; ');
      if (listed !== seen.at(-1)) seen.push(listed);
    }
  }

  await type('fmt.Pri');
  await type('n', 900);
  await type('tln(i, a)');
  expect(seen.at(-1)).toBe('');
  expect(seen.join()).not.toMatch(/undefined|syntax|expected|is not used/);
  expect(seen.length).toBeLessThanOrEqual(4);

  await type('\nn := 1.5');
  await expect(playground.line('n: float64')).toBeVisible();
  await expect(playground.problems).toHaveCount(0);
  await typist.press('ArrowUp', 'End');
  await expect(playground.problems).toHaveText([/declared and not used: n/]);

  await type('; _ = m');
  await expect(playground.problems).toHaveCount(1);
  await wait(1500);
  await expect(playground.problems).toHaveText([/undefined: m/, /declared and not used: n/]);
});

test('the caret of a query stands under what it asks about', async ({ page, playground }) => {
  const typist = await Typist.at(page);
  await playground.open(inMain('\ttext := fmt.Sprint(1)\n\t_ = text'));
  await playground.click('Sprint(1)‸');
  await typist.type(`\n//${' '.repeat('text := fmt.'.length - 2)}^?`);
  await expect(page.locator('.editor .code-query')).toContainText('func(a');
  await expect(page.locator('.editor .code-aside')).toHaveText(/text:\sstring/);
  const [caret, target] = [await playground.pointAt('‸^?'), await playground.pointAt('fmt.‸Sprint')];
  expect(Math.abs(caret.x - target.x)).toBeLessThan(1);
});

test('Escape that closes something leaves Tab in the editor, and Replace All has its keys', async ({
  page,
  playground,
}) => {
  const typist = await Typist.at(page);
  await playground.open(inMain('\tprintln(1, 1)'));
  await playground.click('println(1, 1)‸');
  await typist.type('\nfmt.P');
  await expect(typist.list).toBeVisible();
  await typist.press('Escape', 'Tab');
  await typist.type('x');
  expect(await playground.copyAll()).toMatch(/fmt\.P\tx/);

  await playground.click('println(‸1');
  await typist.press('ControlOrMeta+H');
  await page.getByRole('textbox', { name: 'Find' }).fill('1');
  await page.getByRole('textbox', { name: 'Find' }).press('Shift+Enter');
  await page.getByRole('textbox', { name: 'Replace' }).fill('2');
  await typist.press('ControlOrMeta+Alt+Enter');
  await expect(playground.line('println(2, 2)')).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Output' })).toHaveAttribute('aria-selected', 'false');
});

test('undo outlasts an example and the way back', async ({ page, playground }) => {
  const typist = await Typist.at(page);
  await playground.open(inMain('\tfmt.Println()'));
  await playground.click('Println(‸)');
  await typist.type('42');
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('menuitemradio', { name: 'Hello, world' }).click();
  await page.getByRole('button', { name: 'Back to your draft' }).click();
  await playground.click('Println(42‸)');
  await typist.press('ControlOrMeta+Z');
  await expect(playground.line('fmt.Println()')).toBeVisible();
});
