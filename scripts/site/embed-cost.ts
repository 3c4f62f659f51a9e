/** What a reader downloads for a post with ten embeds, and for one of forty blocks. */
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { HOST_SCRIPT } from '../../src/share/embed-contract';
import { postMarkup, scriptMarkup } from '../../src/share/embed-markup';
import { longStory, plainBlock } from '../../src/testing/generators/post-markup';
import { projectRoot, siteFolder } from '../build/settings';
import { startBlog, startStaticHost } from './local-hosts';

const EMBEDS = 10;
const BLOCKS = 40;
const LOOK = { dialect: 'proposal', theme: 'auto', readonly: false, height: null } as const;
const EXAMPLES = join(projectRoot, 'src/examples/programs');

export interface Download {
  file: string;
  times: number;
  /** Gzipped, of all those times. */
  bytes: number;
}

export interface Budget {
  measure: string;
  bytes: number;
  limit: number;
}

async function tenEmbeds(site: string): Promise<string> {
  const names = (await readdir(EXAMPLES)).sort().slice(0, EMBEDS);
  const texts = await Promise.all(names.map((name) => readFile(join(EXAMPLES, name), 'utf8')));

  return texts.map((text) => scriptMarkup(site, { text, ...LOOK })).join('\n');
}

/** Counts at the server, so what the browser's cache does not share is counted again. */
async function downloadsFor(
  page: Page,
  post: (site: string) => string | Promise<string>,
  read: () => Promise<void>,
): Promise<Download[]> {
  const [host, blog] = await Promise.all([startStaticHost(siteFolder), startBlog()]);
  try {
    await page.goto(blog.publish(await post(host.url)));
    await read();
    return await Promise.all([...new Set(host.requests)].map((file) => downloadOf(file, host.requests)));
  } finally {
    await Promise.all([host.close(), blog.close()]);
  }
}

export function readTenEmbeds(page: Page): Promise<Download[]> {
  return downloadsFor(page, tenEmbeds, async () => {
    for (let index = 0; index < EMBEDS; index++) {
      const embed = page.locator('self-playground').nth(index);
      await embed.scrollIntoViewIfNeeded();
      await embed.frameLocator('iframe').locator('[data-tone=ok], [data-tone=error]').waitFor();
    }
  });
}

/** The reader sees every block's hints, and points at a name in the last. */
export function readFortyBlocks(page: Page): Promise<Download[]> {
  const post = (site: string): string => postMarkup(site, LOOK) + longStory(BLOCKS).map(plainBlock).join('');
  return downloadsFor(page, post, async () => {
    const last = page.locator('.block:has(.code-hint)').nth(BLOCKS - 1);
    await last.locator('.target').first().click();
    await last.getByRole('tooltip').waitFor();
  });
}

async function downloadOf(file: string, requests: string[]): Promise<Download> {
  const times = requests.filter((requested) => requested === file).length;
  return { file, times, bytes: times * gzipSync(await readFile(join(siteFolder, file))).length };
}

function total(downloads: Download[]): number {
  return downloads.reduce((sum, { bytes }) => sum + bytes, 0);
}

export function budgetsOf(tenEmbeds: Download[], fortyBlocks: Download[]): Budget[] {
  const script = tenEmbeds.find(({ file }) => file === HOST_SCRIPT)!;
  return [
    { measure: 'The host script', bytes: script.bytes / script.times, limit: 5_000 },
    { measure: 'A post with ten embeds, before any edit', bytes: total(tenEmbeds), limit: 300_000 },
    { measure: 'A post of forty blocks, before any edit', bytes: total(fortyBlocks), limit: 300_000 },
  ];
}
