/** What a reader downloads for a post with ten embeds. */
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { HOST_SCRIPT } from '../../src/share/embed-contract';
import { scriptMarkup } from '../../src/share/embed-markup';
import { projectRoot, siteFolder } from '../build/settings';
import { startBlog, startStaticHost } from './local-hosts';

const EMBEDS = 10;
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
  const look = { dialect: 'proposal', theme: 'auto', readonly: false, height: null } as const;
  return texts.map((text) => scriptMarkup(site, { text, ...look })).join('\n');
}

/** Counts at the server, so what the browser's cache does not share is counted again. */
export async function readTenEmbeds(page: Page): Promise<Download[]> {
  const [host, blog] = await Promise.all([startStaticHost(siteFolder), startBlog()]);
  try {
    await page.goto(blog.publish(await tenEmbeds(host.url)));
    for (let index = 0; index < EMBEDS; index++) {
      const embed = page.locator('self-playground').nth(index);
      await embed.scrollIntoViewIfNeeded();
      await embed.frameLocator('iframe').locator('[data-tone=ok], [data-tone=error]').waitFor();
    }
    return await Promise.all([...new Set(host.requests)].map((file) => downloadOf(file, host.requests)));
  } finally {
    await Promise.all([host.close(), blog.close()]);
  }
}

async function downloadOf(file: string, requests: string[]): Promise<Download> {
  const times = requests.filter((requested) => requested === file).length;
  return { file, times, bytes: times * gzipSync(await readFile(join(siteFolder, file))).length };
}

export function budgetsOf(downloads: Download[]): Budget[] {
  const script = downloads.find(({ file }) => file === HOST_SCRIPT)!;
  return [
    { measure: 'The host script', bytes: script.bytes / script.times, limit: 5_000 },
    {
      measure: 'A post with ten embeds, before any edit',
      bytes: downloads.reduce((sum, { bytes }) => sum + bytes, 0),
      limit: 300_000,
    },
  ];
}
