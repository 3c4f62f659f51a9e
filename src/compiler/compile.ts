/** From a snippet's text to a program that can run, or to the reasons why it cannot. */
import { checkSnippet, importPaths } from '../checker/check';
import { pathOf } from '../checker/declarations/imports';
import type { Dialect } from '../dialects';
import type { CheckedPackage, CheckedProgram, Diagnostic } from '../checker/result';
import type { Program } from '../runtime/program';
import { LibraryLoadError, type StandardLibrary } from '../stdlib/library';
import { bytePositionAt, indexLines } from '../syntax/lines';
import type { ParsedSnippet } from '../syntax/parsed';
import { parseSnippet } from '../snippet/parse';
import type { Entity, Func } from '../types/entity';
import { Unsupported } from './linking/build';
import type { CodePackage } from './linking/code-package';
import type { Library } from './linking/library';
import { whyMissing } from './linking/linked';
import { link } from './linking/link';
import type { Refusal } from './linking/refusal';
import type { Suite } from './tests/suites';
import { asTests, targetOf, testEntry } from './tests/target';

export interface Toolchain {
  /** Go's own API, against which errors are those that the editor shows. */
  api: StandardLibrary;
  library: Library;
}

interface Refused {
  kind: 'refused';
  refusal: Refusal;
  checked: CheckedProgram;
  /** What the compiler threw, for a refusal that is its fault. */
  error?: unknown;
}

export type Compilation = { kind: 'compiled'; program: Program } | Refused;

export interface CompileOptions {
  /** The import path of the package to run. Without it, the one in the top folder, or else the first. */
  mainPackage?: string;
  /** The import path of the package whose tests to run instead. */
  testPackage?: string;
  /** Traces and `runtime.Caller` count lines from the start of each file, and not of the whole text. */
  ownLines?: boolean;
}

const MAX_OBSTACLES = 20;

function errorsOf({ diagnostics }: CheckedProgram): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

function refuse(checked: CheckedProgram, reason: Refusal['reason'], causes: Unsupported[]): Refused {
  const lines = indexLines(checked.snippet.text);
  const distinct = causes.filter(
    (cause, i) => reason === 'errors' || causes.findIndex(({ message }) => message === cause.message) === i,
  );
  const obstacles = distinct
    .sort((a, b) => (a.at ?? -1) - (b.at ?? -1))
    .slice(0, MAX_OBSTACLES)
    .map(({ message, at }) => ({
      message,
      ...(at === null ? { line: null, column: null } : bytePositionAt(lines, at)),
    }));
  const errors = causes.length === 1 ? 'an error' : `${causes.length} errors`;
  const message = {
    errors: `The program did not start: it has ${errors}.`,
    unsupported: 'The program checks, but cannot be run.',
    fault: "Run failed. This is our fault, not your program's.",
  }[reason];
  return { kind: 'refused', refusal: { kind: 'refused', reason, message, obstacles }, checked };
}

function mainPackages({ packages }: CheckedProgram, { mainPackage }: CompileOptions): CheckedPackage[] {
  return packages.filter(({ pkg }) => pkg.name === 'main' && pkg.path === (mainPackage ?? pkg.path));
}

function mainOf(checked: CheckedProgram, options: CompileOptions): Func | undefined {
  // A package comes after those that it imports, and the snippet's own is in its top folder.
  const mains = mainPackages(checked, options);
  const main = (mains.find(({ files }) => !files[0].path.includes('/')) ?? mains[0])?.pkg.lookup('main');
  return main?.kind === 'func' ? main : undefined;
}

