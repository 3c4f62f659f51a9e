/** The time from Run to the first output, beside `go run`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { encodeFragment } from '../../../src/share/permalink';
import { repositoryRoot } from '../../stdlib/go-tool';
import { withPage, withProbe, type Stage } from '../stage';
import { markdownTable, median, milliseconds, ratioCells } from '../table';
import { timeCommand, timeInWorker } from './timing';

const START_SAMPLES = 11;
const PAGE_AGE_MS = 2000;
const OUTPUT = '.output-block';

/** The Cloner example as Go can run it, edited so that no cache has seen it. */
function editedCloner(): string {
  const text = readFileSync(join(repositoryRoot, 'src/examples/programs/f-bounded.go'), 'utf8');
  return text.replace('func main() {', `$&\n\tfmt.Println(${Math.random()})`);
}

/** From the shortcut's event until output is in the page, and the task that put it there is over. */
async function timeShortcut(page: Page): Promise<number> {
  const watch = await page.evaluateHandle(
    (selector) => ({
      time: new Promise<number>((resolve) => {
        const earlier = document.querySelector(selector);
        let pressed = 0;
        addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true });
        new MutationObserver((_, observer) => {
          if ((document.querySelector(selector) ?? earlier) === earlier) return;
          observer.disconnect();
          const { port1, port2 } = new MessageChannel();
          port1.addEventListener('message', () => resolve(performance.now() - pressed));
          port1.start();
          port2.postMessage(null);
        }).observe(document.body, { subtree: true, childList: true });
      }),
    }),
    OUTPUT,
  );
  await page.keyboard.press('Control+Enter');
  return watch.evaluate(({ time }) => time);
}

/** `savesData`: the browser says so, and the page then loads the worker only when it is asked to run. */
async function openPlayground(page: Page, savesData: boolean): Promise<void> {
  if (savesData)
    await page.addInitScript("Object.defineProperty(navigator.connection, 'saveData', { value: true })");
  await page.goto(`/#${encodeFragment({ text: editedCloner(), dialect: 'proposal' })}`);
  await page.locator('.code-hint').first().waitFor();
  await page.waitForTimeout(PAGE_AGE_MS - (await page.evaluate(() => performance.now())));
}

async function timeLaterRun(page: Page): Promise<number> {
  await page.keyboard.insertText(`// ${Math.random()}\n`);
  await page.waitForTimeout(500);
  return timeShortcut(page);
}

export async function startTable(stage: Stage, folder: string): Promise<string> {
  const timeGo = (): number => {
    writeFileSync(join(folder, 'prog.go'), editedCloner());
    return timeCommand(folder, 'go', ['run', 'prog.go']).time;
  };
  timeGo();
  const times = { go: [] as number[], open: [] as number[], later: [] as number[], unloaded: [] as number[] };
  while (times.go.length < START_SAMPLES) {
    times.go.push(timeGo());
    await withPage(stage, async (page) => {
      await openPlayground(page, false);
      times.open.push(await timeShortcut(page));
      times.later.push(await timeLaterRun(page));
    });
    await withPage(stage, async (page) => {
      await openPlayground(page, true);
      times.unloaded.push(await timeShortcut(page));
    });
  }
  const cases: [string, number[], number][] = [
    ['First run, in a page open for two seconds', times.open, 0.25],
    ['The same, with the worker yet to load', times.unloaded, 0.75],
    ['A later run, after an edit', times.later, 0.25],
  ];
  const go = median(times.go);
  const rows = cases.map(([name, ours, target]) => [
    name,
    ...[median(ours), go].map(milliseconds),
    ...ratioCells(median(ours) / go, target),
  ]);
  return markdownTable(
    ['From the key to first output', 'Selfplay', 'Warm `go run`', 'Ratio', 'Target'],
    rows,
  );
}

/** A program on net/http and html/template, in a browser and with a Go that have nothing cached. */
export async function linkedTable(stage: Stage, url: string, folder: string): Promise<string> {
  const path = join(repositoryRoot, 'src/testing/programs/linked/handler.go');
  const go = timeCommand(folder, 'go', ['run', path], { GOCACHE: join(folder, 'cache') });
  const text = readFileSync(path, 'utf8');
  stage.requested.clear();
  const [first, again] = await withProbe(stage, (page) => timeInWorker(page, url, [text, text]));
  if (first.output !== go.output)
    throw new Error(`handler.go printed ${first.output}, and with Go ${go.output}`);
  const files = [...stage.requested].filter((file) => file.includes('/linked/'));
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(stage.folder, file))).length, 0);
  const download = `${files.length} packages, ${Math.round(bytes / 1000)} KB gzipped`;
  return markdownTable(
    ['An HTTP server and its client', 'Selfplay', 'Cold `go run`', 'Ratio', 'Target', 'Download'],
    [
      [
        'First run',
        milliseconds(first.firstOutput),
        milliseconds(go.time),
        ...ratioCells(first.firstOutput / go.time, 1),
        download,
      ],
      ['Second run', milliseconds(again.firstOutput), '', '', '', 'none'],
    ],
  );
}
