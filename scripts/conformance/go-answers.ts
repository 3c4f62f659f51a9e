/** Puts questions to the program in `oracle/`, and remembers its answers. */
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildGoTool, cacheFolder, digest, libraryEnv } from '../stdlib/go-tool';
import { seedOf, type Input } from './input';

/** An error's message or a variable's type. `file` is an index into the package's files. */
export interface Finding {
  file: number;
  line: number;
  column: number;
  text: string;
}

/** Of one package. Go lists variables only when there is no error. */
export interface Verdict {
  syntaxErrors: Finding[];
  typeErrors: Finding[];
  variables: Finding[];
  /** What Go's compiler says of a package that go/types accepts, if it was asked. */
  buildErrors?: Finding[];
}

function readAnswers(file: string): Map<string, string> {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
  return new Map(lines.map((line) => line.split('\t') as [string, string]));
}

/** The answers, as `answerAll` gives them in JSON for the questions that `file` does not hold yet. */
export function remembered<Question, Answer>(
  file: string,
  questions: Question[],
  answerAll: (open: Question[]) => string[],
): Answer[] {
  const answers = readAnswers(file);
  const keys = questions.map((question) => digest(JSON.stringify(question)));
  const open = [...keys.keys()].filter((index) => !answers.has(keys[index]));
  if (open.length > 0) {
    const lines = answerAll(open.map((index) => questions[index]));
    open.forEach((index, i) => answers.set(keys[index], lines[i]));
    appendFileSync(file, open.map((index, i) => `${keys[index]}\t${lines[i]}\n`).join(''));
  }
  return keys.map((key) => JSON.parse(answers.get(key)!));
}

function ask<Answer>(topic: string, questions: object[]): Answer[] {
  const tool = buildGoTool('scripts/conformance/oracle');
  return remembered(join(cacheFolder('answers', basename(tool)), `${topic}.txt`), questions, (open) => {
    const input = open.map((question) => JSON.stringify(question)).join('\n');
    const options = { input, env: libraryEnv(), maxBuffer: Infinity, stdio: 'pipe' as const };
    return execFileSync(tool, options).toString().split('\n');
  });
}

/** For each input, a verdict on each package, or none if Go panics. `topic` names the file that keeps the answers. */
export function goVerdicts(topic: string, inputs: Input[], depth: 'syntax' | 'types'): Verdict[][] {
  return ask(
    topic,
    inputs.map(({ packages }) => ({ ask: depth, packages })),
  );
}

/** For each one-file input, the texts of up to `count` mutants; none if the input has an error. */
export function goMutants(inputs: Input[], count: (input: Input) => number): string[][] {
  return ask(
    'mutations',
    inputs.map((input) => ({
      ask: 'mutants',
      packages: input.packages,
      seed: seedOf(input.id),
      count: count(input),
    })),
  );
}
