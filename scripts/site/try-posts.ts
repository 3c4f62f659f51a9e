/** Adds the script tag to each page of a built site, and reports what it does to the layout. */
import { readdir, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { respond } from '../../src/cli/serve';
import { DEFAULT_DIALECT } from '../../src/dialects';
import { postMarkup } from '../../src/share/embed-markup';
import { chromiumFlags, findChromium } from '../build/chromium';
import { siteFolder } from '../build/settings';
import { listen, startStaticHost } from './local-hosts';

const LIVE = '?live';
const GO_BLOCK = /language-go|data-lang(uage)?="?go/i;

function paragraphTops(page: Page): Promise<number[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll('p')].map((text) => text.getBoundingClientRect().top + scrollY),
  );
}

async function tryPage(page: Page, address: string): Promise<Record<string, number>> {
  await page.goto(address);
  const [before, blocks] = [await paragraphTops(page), await page.locator('pre').count()];
  let faults = 0;
  page.on('pageerror', () => faults++);
  await page.goto(`${address}${LIVE}`);
  await page.locator('.block:has([title=Edit]:not([hidden])):visible').first().waitFor({ timeout: 120_000 });
  const after = await paragraphTops(page);
  // How far each paragraph moved against the one before it.
  const moves = after.map((top, at) => Math.abs(top - before[at] - (at && after[at - 1] - before[at - 1])));
  return {
    'pre elements': blocks,
    live: await page.locator('.block:visible').count(),
    red: await page.locator('.count.error:visible').count(),
    'moves over 1 px': moves.filter((move) => move > 1).length,
    'largest move': Math.round(Math.max(0, ...moves)),
    faults,
  };
}

if (!process.argv[2]) {
  console.error('Usage: tsx scripts/site/try-posts.ts FOLDER [WIDTH], after npm run build.');
  process.exit(2);
}
const [folder, width] = [resolve(process.argv[2]), Number(process.argv[3] ?? 1200)];
const host = await startStaticHost(siteFolder);
const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumFlags });
const tag = postMarkup(host.url, { dialect: DEFAULT_DIALECT, theme: 'auto', readonly: false });
const blog = await listen(async (request, response) => {
  if (!request.url?.endsWith(LIVE)) return respond(folder, request, response);
  const html = await readFile(join(folder, decodeURI(request.url.slice(0, -LIVE.length))), 'utf8');
  response
    .setHeader('Content-Type', 'text/html; charset=utf-8')
    .end(html.replace(/<\/head>|<body/i, `${tag}$&`));
});
const rows: Record<string, Record<string, number>> = {};
try {
  for (const file of await readdir(folder, { recursive: true })) {
    if (!file.endsWith('.html') || !GO_BLOCK.test(await readFile(join(folder, file), 'utf8'))) continue;
    const page = await browser.newPage({ viewport: { width, height: 900 } });
    await page.route(
      ({ hostname }) => hostname !== 'localhost',
      (route) => route.abort(),
    );
    rows[file] = await tryPage(page, `${blog.url}/${file}`);
    await page.close();
  }
} finally {
  console.table(rows);
  await Promise.all([browser.close(), host.close(), blog.close()]);
}