/** What can be told without the library's source. */
function structuralObstacles(
  checked: CheckedProgram,
  library: Library,
  options: CompileOptions,
  suite: Suite | null,
): Unsupported[] {
  const lacking = new Set(importPaths(checked.snippet).filter((path) => !library.has(path)));
  const obstacles = checked.snippet.files
    .flatMap((file) => file.decls)
    .flatMap((decl) => {
      if (decl.kind === 'FuncDecl' && decl.body === null)
        return [new Unsupported(`missing function body for ${decl.name.name}`, decl.from)];
      const specs = decl.kind === 'ImportDecl' ? decl.specs.filter((spec) => lacking.has(pathOf(spec))) : [];
      return specs.map((spec) => new Unsupported(whyMissing(pathOf(spec)), spec.path.from));
    });
  if (suite !== null) return [...obstacles, ...suite.faults];
  if (mainOf(checked, options) !== undefined) return obstacles;
  const message =
    mainPackages(checked, options).length > 0
      ? 'function main is undeclared in the main package'
      : 'there is no package main to run';
  return [...obstacles, new Unsupported(message, null)];
}

function qualifiedName(entity: Entity): string {
  const owner = entity.kind === 'method' && entity.owner !== null ? `${entity.owner.entity.name}.` : '';
  return `${entity.kind === 'field' ? 'the field ' : ''}${entity.pkg!.path}.${owner}${entity.name}`;
}

/** A program that checks against Go's API but not against our library uses something that ours lacks. */
function lackingNames(againstApi: CheckedProgram, againstLibrary: CheckedProgram): Unsupported[] {
  const own = new Set(againstApi.packages.map(({ pkg }) => pkg));
  const errors = errorsOf(againstLibrary);
  const named = [...againstApi.info.uses]
    .filter(([name, { pkg }]) => pkg !== null && !own.has(pkg) && !againstLibrary.info.uses.has(name))
    .filter(([name]) => errors.some(({ from, to }) => from <= name.from && name.to <= to))
    .map(([name, entity]) => new Unsupported(`Run does not have ${qualifiedName(entity)}`, name.from));
  return named.length > 0
    ? named
    : errors.map(
        ({ message, from }) => new Unsupported(`Run's library differs from Go's here: ${message}`, from),
      );
}

async function compileChecked(
  checked: CheckedProgram,
  dialect: Dialect,
  library: Library,
  options: CompileOptions,
  suite: Suite | null,
): Promise<Compilation> {
  const obstacles = structuralObstacles(checked, library, options, suite);
  if (obstacles.length > 0) return refuse(checked, 'unsupported', obstacles);
  const paths = importPaths(checked.snippet);
  const against = async (needsAll: boolean): Promise<[CheckedProgram, CodePackage[]]> => {
    const { packages, importer } = await library.load(['runtime', ...paths], needsAll);
    return [paths.length === 0 ? checked : checkSnippet(checked.snippet, { dialect, importer }), packages];
  };
  let [runnable, packages] = await against(false);
  if (errorsOf(runnable).length > 0) [runnable, packages] = await against(true);
  if (errorsOf(runnable).length > 0) return refuse(checked, 'unsupported', lackingNames(checked, runnable));
  const entry = suite ? testEntry(runnable, suite) : mainOf(runnable, options)!;
  const program = link(runnable, entry, packages, options.ownLines ?? false);
  if (Array.isArray(program)) return refuse(checked, 'unsupported', program);
  return { kind: 'compiled', program: suite ? asTests(program, suite) : program };
}

export function compile(
  text: string,
  dialect: Dialect,
  toolchain: Toolchain,
  options: CompileOptions = {},
): Promise<Compilation> {
  return compileParsed(parseSnippet(text), dialect, toolchain, options);
}

/** Rejects with a `LibraryLoadError` if a package cannot be fetched. */
export async function compileParsed(
  parsed: ParsedSnippet,
  dialect: Dialect,
  { api, library }: Toolchain,
  options: CompileOptions = {},
): Promise<Compilation> {
  const { snippet, suite } = targetOf(parsed, options);
  await api.load(importPaths(snippet));
  const checked = checkSnippet(snippet, { dialect, importer: api.importer });
  const errors = errorsOf(checked).map(({ message, from }) => new Unsupported(message, from));
  if (errors.length > 0) return refuse(checked, 'errors', errors);
  try {
    return await compileChecked(checked, dialect, library, options, suite);
  } catch (error) {
    if (error instanceof LibraryLoadError) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    const cause = new Unsupported(`the compiler failed, which is our fault: ${reason}`, null);
    return { ...refuse(checked, 'fault', [cause]), error };
  }
}
