/** Run, in the built site's worker in Chromium, beside the installed Go. See docs/performance.md. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import type { FromWorker } from '../../../src/workers/run-protocol';
import { repositoryRoot } from '../../stdlib/go-tool';
import { openStage, withProbe, type Stage } from '../stage';
import { markdownTable, median, milliseconds, ratioCells } from '../table';

const START_TARGET = 0.25;
const CPU_TARGET = 5;
const START_SAMPLES = 11;
const CPU_SAMPLES = 5;

const PROGRAMS = {
  hashing: 'Integer hashing',
  floats: 'Floats',
  maps: 'Maps',
  sorting: 'Sorting',
  interfaces: 'Interface calls',
  channels: 'Channel ping-pong',
};

interface Timing {
  /** From the request. */
  firstOutput: number;
  /** From the program's start to its end. */
  running: number;
  output: string;
}

/** Runs the texts one after the other in a new worker. `isPrepared`: it has had time to warm up. */
function timeInWorker(page: Page, url: string, texts: string[], isPrepared: boolean): Promise<Timing[]> {
  return page.evaluate(
    async (job) => {
      const worker = new Worker(job.url, { type: 'module' });
      if (job.isPrepared) {
        worker.postMessage({ kind: 'prepare' });
        await new Promise((resolve) => setTimeout(resolve, 3000));
      }
      const timings: Timing[] = [];
      for (const text of job.texts) {
        const timing = { firstOutput: 0, running: 0, output: '' };
        const requested = performance.now();
        await new Promise<void>((resolve, reject) => {
          worker.onerror = reject;
          worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
            const elapsed = performance.now() - requested;
            if (data.kind === 'output') {
              timing.firstOutput ||= elapsed;
              timing.output += data.chunks.map((chunk) => chunk.text).join('');
              return;
            }
            timing.running = elapsed - timing.running;
            if (data.kind === 'started') return;
            if (data.outcome.kind === 'exited') resolve();
            else reject(new Error(data.outcome.message));
          };
          worker.postMessage({ kind: 'run', text, dialect: 'proposal' });
        });
        timings.push(timing);
      }
      worker.terminate();
      return timings;
    },
    { url, texts, isPrepared },
  );
}

function timeCommand(
  folder: string,
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): { time: number; output: string } {
  const start = performance.now();
  const output = execFileSync(command, args, {
    cwd: folder,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  return { time: performance.now() - start, output };
}

/** The Cloner example as Go can run it, edited so that no cache has seen it. */
function editedCloners(count: number): string[] {
  const text = readFileSync(join(repositoryRoot, 'src/examples/programs/f-bounded.go'), 'utf8');
  return Array.from({ length: count }, () =>
    text.replace('func main() {', `$&\n\tfmt.Println(${Math.random()})`),
  );
}

async function startTable(page: Page, url: string, folder: string): Promise<string> {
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
async function linkedTable(stage: Stage, url: string, folder: string): Promise<string> {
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

async function cpuTable(page: Page, url: string, folder: string): Promise<string> {
  const rows: string[][] = [];
  let product = 1;
  for (const [id, name] of Object.entries(PROGRAMS)) {
    const path = join(import.meta.dirname, 'programs', `${id}.go`);
    execFileSync('go', ['build', '-o', join(folder, id), path]);
    const native = Array.from({ length: CPU_SAMPLES }, () => timeCommand(folder, join(folder, id), []));
    // An engine keeps what it learned about a text that it has seen, so each sample gets a new worker.
    const timings: Timing[] = [];
    while (timings.length < CPU_SAMPLES)
      timings.push(...(await timeInWorker(page, url, [readFileSync(path, 'utf8')], false)));
    if (timings[0].output !== native[0].output)
      throw new Error(`${id}.go printed ${timings[0].output}, and with Go ${native[0].output}`);
    const [ours, go] = [
      median(timings.map(({ running }) => running)),
      median(native.map(({ time }) => time)),
    ];
    product *= ours / go;
    rows.push([name, milliseconds(ours), milliseconds(go), `${(ours / go).toFixed(2)}x`, '']);
  }
  rows.push(['Geometric mean', '', '', ...ratioCells(product ** (1 / rows.length), CPU_TARGET)]);
  return markdownTable(['Program', 'Selfplay', 'Native', 'Ratio', 'Target'], rows);
}

export async function measure(): Promise<string> {
  const stage = await openStage();
  const folder = mkdtempSync(join(tmpdir(), 'selfplay-'));
  try {
    const worker = readdirSync(join(stage.folder, 'assets')).find((name) => /^run-worker-.*\.js$/.test(name));
    if (worker === undefined) throw new Error('The built site has no run worker.');
    const url = `/assets/${worker}`;
    const tables = await withProbe(
      stage,
      async (page) => `${await startTable(page, url, folder)}\n\n${await cpuTable(page, url, folder)}`,
    );
    return `${tables}\n\n${await linkedTable(stage, url, folder)}`;
  } finally {
    rmSync(folder, { recursive: true });
    await stage.close();
  }
}
