/** The files that a program from the disk gets a copy of. Nothing else of the disk is in its reach. */
import { statSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { embeddedBy } from '../../compiler/embedding/variables';
import { textOfFile } from '../../library/os/file-text';
import { folderOf } from '../../snippet/chosen-files';
import { joinSources } from '../../syntax/parse';
import type { ParsedSnippet } from '../../syntax/parsed';
import { UsageError } from '../usage-error';
import { filesIn, isFolder, readBytes, treeOf, withSlashes } from './folders';

/** They are held in memory several times over. */
const MAX_BYTES = 64 << 20;

const VERSION_CONTROL = ['.git', '.hg', '.svn', '.bzr'];

/** From the folder. */
function filesBelow(folder: string): string[] {
  return treeOf(folder, (name) => VERSION_CONTROL.includes(name))
    .flatMap(filesIn)
    .map((path) => withSlashes(relative(folder, path)));
}

function embeddedFiles({ text, files }: ParsedSnippet): string[] {
  return files.flatMap((file) => {
    const folder = folderOf(file.path) || '.';
    return embeddedBy(text, file, () => filesBelow(folder)).map((name) => posix.join(folder, name));
  });
}

/** Tests look for their data beside them, and in `testdata`. */
function filesOfTests(folder: string): string[] {
  const testdata = posix.join(folder, 'testdata');
  const below = isFolder(testdata) ? filesBelow(testdata).map((name) => posix.join(testdata, name)) : [];
  return [...filesIn(folder).map(withSlashes), ...below];
}

/** They are added after the end of the text, so every position stays. A snippet has its files already. */
export function withDataFiles(parsed: ParsedSnippet, testedFolder: string | null): ParsedSnippet {
  if (parsed.importPathsOnDisk === null) return parsed;
  const paths = new Set([
    ...embeddedFiles(parsed),
    ...(testedFolder === null ? [] : filesOfTests(testedFolder || '.')),
  ]);
  const sized = [...paths]
    .map((path) => ({ path, size: statSync(path).size }))
    .sort((a, b) => b.size - a.size);
  if (sized.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES) {
    throw new UsageError(
      `embedded files and test data may hold ${MAX_BYTES >> 20} MiB in all; the largest is ${sized[0].path}`,
    );
  }
  const sources = [...paths].map((path) => ({ path, text: textOfFile(readBytes(path)) }));
  const { text, spans } = joinSources([{ path: '', text: parsed.text }, ...sources]);
  const others = parsed.dataFiles.filter(({ path }) => !paths.has(path));
  return { ...parsed, text, dataFiles: [...others, ...sources.map((source) => spans.get(source)!)] };
}
