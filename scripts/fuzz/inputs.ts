/** The fuzzer's inputs. Each is a function of the seed and its number, so any one can be made again. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import fc from 'fast-check';
import { DIALECTS } from '../../src/dialects';
import type { Snippet } from '../../src/share/snippet';
import { KEYWORDS, PREDECLARED_TYPES, PREDECLARED_VALUES } from '../../src/syntax/highlight';
import { repositoryRoot } from '../stdlib/go-tool';
import { EXTREMES } from './extremes';
import { postLimits, samplePosts } from './posts';

export interface Input extends Snippet {
  name: string;
  /** Where the text was last changed: the editor's features are asked there. */
  cursor: number;
  /** For a text at or past a limit: what its errors must match, or null if it must have none. */
  expected?: RegExp | null;
}

export interface Part {
  name: string;
  count: number;
  inputAt(index: number): Input;
}

export interface Plan {
  seed: number;
  quick: boolean;
  mutants: number;
}

export interface Program {
  name: string;
  text: string;
}

function programsIn(folder: string): Program[] {
  return readdirSync(join(repositoryRoot, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(go|txtar)$/.test(name))
    .sort()
    .map((name) => ({
      name: join(basename(folder), dirname(name), basename(name)),
      text: readFileSync(join(repositoryRoot, folder, name), 'utf8'),
    }));
}

/** A prime, so that the quick slice of prefixes ends at all kinds of places. */
const QUICK_PREFIX_STEP = 37;

function prefixes(examples: Program[], step: number): Part {
  const ends = examples.flatMap((example) => Array.from(example.text, (_, at) => ({ example, end: at + 1 })));
  return {
    name: 'prefixes',
    count: Math.floor(ends.length / step),
    inputAt(index: number): Input {
      const { example, end } = ends[index * step];
      const name = `${example.name}, first ${end} characters`;
      return { name, text: example.text.slice(0, end), dialect: 'extended', cursor: end };
    },
  };
}

const WORDS = [...PREDECLARED_TYPES, ...PREDECLARED_VALUES, 'self', 'self', 'self', '_', 'main', 'init'];

const NOISE = [
  ...KEYWORDS,
  ...'( ) [ ] { } , ; : . ... = := += ++ * & | ~ <- << == ! / " \' ` // /* */ \\'.split(' '),
  ...'0 1.5 2i 1e999 1<<99 "s" [] [2] [...] [T] [self] func() struct{} interface{} .(type) @self'.split(' '),
  ...'\n\t\0\u00a0\u200b\ufeff\ud800“😀世',
  ...'\r\n|```\n|\n-- a/a.go --\n|\n-- go.mod --\n|(type T)|import "unsafe"\n'.split('|'),
];

/** Weighted toward those that keep the syntax valid, as only these reach far into the checker. */
const WEIGHTS = {
  'swap name': 4,
  'predeclared name': 2,
  'wrap name': 1,
  'copy line': 2,
  'delete line': 1,
  'cut line': 1,
  'delete token': 1,
  'insert token': 1,
  'replace token': 1,
};

const MUTATIONS = Object.entries(WEIGHTS).flatMap(([kind, weight]) =>
  Array<string>(weight).fill(kind),
) as Mutation['kind'][];

const WRAPPERS = [
  '*$',
  '&$',
  '[]$',
  '$[$]',
  '$()',
  '($)',
  '$.$',
  '$($)',
  'func($) $',
  'interface{ $ }',
  '$ | $',
];

interface Mutation {
  kind: keyof typeof WEIGHTS;
  place: number;
  choice: number;
}

function pick<Item>(items: readonly Item[], choice: number): Item {
  return items[choice % items.length];
}

function replacement({ kind, choice }: Mutation, old: string, peers: string[]): string {
  if (kind === 'swap name') return pick(peers, choice);
  if (kind === 'predeclared name') return pick(WORDS, choice);
  if (kind === 'wrap name') return pick(WRAPPERS, choice).split('$').join(old);
  if (kind === 'copy line') return pick(peers, choice) + old;
  if (kind === 'cut line') return `${old.slice(0, choice % old.length)}\n`;
  if (kind === 'insert token') return `${pick(NOISE, choice)} ${old}`;
  return kind === 'replace token' ? pick(NOISE, choice) : '';
}

function mutate(text: string, mutation: Mutation): { text: string; cursor: number } {
  const { kind, place } = mutation;
  const pattern = kind.endsWith('line')
    ? /.+\n/g
    : kind.endsWith('name')
      ? /\/\/.*|\b[a-z_]\w*/gi
      : /\/\/.*|\w+|\S/g;
  const targets = [...text.matchAll(pattern)].filter(
    ([match]) => !match.trimStart().startsWith('//') && !(kind.endsWith('name') && KEYWORDS.includes(match)),
  );
  if (targets.length === 0) return { text, cursor: 0 };
  const { 0: old, index } = pick(targets, place);
  const inserted = replacement(
    mutation,
    old,
    targets.map(([match]) => match),
  );
  return {
    text: text.slice(0, index) + inserted + text.slice(index + old.length),
    cursor: index + inserted.length,
  };
}

/** Mutants come in runs, each one edit on from the last, so that the incremental paths are taken too. */
const RUN_LENGTH = 6;

const choices = fc.noBias(fc.nat());
const runs = fc.record({
  program: choices,
  dialect: fc.noBias(fc.constantFrom(...DIALECTS)),
  mutations: fc.array(
    fc.record({ kind: fc.noBias(fc.constantFrom(...MUTATIONS)), place: choices, choice: choices }),
    {
      minLength: RUN_LENGTH,
      maxLength: RUN_LENGTH,
    },
  ),
});

function mutants(programs: Program[], seed: number, count: number): Part {
  const samples = fc.sample(runs, { seed, numRuns: Math.ceil(count / RUN_LENGTH) });
  return {
    name: 'mutants',
    count,
    inputAt(index: number): Input {
      const { program, dialect, mutations } = samples[Math.floor(index / RUN_LENGTH)];
      const { name, text } = pick(programs, program);
      const applied = mutations.slice(0, (index % RUN_LENGTH) + 1);
      const mutant = applied.reduce((last, mutation) => mutate(last.text, mutation), { text, cursor: 0 });
      return { name: `${name}, ${applied.map(({ kind }) => kind).join(', ')}`, dialect, ...mutant };
    },
  };
}

function limits(quick: boolean): Part {
  const chosen = EXTREMES.filter(({ isLarge }) => !(quick && isLarge));
  return {
    name: 'limits',
    count: chosen.length,
    inputAt(index: number): Input {
      const { name, build, expected } = chosen[index];
      const text = build();
      return { name, text, dialect: 'proposal', cursor: text.length >> 1, expected };
    },
  };
}

export const PART_NAMES = ['limits', 'prefixes', 'mutants', 'post-limits', 'posts'];

export function createPart(name: string, plan: Plan): Part {
  if (name === 'limits') return limits(plan.quick);
  if (name === 'post-limits') return postLimits(plan.quick);
  if (name === 'posts') return { ...mutants(samplePosts(), plan.seed, Math.ceil(plan.mutants / 10)), name };
  const examples = programsIn('src/examples/programs');
  if (name === 'prefixes') return prefixes(examples, plan.quick ? QUICK_PREFIX_STEP : 1);
  const others = ['src/testing/cases', 'src/testing/programs/run'].flatMap(programsIn);
  return mutants([...examples, ...others], plan.seed, plan.mutants);
}
