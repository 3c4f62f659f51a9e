/** The `selfplay` command, from the start of its process to its exit. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { goEnv, repositoryRoot } from '../../stdlib/go-tool';
import { generatedFiles, lineCount, packagesNear, type Workload } from '../programs';
import { stageExportData, type Stage } from '../stage';
import { markdownTable, median, milliseconds, ratioCells } from '../table';

const FILES = 40;
const LINES = 1000;
const CHECK_ROUNDS = 7;
const RUN_ROUNDS = 21;
const CHECK_TARGET = 0.6;
const RUN_TARGET = 1;

/** Gives a command and its arguments. It is called before each run, and is not timed. */
type Side = () => string[];

/** The sides take turns. Gives the median time of each, after a round to fill the caches. */
function timeSides(cwd: string, rounds: number, sides: Side[]): number[] {
  // With this set, Node reads certificates before it runs anything, for longer than its start takes.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const times = Array.from({ length: rounds + 1 }, () =>
    sides.map((side) => {
      const [command, ...args] = side();
      const start = performance.now();
      execFileSync(command, args, { cwd, env });
      return performance.now() - start;
    }),
  );
  return sides.map((_, side) => median(times.slice(1).map((round) => round[side])));
}

/** The command finds the site beside it, so both are built. */
function buildCommand(folder: string): string[] {
  execFileSync('npm', ['run', 'build'], {
    cwd: repositoryRoot,
    env: { ...process.env, SELFPLAY_OUT: folder },
  });
  return [process.execPath, join(folder, 'cli/main.js')];
}

function buildPeer({ folder }: Stage): string[] {
  const outfile = join(folder, 'peer/peer.mjs');
  buildSync({
    entryPoints: [join(import.meta.dirname, 'peer.ts')],
    banner: { js: readFileSync(join(goEnv('GOROOT'), 'lib/wasm/wasm_exec.js'), 'utf8') },
    outfile,
  });
  return [process.execPath, outfile, join(folder, 'peer')];
}

function checkRow(stage: Stage, folder: string, selfplay: string[], load: Workload): string[] {
  stageExportData(stage, load.imports);
  const peer = buildPeer(stage);
  const files = load.texts.map((text, index) => {
    writeFileSync(join(folder, `${index}.go`), text);
    return `${index}.go`;
  });
  const [theirs, ours] = timeSides(folder, CHECK_ROUNDS, [
    () => [...peer, ...files],
    () => [...selfplay, 'check', ...files],
  ]);
  const name = `${load.name}, ${lineCount(load).toLocaleString('en')} lines`;
  return [name, milliseconds(theirs), milliseconds(ours), ...ratioCells(ours / theirs, CHECK_TARGET)];
}

function runTable(folder: string, selfplay: string[]): string {
  const hello = (file: string, word: string): string => {
    const text = `package main\n\nimport "fmt"\n\nfunc main() {\n\tfmt.Println("hello, ${word}")\n}\n`;
    writeFileSync(join(folder, file), text);
    return file;
  };
  const unedited = hello('unedited.go', 'world');
  const [ours, edited, cached, node] = timeSides(folder, RUN_ROUNDS, [
    () => [...selfplay, 'run', hello('edited.go', `${Math.random()}`)],
    () => ['go', 'run', hello('edited.go', `${Math.random()}`)],
    () => ['go', 'run', unedited],
    () => [process.execPath, '--eval', ''],
  ]);
  const cells = (go: number): string[] => [go, ours, node].map(milliseconds);
  return markdownTable(
    ['`selfplay run` of a hello', 'Warm `go run`', 'Ours', 'Node alone', 'Ratio', 'Target'],
    [
      ['After an edit', ...cells(edited), ...ratioCells(ours / edited, RUN_TARGET)],
      ['Unedited, so Go has the executable', ...cells(cached), `${(ours / cached).toFixed(2)}x`, ''],
    ],
  );
}

export async function commandTables(stage: Stage): Promise<string> {
  const folder = join(stage.folder, 'command');
  mkdirSync(folder);
  const selfplay = buildCommand(join(folder, 'dist'));
  const rows = [generatedFiles(FILES, LINES), packagesNear(FILES, LINES)].map((load) =>
    checkRow(stage, folder, selfplay, load),
  );
  const head = [`\`selfplay check\` of ${FILES} files`, 'WebAssembly', 'Ours', 'Ratio', 'Target'];
  return `${markdownTable(head, rows)}\n\n${runTable(folder, selfplay)}`;
}
