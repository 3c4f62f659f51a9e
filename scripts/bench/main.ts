/** `npm run bench`: measures Selfplay beside go/types, and prints Markdown. See docs/performance.md. */
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { goEnv } from '../stdlib/go-tool';
import { growthTable, keystrokeTable, startTable, warmTable } from './checking';
import { commandTables } from './command/main';
import { keyPressTable, memoryTable } from './editing';
import { programsTable, runTables } from './run/main';
import { sizeTable } from './sizes';
import { openStage, type Stage } from './stage';

const TABLES: Record<string, (stage: Stage) => Promise<string>> = {
  warm: warmTable,
  start: startTable,
  keystroke: keystrokeTable,
  growth: growthTable,
  sizes: sizeTable,
  keypress: keyPressTable,
  memory: memoryTable,
  command: commandTables,
  run: runTables,
  tuned: (stage) => programsTable(stage, 'tuned'),
  'held-out': (stage) => programsTable(stage, 'held-out'),
};
const PARTS = Object.keys(TABLES);

function chosenParts(): string[] {
  try {
    const parts = parseArgs({ options: { only: { type: 'string' } } }).values.only?.split(',') ?? PARTS;
    const unknown = parts.find((part) => !PARTS.includes(part));
    if (unknown !== undefined) throw new Error(`There is no part "${unknown}".`);
    return parts;
  } catch (error) {
    console.error(`${(error as Error).message}\nusage: npm run bench -- [--only ${PARTS.join(',')}]`);
    return process.exit(2);
  }
}

async function printTables(parts: string[]): Promise<void> {
  const machine = `${cpus().length} cores of ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)} at the start`;
  const stage = await openStage();
  try {
    console.log(`${machine}; Chromium ${stage.browser.version()}; ${goEnv('GOVERSION')}.\n`);
    for (const part of parts) console.log(`${await TABLES[part](stage)}\n`);
  } finally {
    await stage.close();
  }
}

await printTables(chosenParts());
