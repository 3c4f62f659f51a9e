/** Format: each Go file has its imports put right and then goes through gofmt. */
import type { CheckedProgram } from '../../../checker/result';
import type { StandardLibrary } from '../../../stdlib/library';
import { indexLines, lineAt } from '../../../syntax/lines';
import type { Edits, TextEdit } from '../../protocol';
import { changedLines, refuse } from '../edits';
import type { Gofmt } from './gofmt';
import { withImportsMended } from './mend-imports';

/**
 * gofmt puts a package clause before a file that has none, and cuts as many bytes off afterwards. It also
 * moves build lines to the very top, so those are hidden from it.
 */
function formatFragment(source: string, gofmt: Gofmt): string {
  let mask = '//mask:a';
  while (source.includes(mask)) mask += 'a';
  return gofmt(source.replace(/\/\/(?=go:build|\s*\+build)/g, `${mask}_`)).replaceAll(`${mask}_`, '//');
}

export async function format(
  library: StandardLibrary,
  program: CheckedProgram,
  gofmt: Gofmt,
): Promise<Edits> {
  const { text, files, dataFiles, problems } = program.snippet;
  const obstacle = problems.find(({ severity }) => severity === 'error');
  if (obstacle !== undefined) {
    return refuse(`Cannot format: line ${lineAt(indexLines(text), obstacle.from)}: ${obstacle.message}`);
  }
  const edits: TextEdit[] = [];
  for (const file of files) {
    const { source } = await withImportsMended(library, program, file);
    try {
      const formatted = file.packageName === null ? formatFragment(source, gofmt) : gofmt(source);
      edits.push(...changedLines(text.slice(file.from, file.to), formatted, file.from));
    } catch (error) {
      return refuse(`Cannot format ${file.path}: ${(error as Error).message}`);
    }
  }
  for (const { from, to } of dataFiles.filter(({ path }) => path.endsWith('.go'))) {
    try {
      edits.push(...changedLines(text.slice(from, to), gofmt(text.slice(from, to)), from));
    } catch {
      // A file that the build leaves out need not parse, and then stays as it is.
    }
  }
  return { ok: true, edits };
}
