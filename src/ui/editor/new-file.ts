import type { Span, TextEdit } from '../../service/protocol';
import { splitArchive } from '../../snippet/archive';

/** The edit that appends a file to the first one's package, and where its name will be. */
export function newFile(text: string): { edit: TextEdit; name: Span } {
  const paths = new Set(splitArchive(text).map(({ path }) => path));
  let number = 2;
  while (paths.has(`file${number}.go`)) number++;
  const name = `file${number}`;
  const before = `${text === '' || text.endsWith('\n') ? '' : '\n'}-- `;
  const clause = /^package \S+/m.exec(text)?.[0] ?? 'package main';
  const from = text.length + before.length;
  return {
    edit: { from: text.length, to: text.length, text: `${before}${name}.go --\n${clause}\n` },
    name: { from, to: from + name.length },
  };
}
