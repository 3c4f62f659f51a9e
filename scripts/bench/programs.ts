/** What the benchmarks check. */
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { importPaths } from '../../src/checker/check';
import { isTestFile } from '../../src/snippet/chosen-files';
import { parseSnippet } from '../../src/snippet/parse';
import { walk } from '../../src/syntax/tree/walk';
import { goEnv, libraryEnv } from '../stdlib/go-tool';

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

const GENERATED = 'Generated generic code';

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

/** Copies of a unit of generic code, each with names of its own, which start with `prefix`. */
function generatedText(lines: number, prefix: string): string {
  const unit = readFileSync(new URL('unit.go.txt', import.meta.url), 'utf8');
  const length = Math.round(lines / unit.split('\n').length);
  const copies = Array.from({ length }, (_, index) => unit.replaceAll('§', `${prefix}${index}`));
  return [HEAD, ...copies].join('\n');
}

export function generated(lines: number): Workload {
  return workload(GENERATED, [generatedText(lines, '')]);
}

export function generatedFiles(count: number, lines: number): Workload {
  return workload(
    GENERATED,
    Array.from({ length: count }, (_, index) => generatedText(lines, `${index}x`)),
  );
}

/** Files of the installed Go, as one snippet. */
function joinedFiles(folder: string, names: string[]): string {
  const files = names.map((name, index) => {
    const text = readFileSync(join(folder, name), 'utf8');
    return index === 0 ? text : `-- ${name} --\n${text}`;
  });
  return files.join('');
}

function installed(path: string): Workload {
  const folder = join(goEnv('GOROOT'), 'src', path);
  const names = readdirSync(folder).filter((name) => name.endsWith('.go') && !isTestFile(name));
  return workload(`Package \`${path.split('/').at(-1)}\``, [joinedFiles(folder, names)]);
}

/** Of the installed packages that a snippet could be, those that are nearest to this length. */
export function packagesNear(count: number, lines: number): Workload {
  const format =
    '{{if not (or .SFiles .EmbedFiles)}}{{.Dir}}|{{join .GoFiles " "}}|{{join .Imports " "}}{{end}}';
  const listing = execFileSync('go', ['list', '-f', format, 'std', 'cmd'], {
    env: libraryEnv(),
    encoding: 'utf8',
  });
  const texts = [...listing.matchAll(/^(.+)\|(.+)\|(.*)$/gm)]
    .filter(([, , , imports]) => !/internal|cmd\/|vendor\//.test(imports))
    .map(([, folder, names]) => joinedFiles(folder, names.split(' ')));
  const distance = (text: string): number => Math.abs(Math.log(text.split('\n').length / lines));
  const nearest = [...new Set(texts)].sort((a, b) => distance(a) - distance(b)).slice(0, count);
  return workload('Packages of the installed Go', nearest);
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
