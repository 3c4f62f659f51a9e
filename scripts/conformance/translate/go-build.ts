/** What real Go makes of snippets. Its answers are kept, since building takes most of the time. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { splitArchive } from '../../../src/snippet/archive';
import { GO_VERSION } from '../../../src/syntax/version';
import { cacheFolder, digest } from '../../stdlib/go-tool';

export type GoAnswer =
  | { kind: 'unbuilt'; errors: string }
  /** It has no `main`. */
  | { kind: 'built' }
  | { kind: 'ran'; stdout: string; status: number | null };

const TIME_LIMIT_MS = 120_000;

function go(cwd: string, ...args: string[]): string | null {
  const { status, stderr } = spawnSync('go', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  return status === 0 ? null : stderr;
}

function run(program: string, ...args: string[]): GoAnswer {
  const options = {
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
    env: { TZ: 'UTC' },
    cwd: dirname(program),
  } as const;
  const { stdout, status } = spawnSync(program, args, options);
  return { kind: 'ran', stdout, status };
}

/** Writes the snippet's files as a module. */
export function unpack(folder: string, snippet: string): void {
  const text = snippet.includes('-- go.mod --')
    ? snippet
    : `${snippet}\n-- go.mod --\nmodule play.ground\ngo 1.${GO_VERSION}\n`;
  for (const { path, marker, from, to } of splitArchive(text)) {
    if (marker === null && !/^package /m.test(text.slice(from, to))) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text.slice(from, to));
  }
}

export function inNewFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'selfplay-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function answerFile(text: string): string {
  return join(cacheFolder('translations'), `${digest(text)}.json`);
}

function cachedAnswer(text: string): GoAnswer {
  return JSON.parse(readFileSync(answerFile(text), 'utf8')) as GoAnswer;
}

/** Builds the snippet exactly as it is. */
export function goAlone(text: string): GoAnswer {
  if (!existsSync(answerFile(text))) {
    const answer = inNewFolder((folder): GoAnswer => {
      unpack(folder, text);
      const hasMain = /^func main\(\)/m.test(text);
      // A package main without the function compiles, but does not link.
      if (!hasMain && /^package main$/m.test(text))
        writeFileSync(join(folder, 'added.go'), 'package main\nfunc main() {}\n');
      const errors = go(folder, 'build', '-ldflags=-s -w', ...(hasMain ? ['-o', 'prog', '.'] : ['./...']));
      if (errors !== null) return { kind: 'unbuilt', errors };
      return hasMain ? run(join(folder, 'prog')) : { kind: 'built' };
    });
    writeFileSync(answerFile(text), JSON.stringify(answer));
  }
  return cachedAnswer(text);
}

/** A program as a module that another can import. Its names show in `%T`, and are put back afterwards. */
function asLibrary(text: string, index: number): string {
  const withGoMod = text.includes('-- go.mod --')
    ? text
    : `${text}-- go.mod --\nmodule play.ground\ngo 1.${GO_VERSION}\n`;
  return withGoMod
    .replace(/^package main$/m, 'package main_')
    .replace(/^func main\(\)/m, 'func Main()')
    .replaceAll('play.ground', `p${index}.batch/play.ground`);
}

function asProgramOutput(stdout: string): string {
  return stdout
    .replace(/p\d+\.batch\/play(\.|%2e)ground\./g, 'main.')
    .replace(/p\d+\.batch\//g, '')
    .replaceAll('main_.', 'main.');
}

/** False if Go does not build them all. */
function buildTogether(texts: string[]): boolean {
  return inNewFolder((folder) => {
    texts.forEach((text, i) => unpack(join(folder, `p${i}`), asLibrary(text, i)));
    const each = (line: (i: number) => string): string => texts.map((_, i) => `${line(i)}\n`).join('');
    const main = `package main
import (\n"os"\n${each((i) => `p${i} "p${i}.batch/play.ground"`)})
func main() { map[string]func(){\n${each((i) => `"${i}": p${i}.Main,`)}}[os.Args[1]]() }
-- go.work --\ngo 1.${GO_VERSION}\nuse (\n.\n${each((i) => `./p${i}`)})\n`;
    unpack(folder, main);
    if (go(folder, 'build', '-gcflags=work=-N -l -dwarf=false', '-ldflags=-s -w', '-o', 'prog', '.') !== null)
      return false;
    texts.forEach((text, i) => {
      const answer = run(join(folder, 'prog'), String(i));
      if (answer.kind === 'ran') answer.stdout = asProgramOutput(answer.stdout);
      writeFileSync(answerFile(text), JSON.stringify(answer));
    });
    return true;
  });
}

/** For programs that print nothing before `main`: one binary for all, since linking is slow. */
export function goTogether(texts: string[]): GoAnswer[] {
  const unknown = texts.filter((text) => !existsSync(answerFile(text)));
  // Alone, each shows whether it is the one at fault.
  if (unknown.length > 0 && !buildTogether(unknown)) unknown.forEach(goAlone);
  return texts.map(cachedAnswer);
}
