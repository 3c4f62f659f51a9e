/** Format: each Go file has its imports put right and then goes through gofmt. */
import type { CheckedProgram } from '../../checker/result';
import type { StandardLibrary } from '../../stdlib/library';
import type { SourceFile } from '../../syntax/tree/ast';
import { indexLines, lineAt } from '../../syntax/lines';
import { parseFiles } from '../../syntax/parse';
import { touches } from '../locate';
import type { Edits, TextEdit } from '../protocol';
import { applyEdits, refuse } from './edits';
import type { Gofmt } from './gofmt';
import { addImports, guessImport, removeImports } from './imports';

export async function format(
  library: StandardLibrary,
  program: CheckedProgram,
  gofmt: Gofmt,
): Promise<Edits> {
  const { text, files, problems } = program.snippet;
  const obstacle = problems.find(({ severity }) => severity === 'error');
  if (obstacle !== undefined) {
    return refuse(`Cannot format: line ${lineAt(indexLines(text), obstacle.from)}: ${obstacle.message}`);
  }
  const edits: TextEdit[] = [];
  for (const file of files) {
    const source = await withImportsMended(library, program, file);
    try {
      edits.push(...difference(text.slice(file.from, file.to), gofmt(source), file.from));
    } catch (error) {
      return refuse(`Cannot format ${file.path}: ${(error as Error).message}`);
    }
  }
  return { ok: true, edits };
}

async function withImportsMended(
  library: StandardLibrary,
  program: CheckedProgram,
  file: SourceFile,
): Promise<string> {
  const { text } = program.snippet;
  const causes = program.diagnostics.filter((problem) => touches(problem, file)).map(({ cause }) => cause);
  const unused = causes.flatMap((cause) => (cause?.kind === 'unused-import' ? [cause.spec] : []));
  const names = new Set(causes.flatMap((cause) => (cause?.kind === 'undefined' ? [cause.name.name] : [])));
  const guesses = await Promise.all([...names].map((name) => guessImport(library, program, file, name)));
  const missing = guesses.filter((path) => path !== undefined);

  const source = applyEdits(text.slice(0, file.to), removeImports(text, file, unused)).slice(file.from);
  if (missing.length === 0) return source;
  const pruned = parseFiles([{ path: file.path, text: source }]);
  return applyEdits(source, addImports(source, pruned.files[0], missing));
}

/** One edit of the whole lines that differ, so that the rest keeps its cursor and its marks. */
function difference(before: string, after: string, offset: number): TextEdit[] {
  if (before === after) return [];
  const [old, fresh] = [before, after].map((text) => text.split(/(?<=\n)/));
  const shortest = Math.min(old.length, fresh.length);
  let head = 0;
  while (head < shortest && old[head] === fresh[head]) head++;
  let tail = 0;
  while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const from = offset + old.slice(0, head).join('').length;
  const to = offset + old.slice(0, old.length - tail).join('').length;
  return [{ from, to, text: fresh.slice(head, fresh.length - tail).join('') }];
}
