/** Prints what embeds cost a reader, from the built site. Exits 1 when that is over budget. */
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumFlags, findChromium } from '../build/chromium';
import { siteFolder } from '../build/settings';
import { budgetsOf, readFortyBlocks, readTenEmbeds } from './embed-cost';

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} KB`.padStart(9);
}

if (!existsSync(siteFolder)) {
  console.error('The site is not built: run npm run build first.');
  process.exit(2);
}
const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumFlags });
const page = await browser.newPage();
const read = async () => [await readTenEmbeds(page), await readFortyBlocks(page)];
const [tenEmbeds, fortyBlocks] = await read().finally(() => browser.close());

for (const [name, downloads] of Object.entries({ 'Ten embeds': tenEmbeds, 'Forty blocks': fortyBlocks })) {
  console.log(`\n${name}:`);
  for (const { file, times, bytes } of downloads.sort((a, b) => b.bytes - a.bytes)) {
    console.log(`${kilobytes(bytes)}  ${file}${times > 1 ? ` (${times} times)` : ''}`);
  }
}
console.log('\nGzipped:');
for (const { measure, bytes, limit } of budgetsOf(tenEmbeds, fortyBlocks)) {
  console.log(`${kilobytes(bytes)}  ${bytes > limit ? 'OVER' : 'within'} ${limit / 1000} KB: ${measure}`);
  if (bytes > limit) process.exitCode = 1;
}
