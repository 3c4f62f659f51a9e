/** What the benchmarks check. */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { importPaths } from '../../src/checker/check';
import { parseSnippet } from '../../src/snippet/parse';
import { walk } from '../../src/syntax/tree/walk';
import { goEnv } from '../stdlib/go-tool';

/** Texts that are timed together. */
export interface Workload {
  name: string;
  texts: string[];
  imports: string[];
}

/** The same kind of code at about 1,000 and 10,000 lines. */
export interface Family {
  name: string;
  small: Workload;
  large: Workload;
}

/** Opens every generated program, so that a hint to watch is on the first screen. */
export const WATCHED_LINE = 'watched := 1';

const HEAD = `package main

import (
	"fmt"
	"slices"
	"strings"
)

func main() {
	${WATCHED_LINE}
	fmt.Println(watched)
}
`;

export function lineCount({ texts }: Workload): number {
  return texts.reduce((sum, text) => sum + text.split('\n').length - 1, 0);
}

export function nodeCount({ texts }: Workload): number {
  let nodes = 0;
  for (const file of texts.flatMap((text) => parseSnippet(text).files)) walk(file, () => void nodes++);
  return nodes;
}

export function workload(name: string, texts: string[]): Workload {
  return { name, texts, imports: [...new Set(texts.flatMap((text) => importPaths(parseSnippet(text))))] };
}

/** Copies of a unit of generic code, each with names of its own. */
export function generated(lines: number): Workload {
  const unit = readFileSync(new URL('unit.go.txt', import.meta.url), 'utf8');
  const length = Math.round(lines / unit.split('\n').length);
  const copies = Array.from({ length }, (_, index) => unit.replaceAll('§', String(index)));
  return workload('Generated generic code', [[HEAD, ...copies].join('\n')]);
}

/** A package of the installed Go, as one snippet of several files. */
function installed(path: string): Workload {
  const folder = join(goEnv('GOROOT'), 'src', path);
  const files = readdirSync(folder)
    .filter((name) => name.endsWith('.go') && !name.endsWith('_test.go'))
    .map((name, index) => {
      const text = readFileSync(join(folder, name), 'utf8');
      return index === 0 ? text : `-- ${name} --\n${text}`;
    });
  return workload(`Package \`${path.split('/').at(-1)}\``, [files.join('')]);
}

export function families(): Family[] {
  return [
    { name: 'generated', small: generated(1000), large: generated(10_000) },
    {
      name: 'real',
      small: installed('compress/bzip2'),
      large: installed('cmd/vendor/github.com/ianlancetaylor/demangle'),
    },
  ];
}
