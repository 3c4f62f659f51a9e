/** The programs that are run on both sides, and the measure that each counts towards. */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { importPaths } from '../../../src/checker/check';
import { REFUSED } from '../../../src/compiler/linking/linked';
import { parseSnippet } from '../../../src/snippet/parse';
import { isPublicPath } from '../../../src/stdlib/paths';
import { goFolder, repositoryRoot } from '../../stdlib/go-tool';
import { randomProgram } from './random/program';
import { toolchain } from './run-text';

export interface Sample {
  id: string;
  text: string;
  measure: keyof typeof MEASURES;
}

export const MEASURES = {
  test: ["Go's `// run` programs, without `typeparam`: the same output and status", 0.95],
  typeparam: ["Go's `// run` programs in `typeparam`: the same output and status", 0.95],
  partial: [
    "Go's `// run` programs that import `runtime`, `unsafe` or other further packages: the same output and status",
    null,
  ],
  linked: ["Go's `// run` programs that import a linked package: the same output and status", null],
  examples: ['Examples without `self`: the same output and status', 1],
  own: ['Programs of the unit tests: the same output and status', 1],
  random: ['Random programs: the same output and status', 1],
} as const;

const RANDOM_PROGRAMS = 60;

/** The target is for programs that import only these. Run has more packages, some of them only in part. */
export const CORE_PACKAGES = new Set(
  `bufio bytes cmp container/heap container/list context errors fmt io iter log maps math math/bits math/rand
  math/rand/v2 os reflect slices sort strconv strings sync sync/atomic time unicode unicode/utf8`.split(
    /\s+/,
  ),
);

function goFiles(folder: string): [string, string][] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.go') && !name.includes('.dir/'))
    .sort()
    .flatMap((name): [string, string][] => {
      try {
        return [[name, readFileSync(join(folder, name), 'utf8')]];
      } catch {
        // A folder whose name ends in .go.
        return [];
      }
    });
}

/** Those with a plain `// run`, which asks for no flags, arguments or further files. */
export function testSamples(): { samples: Sample[]; withOtherImports: number } {
  const runnable = goFiles(goFolder('test')).filter(([, text]) =>
    /^\/\/ run\s*$/m.test(text.split(/^package /m)[0]),
  );
  const samples = runnable.flatMap(([name, text]): Sample[] => {
    const paths = importPaths(parseSnippet(text));
    if (!paths.every((path) => isPublicPath(path) && !REFUSED.has(path))) return [];
    if (!paths.every((path) => toolchain.library.has(path)))
      return [{ id: `run/test/${name}`, text, measure: 'linked' }];
    const isPartial =
      paths.some((path) => !CORE_PACKAGES.has(path)) || /^(import)?\s+([\w.]+ )?"unsafe"/m.test(text);
    return [
      {
        id: `run/test/${name}`,
        text,
        measure: isPartial ? 'partial' : name.startsWith('typeparam/') ? 'typeparam' : 'test',
      },
    ];
  });
  return { samples, withOtherImports: runnable.length - samples.length };
}

export function randomSamples(): Sample[] {
  return Array.from({ length: RANDOM_PROGRAMS }, (_, seed) => ({
    id: `run/random/${seed}`,
    get text(): string {
      return randomProgram(String(seed));
    },
    measure: 'random',
  }));
}

/** Go does not build the ones with `self`, and so they drop out. */
export function projectSamples(): Sample[] {
  const from = (folder: string, measure: Sample['measure']): Sample[] =>
    goFiles(join(repositoryRoot, folder)).map(([name, text]) => ({
      id: `run/${measure}/${name}`,
      text,
      measure,
    }));
  return [...from('src/examples/programs', 'examples'), ...from('src/testing/programs/run', 'own')];
}
