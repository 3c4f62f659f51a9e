/** Hints, Run, Share and an embed in the system's Firefox, which Playwright cannot drive. It needs a built site. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { siteFolder } from '../scripts/build/settings';
import { startBlog, startStaticHost } from '../scripts/site/local-hosts';
import { scriptMarkup } from '../src/share/embed-markup';
import { decodeLink, permalink } from '../src/share/permalink';
import { shapes } from './support/programs';

function findFirefox() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['firefox-esr', 'firefox'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.SELFPLAY_FIREFOX || onPath.find(existsSync);
  assert(found, 'There is no Firefox on PATH: install firefox-esr, or set SELFPLAY_FIREFOX.');
  return found;
}

assert(existsSync(siteFolder), 'The site is not built: run npm run build first.');
/** It only ends a hang. */
const timeout = 120_000;
const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath: findFirefox(),
  defaultViewport: { width: 1360, height: 860 },
  extraPrefsFirefox: { 'dom.serviceWorkers.enabled': false },
  timeout,
});
const [site, blog] = await Promise.all([startStaticHost(siteFolder), startBlog()]);
after(() => Promise.all([browser.close(), site.close(), blog.close()]));

async function open(url) {
  const page = await browser.newPage();
  page.setDefaultTimeout(timeout);
  await page.goto(url);
  return page;
}

/** Monaco draws its spaces as no-break spaces. */
const shows = (scope, selector, text) =>
  scope.waitForFunction(
    (selector, text) =>
      [...document.querySelectorAll(selector)].some(({ textContent }) =>
        textContent.replaceAll('\u00a0', ' ').includes(text),
      ),
    { polling: 50, timeout },
    selector,
    text,
  );

const press = (scope, name) =>
  scope.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).setTimeout(timeout).click();

test('the playground gives hints for what is typed, runs it and shares it', async () => {
  const page = await open(permalink(site.url, { text: shapes, dialect: 'proposal' }));
  await shows(page, '.view-line', 'twin: Cloner := some.Clone()');

  const typed = 'var late = func() []int {\nreturn []int{6 * 7}\n}()\nfunc init() { fmt.Println(late) }';
  await page.keyboard.down('Control');
  await page.keyboard.press('End');
  await page.keyboard.up('Control');
  await page.keyboard.type(typed, { delay: 30 });
  await shows(page, '.view-line', 'var late: []int');

  await press(page, 'Run');
  await shows(page, '[role=log]', '[42]\n{0}');

  await press(page, 'Share');
  await page.waitForFunction(() => location.hash !== '');
  const shared = decodeLink(await page.evaluate(() => location.href));
  assert.equal(shared.snippet.text, shapes + typed.replace('return', '\treturn'));
});

test('an embed on another origin gives hints and runs', async () => {
  const settings = { text: shapes, dialect: 'proposal', theme: 'auto', readonly: false, height: null };
  const page = await open(blog.publish(scriptMarkup(site.url, settings)));
  const frame = await page.waitForFrame((each) => each.url().startsWith(site.url));
  await shows(frame, '.code-hint', ': Cloner');
  await press(frame, 'Run');
  await shows(frame, '[role=log]', '{0}');
});
