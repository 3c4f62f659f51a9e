/** Removes the imports that are unused, and adds those that undefined names ask for. */
import { pathOf } from '../../../checker/declarations/imports';
import type { CheckedProgram } from '../../../checker/result';
import type { StandardLibrary } from '../../../stdlib/library';
import type { SourceFile } from '../../../syntax/tree/ast';
import { parseFiles } from '../../../syntax/parse';
import { touches } from '../../locate';
import type { TextEdit } from '../../protocol';
import { applyEdits, changedLines } from '../edits';
import { addImports, guessImport, removeImports } from './imports';

export interface ImportMending {
  added: string[];
  removed: string[];
  edits: TextEdit[];
}

export async function withImportsMended(
  library: StandardLibrary,
  program: CheckedProgram,
  file: SourceFile,
): Promise<Omit<ImportMending, 'edits'> & { source: string }> {
  const { text } = program.snippet;
  const causes = program.diagnostics.filter((problem) => touches(problem, file)).map(({ cause }) => cause);
  const unused = causes.flatMap((cause) => (cause?.kind === 'unused-import' ? [cause.spec] : []));
  const names = new Set(causes.flatMap((cause) => (cause?.kind === 'undefined' ? [cause.name.name] : [])));
  const guesses = await Promise.all([...names].map((name) => guessImport(library, program, file, name)));
  const added = guesses.filter((path) => path !== undefined);

  let source = applyEdits(text.slice(0, file.to), removeImports(text, file, unused)).slice(file.from);
  if (added.length > 0) {
    const pruned = parseFiles([{ path: file.path, text: source }]);
    source = applyEdits(source, addImports(source, pruned.files[0], added));
  }
  return { source, added, removed: unused.map(pathOf) };
}

export async function mendImports(library: StandardLibrary, program: CheckedProgram): Promise<ImportMending> {
  const { text, files } = program.snippet;
  const mended = await Promise.all(files.map((file) => withImportsMended(library, program, file)));
  return {
    added: [...new Set(mended.flatMap(({ added }) => added))],
    removed: [...new Set(mended.flatMap(({ removed }) => removed))],
    edits: files.flatMap(({ from, to }, at) => changedLines(text.slice(from, to), mended[at].source, from)),
  };
}
