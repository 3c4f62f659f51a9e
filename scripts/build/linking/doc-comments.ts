/** Finds the declarations of a formatted Go file by their indentation, which is far quicker than parsing it. */
import type { PackageDocumentation } from '../../../src/stdlib/documentation';
import { withoutLongTokens } from './go-text';

const NAMES = String.raw`\w+(?:, \w+)*`;
const FUNCTION = /^func (?:\((?:\w+ )?\*?(?<owner>\w+)[^)]*\) )?(?<names>\w+)/d;
const DECLARATION = new RegExp(`^(?:type|var|const) (?<names>${NAMES})`, 'd');
const MEMBER = new RegExp(String.raw`^\t+\*?(?:\w+\.)?(?<names>${NAMES})`, 'd');
const OPENS_MEMBERS = /\b(struct|interface) \{\s*(\/\/.*)?$/;
const DIRECTIVE = /^\s*\/\/[a-z]+:\w/;

function commentText(lines: string[]): string {
  const prose = lines.filter((line) => !DIRECTIVE.test(line));
  return prose
    .map((line) => line.replace(/^\s*\/\/ ?/, ''))
    .join('\n')
    .trim();
}

/** The exported names, and for package builtin the others too. A name in a group falls back on the group's comment. */
export function docCommentsIn(file: string, source: string): PackageDocumentation {
  const found: PackageDocumentation = {};
  let comments: string[] = [];
  let groupText: string | null = null;
  let holder: { name: string; indent: number } | null = null;

  withoutLongTokens(source)
    .split('\n')
    .forEach((line, index) => {
      if (/^\s*\/\//.test(line)) return void comments.push(line);
      const above = commentText(comments);
      comments = [];
      if (line === '') return;
      const indent = /^\t*/.exec(line)![0].length;
      if (holder !== null && indent < holder.indent) holder = null;
      if (indent === 0) groupText = /^(type|var|const) \($/.test(line) ? above : null;
      if (line.startsWith('package ')) {
        const text = above || /\/\*((?:(?!\*\/)[^])*)\*\/\npackage /.exec(source)?.[1].trim();
        if (text) found[''] = { text, file, line: index + 1, column: 'package '.length + 1 };
      }
      const isMember = holder === null ? indent === 1 && groupText !== null : indent === holder.indent;
      const match = isMember ? MEMBER.exec(line) : (FUNCTION.exec(line) ?? DECLARATION.exec(line));
      if (match === null) return;
      const { names, owner = holder?.name } = match.groups!;
      const text = above || / \/\/ ([^"]*)$/.exec(line)?.[1] || (holder === null && groupText) || '';
      for (const { 0: name, index: offset } of names.matchAll(/\w+/g)) {
        if (!/^[A-Z]/.test(name) && !file.startsWith('builtin/')) continue;
        const column = match.indices!.groups!.names![0] + offset + 1;
        found[owner ? `${owner}.${name}` : name] = { text, file, line: index + 1, column };
      }
      if (holder === null && OPENS_MEMBERS.test(line)) holder = { name: names, indent: indent + 1 };
    });
  return found;
}
