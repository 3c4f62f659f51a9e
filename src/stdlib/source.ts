/**
 * Reads the files of `api/`, which scripts/stdlib writes. Each is Go, in a fixed layout:
 *
 *     package fmt
 *     //needs io                 every package that the declarations lead to
 *     import io "io"
 *     func Print(a ...any) (n int, err error)
 *
 * with one declaration on each line, so that a name can be found without parsing the rest.
 */
import type { ApiSource } from '../checker/result';
import type { Decl, FuncDecl } from '../syntax/tree/ast';
import { parseDeclaration } from '../syntax/parse';

const HEAD = /^package (\w+)\r?\n\/\/needs(.*)/;
const IMPORT = /^import (\w+) "(.+)"/gm;
/** Captures a method's receiver type, or else the declared name. */
const DECLARATION = /^(?:func \((?:\w+ )?\*?(\w+)|(?:func|type|const|var) (\w+)).*/gm;

interface Index {
  declarations: Map<string, string>;
  methods: Map<string, string[]>;
}

function headOf(text: string): RegExpExecArray {
  const head = HEAD.exec(text);
  if (!head) throw new Error('the file is not a description of a package');
  return head;
}

/** The packages that must be at hand before this one is used. */
export function neededPaths(text: string): string[] {
  return headOf(text)[2].split(' ').slice(1);
}

function buildIndex(text: string): Index {
  const index: Index = { declarations: new Map(), methods: new Map() };
  for (const [line, receiver, name] of text.matchAll(DECLARATION)) {
    if (receiver === undefined) index.declarations.set(name, line);
    else if (index.methods.has(receiver)) index.methods.get(receiver)!.push(line);
    else index.methods.set(receiver, [line]);
  }
  return index;
}

function isFunction(decl: Decl): decl is FuncDecl {
  return decl.kind === 'FuncDecl';
}

export function apiSource(path: string, text: string): ApiSource {
  let built: Index | undefined;
  const index = (): Index => (built ??= buildIndex(text));
  return {
    path,
    name: headOf(text)[1],
    imports: new Map(Array.from(text.matchAll(IMPORT), ([, name, imported]) => [name, imported])),
    names: () => [...index().declarations.keys()],
    declarationOf(name: string): Decl | undefined {
      const line = index().declarations.get(name);
      return line === undefined ? undefined : parseDeclaration(line);
    },
    methodsOf: (typeName: string) =>
      (index().methods.get(typeName) ?? []).map((line) => parseDeclaration(line)).filter(isFunction),
  };
}
