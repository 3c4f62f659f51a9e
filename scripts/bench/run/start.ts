/** The time from Run to the first output, beside `go run`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { repositoryRoot } from '../../stdlib/go-tool';
import { withProbe, type Stage } from '../stage';
import { markdownTable, median, milliseconds, ratioCells } from '../table';
import { timeCommand, timeInWorker, type Timing } from './timing';

const START_TARGET = 0.25;
const START_SAMPLES = 11;

/** The Cloner example as Go can run it, edited so that no cache has seen it. */
function editedCloners(count: number): string[] {
  const text = readFileSync(join(repositoryRoot, 'src/examples/programs/f-bounded.go'), 'utf8');
  return Array.from({ length: count }, () =>
    text.replace('func main() {', `$&\n\tfmt.Println(${Math.random()})`),
  );
}

export async function startTable(page: Page, url: string, folder: string): Promise<string> {
  const goTimes = editedCloners(START_SAMPLES + 1).map((text) => {
    writeFileSync(join(folder, 'prog.go'), text);
    return timeCommand(folder, 'go', ['run', 'prog.go']).time;
  });
  const go = median(goTimes.slice(1));
  const firstRuns = async (isPrepared: boolean): Promise<Timing[]> => {
    const timings: Timing[] = [];
    for (const text of editedCloners(3)) timings.push(...(await timeInWorker(page, url, [text], isPrepared)));
    return timings;
  };
  const cases: [string, Timing[]][] = [
    [
      'After an earlier run',
      (await timeInWorker(page, url, editedCloners(START_SAMPLES + 1), false)).slice(1),
    ],
    ['First run, in a worker that was prepared', await firstRuns(true)],
    ['First run, with the worker yet to load', await firstRuns(false)],
  ];
  const rows = cases.map(([name, timings]) => {
    const ours = median(timings.map(({ firstOutput }) => firstOutput));
    return [name, milliseconds(ours), milliseconds(go), ...ratioCells(ours / go, START_TARGET)];
  });
  return markdownTable(['From Run to first output', 'Selfplay', 'Warm `go run`', 'Ratio', 'Target'], rows);
}

/** A program on net/http and html/template, in a browser and with a Go that have nothing cached. */
export async function linkedTable(stage: Stage, url: string, folder: string): Promise<string> {
  const path = join(repositoryRoot, 'src/testing/programs/linked/handler.go');
  const go = timeCommand(folder, 'go', ['run', path], { GOCACHE: join(folder, 'cache') });
  const text = readFileSync(path, 'utf8');
  stage.requested.clear();
  const [first, again] = await withProbe(stage, (page) => timeInWorker(page, url, [text, text], false));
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
