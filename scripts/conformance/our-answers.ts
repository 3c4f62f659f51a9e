/** What our parser and checker say of an input, in the form of Go's answers. */
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script, createContext } from 'node:vm';
import { checkPackage } from '../../src/checker/check';
import type { CheckedProgram, Importer } from '../../src/checker/result';
import { createUnrestrictedLibrary } from '../../src/stdlib/library';
import { isPublicPath } from '../../src/stdlib/paths';
import { decodeSource } from '../../src/snippet/decode';
import { bytePositionAt, indexLines, lineAt } from '../../src/syntax/lines';
import { parseChosen } from '../../src/snippet/chosen-files';
import { DEFAULT_MODULE, finish, parseOrRefuse } from '../../src/syntax/parse';
import type { Diagnostic } from '../../src/checker/result';
import type { ParsedSnippet, SyntaxProblem } from '../../src/syntax/parsed';
import { relativeTo, typeText } from '../../src/types/print';
import { typeOf } from '../../src/types/resolve';
import { describePackages, describeTool } from '../stdlib/describe';
import { readFromDisk, readFromFolder } from '../stdlib/disk';
import { cacheFolder, installedPackages } from '../stdlib/go-tool';
import type { Finding, Verdict } from './go-answers';
import type { Input, InputPackage } from './input';

/** Far above what the largest package takes on a busy machine. Each further package adds a second. */
const HANG_SECONDS = 30;

const NO_FINDINGS: Verdict = { syntaxErrors: [], typeErrors: [], variables: [] };

export type Outcome = { kind: 'verdicts'; verdicts: Verdict[] } | { kind: 'failure'; reason: string };

async function loadInstalledLibrary(): Promise<Importer> {
  const paths = installedPackages();
  const folder = join(cacheFolder('api'), basename(describeTool()));
  if (!existsSync(folder)) {
    describePackages(paths, `${folder}.${process.pid}`);
    if (!existsSync(folder)) renameSync(`${folder}.${process.pid}`, folder);
  }
  // The committed files are what users get, but of an internal package they hold only what others mention.
  const readGenerated = readFromFolder(folder);
  const library = createUnrestrictedLibrary((file) =>
    isPublicPath(file.replace(/\.txt$/, '')) ? readFromDisk(file) : readGenerated(file),
  );
  await library.load(paths);
  return (path) => library.importer(path) ?? library.importer(`vendor/${path}`);
}

let loading: Promise<Importer> | undefined;

/** For the whole standard library, with its internal and vendored packages. */
export function installedImporter(): Promise<Importer> {
  return (loading ??= loadInstalledLibrary());
}

/** A package, or why one of its files is not text. */
function parsePackage(pkg: InputPackage): ParsedSnippet | Finding {
  const files: { path: string; text: string }[] = [];
  for (const { path, text } of pkg.files) {
    const decoded = text === undefined ? decodeSource(readFileSync(path)) : { ok: true as const, text };
    if (!decoded.ok) {
      const line = Number(/line (\d+)/.exec(decoded.message)?.[1] ?? 1);
      return { file: files.length, line, column: 1, text: decoded.message };
    }
    files.push({ path: basename(path), text: decoded.text });
  }
  return parseVersioned(
    files,
    pkg.goVersion === undefined ? null : parseInt(pkg.goVersion.slice('go1.'.length)),
  );
}

/** Each file gets its version as in a snippet, but none is left out: go/types is given them all. */
function parseVersioned(files: { path: string; text: string }[], version: number | null): ParsedSnippet {
  let end = -1;
  const spans = files.map(({ path, text }) => ({ path, from: end + 1, to: (end += text.length + 1) }));
  const parsed = parseOrRefuse(files.map(({ text }) => text).join('\n'), (findings) =>
    finish(
      findings,
      spans.map((span) => parseChosen(findings, span, version, 'error')),
      DEFAULT_MODULE,
    ),
  );
  // Only the go command minds a malformed build line.
  return { ...parsed, problems: parsed.problems.filter(({ code }) => code !== 'invalid-build-line') };
}

function verdictOf(parsed: ParsedSnippet | Finding, program: CheckedProgram | null): Verdict {
  if (!('problems' in parsed)) return { syntaxErrors: [parsed], typeErrors: [], variables: [] };
  const lines = indexLines(parsed.text);
  const finding = (offset: number, text: string): Finding => {
    const file = Math.max(
      0,
      parsed.files.findLastIndex(({ from }) => from <= offset),
    );
    const { line, column } = bytePositionAt(lines, offset);
    return { file, line: line - lineAt(lines, parsed.files[file]?.from ?? 0) + 1, column, text };
  };
  const errors = (problems: (SyntaxProblem | Diagnostic)[]): Finding[] =>
    problems
      .filter(({ severity }) => severity === 'error')
      .sort((a, b) => a.from - b.from)
      .map(({ from, message }) => finding(from, message));
  const qualifier = relativeTo(program?.packages[0]?.pkg ?? null);
  const variables = [...(program?.info.defs ?? [])].flatMap(([name, entity]) =>
    entity.kind === 'var' ? [finding(name.from, typeText(typeOf(entity), qualifier))] : [],
  );
  return { syntaxErrors: errors(parsed.problems), typeErrors: errors(program?.diagnostics ?? []), variables };
}

function checkInput({ packages }: Input, standard: Importer): Verdict[] {
  const parsed = packages.map(parsePackage);
  const programs = new Map<number, CheckedProgram | null>();

  function checked(index: number): CheckedProgram | null {
    const snippet = parsed[index];
    if (!programs.has(index) && 'problems' in snippet) {
      programs.set(index, null);
      programs.set(index, checkPackage(snippet, packages[index].path, { dialect: 'go', importer }));
    }
    return programs.get(index) ?? null;
  }

  function importer(path: string): ReturnType<Importer> {
    const index = packages.findIndex((pkg) => pkg.importedAs.includes(path));
    return index < 0 ? standard(path) : checked(index)?.packages[0]?.pkg;
  }

  return parsed.map((snippet, index) =>
    packages[index].onlyImported ? NO_FINDINGS : verdictOf(snippet, checked(index)),
  );
}

// Only `vm` can interrupt code that never yields.
const watched = createContext({ work: null });
const runWork = new Script('work()');

function guarded({ packages }: Input, work: () => Verdict[]): Outcome {
  const seconds = HANG_SECONDS + packages.length - 1;
  watched.work = work;
  try {
    return { kind: 'verdicts', verdicts: runWork.runInContext(watched, { timeout: seconds * 1000 }) };
  } catch (thrown) {
    const { code, stack = String(thrown) } = thrown as NodeJS.ErrnoException;
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
      return { kind: 'failure', reason: `no answer in ${seconds} seconds` };
    }
    const lines = stack.split('\n');
    const frames = lines.filter((line) => line.startsWith('    at ')).slice(0, 4);
    return { kind: 'failure', reason: [String(thrown), ...frames].join('\n') };
  }
}

/** Our `typeErrors` hold the syntax errors too, as the user sees them. */
export function ourTypeVerdicts(input: Input, standard: Importer): Outcome {
  return guarded(input, () => checkInput(input, standard));
}

export function ourSyntaxVerdicts(input: Input): Outcome {
  return guarded(input, () => input.packages.map((pkg) => verdictOf(parsePackage(pkg), null)));
}
