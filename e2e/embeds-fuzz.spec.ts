/** Random markup for the readers of a page's blocks. SELFPLAY_FUZZ_PAGES asks for more pages, each with its own seed. */
import fc from 'fast-check';
import { generatedBlock, plainBlock, tagSoup } from '../src/testing/generators/post-markup';
import { expect, test } from './support/sharing';

const BLOCKS = 100;

for (let seed = 1; seed <= Number(process.env.SELFPLAY_FUZZ_PAGES ?? 1); seed++) {
  test(`random code in each generator's markup is shown as the text that it is (${seed})`, async ({
    page,
    host,
    blog,
  }) => {
    const blocks = fc.sample(generatedBlock, { seed, numRuns: BLOCKS });
    await page.goto(
      blog.publish(
        `<script src="${host.url}embed.js" data-post></script>${blocks.map(({ html }) => html).join('')}`,
      ),
    );
    await expect(page.locator('.toolbar > [title=Edit]:not([hidden])')).toHaveCount(BLOCKS);
    const shown = await page
      .locator('.lines')
      .evaluateAll((all) =>
        all.map((lines) =>
          [...lines.children]
            .map((line) => [...line.querySelectorAll('[data-from]')].map((part) => part.textContent).join(''))
            .join('\n'),
        ),
      );
    expect(shown).toEqual(blocks.map(({ text }) => text));
    await expect(page.locator('img')).toHaveCount(0);
  });

  for (const [options, live] of [
    ['data-post', '.code-hint'],
    ['data-selector=".language-go"', 'self-playground'],
  ]) {
    test(`tag soup that comes, moves and goes throws nothing, with ${options} (${seed})`, async ({
      page,
      host,
      blog,
    }) => {
      const soups = fc.sample(tagSoup, { seed, numRuns: BLOCKS });
      await page.goto(
        blog.publish(
          `<script src="${host.url}embed.js" ${options}></script><main>${soups.slice(0, 5).join('')}</main>`,
          { 'Content-Security-Policy': options === 'data-post' ? '' : "frame-src 'none'" },
        ),
      );
      await page.evaluate(
        async ([soups, last]) => {
          const main = document.querySelector('main');
          for (const [index, soup] of soups.entries()) {
            // A cut line has the block drawn without waiting for the checker.
            main.insertAdjacentHTML('afterbegin', index % 2 ? soup : soup.replace('>', '>// ---cut---\n'));
            await new Promise((resolve) => setTimeout(resolve));
            const parts = [...main.querySelectorAll('*')];
            const part = parts[(index * 7) % parts.length];
            if (index % 3) main.append(part);
            else part.remove();
            while (main.children.length > 12) main.lastChild.remove();
          }
          document.body.innerHTML = last;
        },
        [soups, plainBlock('still := 1')],
      );
      await expect(page.locator(live)).toHaveCount(1);
    });
  }
}
