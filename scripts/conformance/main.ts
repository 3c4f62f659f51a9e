/** Compares Selfplay with Go. See README.md in this folder. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { oneFileInput } from './input';
import { acceptDifferences, knownDifferences, pruneDifferences } from './known';
import { mutantsPart } from './mutants';
import type { PartOptions, PartResult } from './part';
import {
  cmdPart,
  compareModule,
  comparePrograms,
  programsPart,
  stdPart,
  stdTestsPart,
  syntaxPart,
  testPart,
  testdataPart,
} from './parts';
import { differenceText, figuresText, merge } from './report';
import { typosPart } from './typos';
import { versionsPart } from './versions';

type Part = (options: PartOptions) => Promise<PartResult>;

const PARTS: Record<string, Part> = {
  programs: programsPart,
  testdata: testdataPart,
  test: testPart,
  versions: versionsPart,
  std: stdPart,
  stdtests: stdTestsPart,
  cmd: cmdPart,
  syntax: syntaxPart,
  typos: typosPart,
  mutants: mutantsPart,
  run: async (options) => (await import('./run/main')).compare(options),
  library: async (options) => (await import('./library/main')).compare(options),
  linked: async (options) => (await import('./run/linked')).compare(options),
  translate: async (options) => (await import('./translate/main')).compare(options),
  'to-self': async (options) => (await import('./to-self/main')).compare(options),
  vet: async (options) => (await import('./vet/main')).compare(options),
};

const USAGE = `usage: npm run conformance -- [options] [FILE...]
  FILE...         compare the checkers on these files alone
  --module DIR    compare them on the Go module in DIR; in place of FILE, patterns as for go list
  --only A,B      these parts: ${Object.keys(PARTS).join(', ')}
  --filter TEXT   inputs whose name contains TEXT
  --grep PATTERN  print only the differences that match
  --limit N       print at most N differences
  --new           print only the differences that known-differences.txt lacks
  --quick         the seeded sample that CI runs; implies --new
  --accept REASON add the printed differences to known-differences.txt; implies --new
  --prune         drop from it what no longer differs, in parts that ran whole
Exits with 1 if there is a difference that known-differences.txt lacks.`;

const OPTIONS = {
  only: { type: 'string', default: Object.keys(PARTS).join(',') },
  module: { type: 'string' },
  filter: { type: 'string', default: '' },
  grep: { type: 'string', default: '' },
  limit: { type: 'string', default: 'Infinity' },
  new: { type: 'boolean', default: false },
  accept: { type: 'string' },
  prune: { type: 'boolean', default: false },
  quick: { type: 'boolean', default: false },
} as const;

function refuse(reason: string): never {
  console.error(`${reason}\n${USAGE}`);
  process.exit(2);
}

function readArguments(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

async function runParts(names: string[], options: PartOptions): Promise<PartResult> {
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown !== undefined) refuse(`There is no part "${unknown}".`);
  const results: PartResult[] = [];
  for (const name of names) {
    const start = performance.now();
    const result = await PARTS[name](options);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    console.error(`${name}: ${result.differences.length} differences, ${seconds} s`);
    results.push(result);
  }
  return merge(results);
}

function compareFiles(paths: string[]): Promise<PartResult> {
  const inputs = paths.map((path) => oneFileInput(path, { path, text: readFileSync(path, 'utf8') }));
  return comparePrograms('files', inputs);
}

const { values, positionals } = readArguments();
if (!(Number(values.limit) >= 0)) refuse('--limit needs a number.');
if (values.prune && (values.quick || values.filter || values.module || positionals.length > 0)) {
  refuse('--prune needs whole parts: no --quick, --filter, --module or FILE.');
}
if (values.module !== undefined && !existsSync(join(values.module, 'go.mod'))) {
  refuse(`There is no go.mod in "${values.module}".`);
}

function compareChosen(): Promise<PartResult> {
  if (values.module !== undefined)
    return compareModule(values.module, positionals.length > 0 ? positionals : ['./...']);
  return positionals.length > 0 ? compareFiles(positionals) : runParts(values.only.split(','), values);
}

const result = await compareChosen();
if (result.figures.every(({ total }) => total === 0)) refuse('No input was chosen.');

const known = knownDifferences();
const unknown = result.differences.filter(({ id }) => !known.has(id));
const pattern = new RegExp(values.grep, 'm');
const shown = (values.new || values.quick || values.accept ? unknown : result.differences)
  .filter((difference) => pattern.test(differenceText(difference)))
  .slice(0, Number(values.limit));
for (const difference of shown) console.log(differenceText(difference));
if (values.accept) acceptDifferences(shown, values.accept);
if (values.prune) pruneDifferences(values.only.split(','), result.differences);
console.log(`\n${figuresText(result)}\n`);
console.log(
  `${result.differences.length} differences, ${unknown.length} of them not in known-differences.txt.`,
);
process.exitCode = unknown.length > 0 ? 1 : 0;
