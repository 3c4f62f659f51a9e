import { encodeFragment } from '../src/share/permalink';
import { button, chooseExample, code, expect, expectAccessible, test, TOUCH } from './support/sharing';

const LINK = `./#${encodeFragment({ text: '// theirs', dialect: 'go' })}`;

test('in Monaco, typing adds no history, and survives a link, Back and a reload', async ({
  page,
  playground,
}) => {
  await playground.open('// start');
  const steps = await page.evaluate(() => history.length);
  await playground.click('// start‸');
  await page.keyboard.type(' typed');
  expect(await page.evaluate(() => [history.length, location.hash])).toEqual([steps, '']);
  await page.goto(LINK);
  await expect(playground.line('// theirs')).toBeVisible();
  await page.goBack();
  await expect(playground.line('// start typed')).toBeVisible();
  await page.keyboard.press('End');
  await page.keyboard.type('!');
  await page.reload();
  await expect(playground.line('// start typed!')).toBeVisible();
});

test.describe(() => {
  test.use(TOUCH);

  test('an example, a link and Reset keep the draft, with a way back', async ({ page, playground }) => {
    await playground.visit();
    const example = await code(page).inputValue();
    await code(page).fill('type Mine int');

    await chooseExample(page, 1);
    await expect(code(page)).toHaveValue(/package main/);
    await button(page, 'Back to your draft').click();
    await expect(code(page)).toHaveValue('type Mine int');

    await page.goto(LINK);
    await expect(page.getByText('Your draft is kept: Mine')).toBeVisible();
    await code(page).fill('type Theirs int');
    await page.goBack();
    await expect(code(page)).toHaveValue('type Mine int');
    await page.goForward();
    await expect(code(page)).toHaveValue('type Theirs int');

    await button(page, 'Drafts').click();
    await expectAccessible(page, 'dialog');
    await page.getByRole('button', { name: /^Mine/ }).press('Enter');
    await expect(code(page)).toHaveValue('type Mine int');
    await button(page, 'Drafts').click();
    await button(page, 'Reset').click();
    await expect(code(page)).toHaveValue(example);

    await button(page, 'Drafts').click();
    await button(page, 'Delete').first().click();
    await button(page, 'Delete').click();
    await button(page, 'Undo').last().click();
    await page.reload();
    await button(page, 'Drafts').click();
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/^Mine/]);
  });

  test('an offer to undo goes with its text', async ({ page, playground }) => {
    await page.clock.install();
    await playground.visit('package p\nvar x=1');
    await expect(playground.hints).toHaveText([': int']);
    // So that the offer does not run out by itself.
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await button(page, 'Format').click();
    await expect(button(page, 'Undo')).toBeVisible();
    await chooseExample(page, 1);
    await expect(button(page, 'Undo')).toBeHidden();
  });

  test('two tabs keep a text each, also once they are closed', async ({ page, context }) => {
    await page.goto('./');
    await code(page).fill('type First int');
    const second = await context.newPage();
    await second.goto('./');
    await expect(code(second)).toHaveValue('type First int');
    await code(second).fill('type Second int');
    await page.reload();
    await expect(code(page)).toHaveValue('type First int');
    await Promise.all([page.close(), second.close()]);

    const third = await context.newPage();
    await third.goto('./');
    await expect(code(third)).toHaveValue('type Second int');
    await button(third, 'Drafts').click();
    await expect(third.getByRole('dialog').getByRole('listitem')).toHaveText([/^Second/, /^First/]);
  });

  test('with storage blocked the page works, says so, and asks before it is left', async ({
    page,
    playground,
  }) => {
    await page.addInitScript(() => {
      for (const name of ['localStorage', 'sessionStorage']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('Access is denied', 'SecurityError');
          },
        });
      }
    });
    await playground.visit();
    await expect(page.getByText('Drafts are off: this browser blocks storage')).toBeVisible();
    await code(page).fill('package main\n\nvar x = 1.5\n\nfunc main() {}');
    await expect(playground.hints).toHaveText([/float64/]);
    await chooseExample(page, 1);
    await button(page, 'Back to your draft').click();
    await expect(code(page)).toHaveValue(/var x = 1.5/);
    const prompt = page.waitForEvent('dialog');
    // A reload asks as closing does, and leaves no close pending when the context is torn down.
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect((await prompt).type()).toBe('beforeunload');
    await (await prompt).dismiss();
    await expect(code(page)).toHaveValue(/var x = 1.5/);
  });

  test('with storage full it says so, until there is room', async ({ page, playground }) => {
    await playground.visit();
    await page.evaluate(() => {
      for (let size = 1 << 23, key = 0; size > 0; key++) {
        try {
          localStorage.setItem(`${key}`, 'x'.repeat(size));
        } catch {
          size >>= 1;
        }
      }
    });
    await code(page).fill('// mine');
    await expect(page.getByText('storage is full')).toBeVisible();
    await page.evaluate(() => localStorage.clear());
    await code(page).fill('// mine again');
    await expect(page.getByText('storage is full')).toBeHidden();
  });
});
