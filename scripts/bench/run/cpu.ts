/** How long programs compute: in Run, compiled by Go to WebAssembly, and native. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Page } from '@playwright/test';
import { withProbe, type Stage } from '../stage';
import { markdownTable, median, milliseconds, ratioCells } from '../table';
import { timeCommand, timeInWorker } from './timing';

const MEAN_TARGET = 1;
const WORST_TARGET = 4;
const ROUNDS = 5;

/** Added to the peer's program, so that its time leaves out the start of Go's runtime and library. */
const MARK_START = 'package main\n\nfunc init() { println() }\n';

interface Times {
  ours: number;
  wasm: number;
  native: number;
}

async function timesOf(stage: Stage, page: Page, workerUrl: string, path: string): Promise<Times> {
  const [folder, name, text] = [
    join(stage.folder, 'peer'),
    basename(path, '.go'),
    readFileSync(path, 'utf8'),
  ];
  writeFileSync(join(folder, 'prog.go'), text);
  writeFileSync(join(folder, 'mark.go'), MARK_START);
  execFileSync('go', ['build', '-o', name, 'prog.go'], { cwd: folder });
  const env = { ...process.env, GOOS: 'js', GOARCH: 'wasm' };
  execFileSync('go', ['build', '-o', `${name}.wasm`, 'prog.go', 'mark.go'], { cwd: folder, env });
  const rounds: Times[] = [];
  while (rounds.length < ROUNDS) {
    // An engine keeps what it learned about a text that it has seen, so each round gets new workers.
    const [ours] = await timeInWorker(page, workerUrl, [text]);
    const wasm = await page.evaluate((url) => window.probe.runWasm(url), `/peer/${name}.wasm`);
    const native = timeCommand(folder, join(folder, name), [], { GOMAXPROCS: '1' });
    const wrong = [ours, wasm].find(({ output }) => output !== native.output);
    if (wrong) throw new Error(`${name} printed ${wrong.output}, and with native Go ${native.output}`);
    rounds.push({ ours: ours.running, wasm: wasm.running, native: native.time });
  }
  const medianOf = (side: keyof Times): number => median(rounds.map((round) => round[side]));
  return { ours: medianOf('ours'), wasm: medianOf('wasm'), native: medianOf('native') };
}

function geometricMean(ratios: number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

export async function cpuTable(stage: Stage, workerUrl: string, folder: string): Promise<string> {
  const files = readdirSync(folder).filter((file) => file.endsWith('.go'));
  const all: Times[] = [];
  await withProbe(stage, async (page) => {
    for (const file of files) all.push(await timesOf(stage, page, workerUrl, join(folder, file)));
  });
  const ofNative = all.map(({ ours, native }) => ours / native);
  const ofWasm = all.map(({ ours, wasm }) => ours / wasm);
  const times = (ratio: number): string => `${ratio.toFixed(2)}x`;
  const rows = all.map(({ native, wasm, ours }, i) => [
    `\`${basename(files[i], '.go')}\``,
    ...[native, wasm, ours].map(milliseconds),
    ...[ofNative[i], ofWasm[i]].map(times),
    '',
  ]);
  const summary = (name: string, of: (ratios: number[]) => number, target: number): string[] => [
    name,
    '',
    '',
    '',
    times(of(ofNative)),
    ...ratioCells(of(ofWasm), target),
  ];
  return markdownTable(
    [
      `Programs, ${basename(folder)}`,
      'Native',
      'WebAssembly',
      'Ours',
      'Of native',
      'Of WebAssembly',
      'Target',
    ],
    [
      ...rows,
      summary('Geometric mean', geometricMean, MEAN_TARGET),
      summary('Worst', (ratios) => Math.max(...ratios), WORST_TARGET),
    ],
  );
}
