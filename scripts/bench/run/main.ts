/** Run, in the built site's worker in Chromium, beside Go. See docs/performance.md. */
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Stage } from '../stage';
import { cpuTable } from './cpu';
import { linkedTable, startTable } from './start';

function runWorkerUrl({ folder }: Stage): string {
  const worker = readdirSync(join(folder, 'assets')).find((name) => /^run-worker-.*\.js$/.test(name));
  if (worker === undefined) throw new Error('The built site has no run worker.');
  return `/assets/${worker}`;
}

export async function runTables(stage: Stage): Promise<string> {
  const [url, folder] = [runWorkerUrl(stage), mkdtempSync(join(tmpdir(), 'selfplay-'))];
  try {
    const start = await startTable(stage, folder);
    return `${start}\n\n${await linkedTable(stage, url, folder)}`;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The programs of a folder under `programs`. */
export function programsTable(stage: Stage, name: 'tuned' | 'held-out'): Promise<string> {
  return cpuTable(stage, runWorkerUrl(stage), join(import.meta.dirname, 'programs', name));
}
