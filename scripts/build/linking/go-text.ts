/** Edits of Go source that is known to be valid and formatted. */
import { parseFiles } from '../../../src/syntax/parse';
import type * as ast from '../../../src/syntax/tree/ast';
import { unparen } from '../../../src/syntax/tree/walk';

const LITERAL = /"(?:\\.|[^"\\\n])*"|`[^`]*`|'(?:\\.|[^'\\\n])*'/;
const COMMENT = /\/\/.*(?:\n[ \t]*\/\/.*)*|\/\*[^]*?\*\//;
const LITERAL_OR_COMMENT = new RegExp(`(${LITERAL.source})|${COMMENT.source}`, 'g');
const LITERAL_OR_SPACE = new RegExp(`(${LITERAL.source}|${COMMENT.source})|\\s{2,}`, 'g');

/** Without indentation, and without comments but for notices of copyright. */
export function compact(text: string): string {
  const shortest = (space: string): string => (space.includes('\n') ? '\n' : ' ');
  return text
    .replace(
      LITERAL_OR_COMMENT,
      (match, literal?: string) => literal ?? (/copyright/i.test(match) ? match : shortest(match)),
    )
    .replace(LITERAL_OR_SPACE, (match, kept?: string) => kept ?? shortest(match));
}

const IMPORTS = /^import (?:\([^)]*\)|.*)/gm;
const IMPORT_SPEC = /(?:([\w.]+) )?"(.+?)"/g;

/**
 * Gives each import of a compact text the path that `resolve` returns, or drops it for null. Also
 * returns the paths that are left.
 */
export function mapImports(
  text: string,
  resolve: (path: string, name?: string) => string | null,
): [string, string[]] {
  const paths: string[] = [];
  const end = text.search(/^(func|type|var|const) |$(?![^])/m);
  const head = text.slice(0, end).replace(IMPORTS, (decl) => {
    const specs = Array.from(decl.slice('import'.length).matchAll(IMPORT_SPEC), ([, name, written]) => {
      const path = resolve(written, name);
      if (path !== null) paths.push(path);
      return path === null ? '' : `${name ?? ''} "${path}";`;
    });
    return `import (${specs.join('')})`;
  });
  return [head + text.slice(end), paths];
}

function functionName({ receiver, name }: ast.FuncDecl): string {
  if (receiver === null) return name.name;
  let type = unparen(receiver[0].type);
  while (type.kind === 'Star' || type.kind === 'Index')
    type = type.kind === 'Star' ? type.operand : type.base;
  return `${(type as ast.Ident).name}.${name.name}`;
}

export interface Declared extends ast.Span {
  /** `T.m` for a method. */
  name: string;
}

/** The top-level declarations. The span of a constant, variable or type is its spec, or all of a lone one. */
export function declarationsIn(text: string): Declared[] {
  return parseFiles([{ path: '', text }]).files[0].decls.flatMap((decl): Declared[] => {
    if (decl.kind === 'FuncDecl') return [{ ...decl, name: functionName(decl) }];
    if (decl.kind === 'ImportDecl' || decl.kind === 'BadDecl') return [];
    return decl.specs.map((spec) => {
      const { from, to } = decl.specs.length === 1 ? decl : spec;
      return { from, to, name: (spec.kind === 'TypeSpec' ? spec.name : spec.names[0]).name };
    });
  });
}

export function withoutDeclarations(text: string, names: Set<string>): string {
  // Parsing is slow, and most files mention none of them.
  const mentions = (name: string): boolean => new RegExp(`\\b${name.split('.').at(-1)}\\b`).test(text);
  if (![...names].some(mentions)) return text;
  return declarationsIn(text)
    .filter(({ name }) => names.has(name))
    .reduceRight((rest, { from, to }) => rest.slice(0, from) + rest.slice(to), text);
}

export function withoutBodies(text: string): string {
  const bodies = parseFiles([{ path: '', text }]).files[0].decls.flatMap(
    (decl) => (decl.kind === 'FuncDecl' && decl.body) || [],
  );
  return bodies.reduceRight((rest, { from, to }) => `${rest.slice(0, from)}{}${rest.slice(to)}`, text);
}

/** Leaves only the line breaks of raw strings and block comments, whose lines could pass for code. */
export function withoutLongTokens(text: string): string {
  return text.replace(LITERAL_OR_COMMENT, (match) =>
    /^(`|\/\*)/.test(match) ? match.replace(/.+/g, '') : match,
  );
}
