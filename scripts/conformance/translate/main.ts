/** The part of the conformance run that holds translations to real Go. See docs/translating.md. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomProgram } from '../../../src/testing/translation/random-program';
import type { Note, Translation } from '../../../src/translate/result';
import { cacheFolder } from '../../stdlib/go-tool';
import type { PartOptions, PartResult } from '../part';
import { runText } from '../run/run-text';
import { addFigure, emptyResult, exclude } from '../tally';
import { projectSamples, type Sample, withoutFaults } from './corpus';
import { goAlone, type GoAnswer, goTogether } from './go-build';
import { library, translateToGo } from './tools';

const RANDOM_PROGRAMS = 2000;
const QUICK_RANDOM_PROGRAMS = 30;
const QUICK_PROJECT_PROGRAMS = /\/(examples|translated)\//;
const BATCH_SIZE = 100;
const MOST_REFUSED = 0.01;

/** The last guard's refusal: the translator wrote something wrong, and did not foresee it. */
const FAULT = 'result-invalid';

interface Trial extends Sample {
  translation: Translation;
}

/**
 * Without the numbers that Go gives local types among type arguments, which Run leaves out, and
 * without the wording of a failed assertion if the translation says that it differs.
 */
function comparable(output: string, notes: Note[]): string {
  const text = output.replace(/·\d+/g, '');
  return notes.some(({ code }) => code === 'panic-wording')
    ? text.replace(/(interface conversion).*/g, '$1')
    : text;
}

function firstDifference(ours: string, theirs: string): string {
  const [ourLines, theirLines] = [ours, theirs].map((text) => text.split('\n'));
  const line = [...ourLines, null].findIndex((text, i) => text !== theirLines[i]);
  return `output, line ${line + 1}\n  Go, translated: ${theirLines[line]}\n  Run, with self: ${ourLines[line]}`;
}

function differ(result: PartResult, { id, text, translation }: Trial, detail: string): void {
  result.differences.push({ id, detail });
  // A generated program exists nowhere else, and whoever mends a difference needs its text.
  const file = join(cacheFolder('translate'), id.replaceAll('/', '-'));
  writeFileSync(`${file}.self.txtar`, text);
  if (translation.ok) writeFileSync(`${file}.go.txtar`, translation.text);
}

async function judge(result: PartResult, group: string, trial: Trial, go: GoAnswer | null): Promise<void> {
  const count = (measure: string, agrees: boolean, target: number | null = 1): void =>
    addFigure(result, { measure: `${group}: ${measure}`, count: Number(agrees), total: 1, target });
  const { notes } = trial.translation;
  count('translated, not refused', go !== null, 1 - MOST_REFUSED);
  if (go === null) {
    for (const code of new Set(notes.flatMap((note) => (note.kind === 'differs' ? [] : note.code))))
      exclude(result, `${group} refused as ${code}`, 1);
    const fault = notes.find(({ kind, code }) => kind === 'error' || code === FAULT);
    if (fault !== undefined) differ(result, trial, `${fault.line}: ${fault.message}`);
    return;
  }
  count('Go builds the translation', go.kind !== 'unbuilt');
  if (go.kind === 'unbuilt') return differ(result, trial, go.errors);
  count('formatted', !notes.some(({ code }) => code === 'unformatted'));
  if (go.kind === 'built') return;

  const { stdout, outcome } = await runText(trial.text, trial.dialect);
  const status = outcome.kind === 'exited' ? outcome.status : JSON.stringify(outcome);
  const [ours, theirs] = [stdout, go.stdout].map((text) => comparable(text, notes));
  const isSame = ours === theirs && status === go.status;
  if (isSame || !notes.some(({ code }) => code === 'reflection'))
    count('the same output and status as Run', isSame);
  else exclude(result, `${group} whose output differs, and whose reflection on methods is named`, 1);
  if (isSame) return;
  const named = notes.map(({ line, code }) => `\n  named at line ${line}: ${code}`).join('');
  differ(
    result,
    trial,
    (status === go.status ? firstDifference(ours, theirs) : `status ${status}, Go's is ${go.status}`) + named,
  );
}

async function compareProject(result: PartResult, { quick, filter }: PartOptions): Promise<void> {
  for (const sample of projectSamples()) {
    if (!sample.id.includes(filter) || (quick && !QUICK_PROJECT_PROGRAMS.test(sample.id))) continue;
    const text = /\bself\b/.test(sample.text) ? await withoutFaults(sample) : sample.text;
    const translation = text === null ? null : await translateToGo({ ...sample, text });
    if (text === null || translation === null || translation.notes.some(({ kind }) => kind === 'error')) {
      exclude(
        result,
        'programs to translate that are meant to fail, and say no self or cannot do without their faults',
        1,
      );
    } else if (translation.ok && translation.changes.length === 0) {
      const measure = 'Examples and cases without self: come back as they were';
      addFigure(result, { measure, count: Number(translation.text === text), total: 1, target: 1 });
    } else {
      const go = translation.ok ? goAlone(translation.text) : null;
      await judge(result, 'Examples and cases with self', { ...sample, text, translation }, go);
    }
  }
}

/** Compares the programs of these seeds, and counts how many reach each use and each form. */
export async function compareRandom(result: PartResult, seeds: number[]): Promise<void> {
  const reached = new Map<string, number>();
  const before = result.differences.length;
  let refused = 0;
  for (let start = 0; start < seeds.length; start += BATCH_SIZE) {
    const trials: Trial[] = [];
    for (const seed of seeds.slice(start, start + BATCH_SIZE)) {
      const program = await randomProgram(seed, library);
      const translation = await translateToGo(program);
      trials.push({ ...program, id: `translate/random/${seed}`, translation });
      const forms = translation.ok ? translation.changes.flatMap(({ form }) => form ?? []) : [];
      const measures = [
        ...program.uses.map((use) => `with the use: ${use}`),
        ...forms.map((form) => `in the form: ${form}`),
      ];
      for (const measure of new Set(measures)) reached.set(measure, (reached.get(measure) ?? 0) + 1);
    }
    const answers = goTogether(trials.flatMap(({ translation }) => (translation.ok ? translation.text : [])));
    for (const trial of trials)
      await judge(result, 'Random programs', trial, trial.translation.ok ? answers.shift()! : null);
    refused += trials.filter(({ translation }) => !translation.ok).length;
    if (seeds.length > BATCH_SIZE)
      console.error(
        `translate: ${start + trials.length} of ${seeds.length}, ${refused} refused, ${result.differences.length - before} differ`,
      );
  }
  if (refused > Math.ceil(MOST_REFUSED * seeds.length))
    result.differences.push({
      id: 'translate/random',
      detail: `${refused} of ${seeds.length} programs are refused`,
    });
  for (const [measure, count] of [...reached].sort())
    addFigure(result, { measure: `Random programs ${measure}`, count, total: seeds.length, target: null });
}

export async function compare(options: PartOptions): Promise<PartResult> {
  const result = emptyResult();
  await compareProject(result, options);
  const seeds = Array.from(
    { length: options.quick ? QUICK_RANDOM_PROGRAMS : RANDOM_PROGRAMS },
    (_, i) => i + 1,
  );
  await compareRandom(
    result,
    seeds.filter((seed) => `translate/random/${seed}`.includes(options.filter)),
  );
  return result;
}
