/** The library from its source, checked as it is reached. The build makes the form that ships from this one. */
import { importPaths } from '../../checker/check';
import { sourcePackage } from '../../checker/packages/source-package';
import type { Info } from '../../checker/result';
import { parseLinked, readJson, type LinkedPackage, type ReadLinked } from '../../stdlib/linked';
import { parseFiles, type Source } from '../../syntax/parse';
import type { ParsedSnippet } from '../../syntax/parsed';
import type * as ast from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import type { Variable } from '../../types/entity';
import { functionsOf, initsOf, type CodePackage } from './code-package';
import type { Store, StoredPackage } from './library';

function makesCall(value: ast.Expr, info: Info): boolean {
  let found = false;
  walk(value, (node) => {
    const mode = node.kind === 'Call' ? info.operands.get(node.callee)?.mode : 'type';
    found ||= mode !== 'type' && mode !== 'builtin';
    return node.kind !== 'FuncLit';
  });
  return found;
}

function variablesIn({ files, info }: CodePackage): Variable[] {
  return files
    .flatMap(({ decls }) => decls.flatMap((decl) => (decl.kind === 'VarDecl' ? decl.specs : [])))
    .flatMap(({ names }) => names.map((name) => info.defs.get(name) as Variable));
}

function stored(path: string, snippet: ParsedSnippet, linked: LinkedPackage | null): StoredPackage {
  function open(imports: CodePackage[]): CodePackage {
    const source = sourcePackage(
      snippet,
      path,
      (other) => imports.find(({ pkg }) => pkg.path === other)?.pkg,
    );
    const { pkg, info, files } = source;
    const home: CodePackage = { pkg, info, files, onDemand: null, isLinked: linked !== null };
    const hasEffects = (variable: Variable): boolean => {
      const initializer = source.initializerOf(variable);
      return initializer !== null && makesCall(initializer.value, info);
    };
    home.onDemand = {
      imports,
      functionOf(entity) {
        const decl = functionsOf(home).get(entity)!;
        source.checkBody(decl);
        return decl;
      },
      initializerOf(variable) {
        const initializer = source.initializerOf(variable);
        return initializer && { ...initializer, rank: initializer.value.from };
      },
      inits: () => initsOf(home),
      variablesWithEffects: () => (linked?.isEager ? variablesIn(home).filter(hasEffects) : []),
      errorIn: (root) => source.errorIn(root)?.message,
    };
    return home;
  }
  return { imports: importPaths(snippet), needs: linked?.needs ?? [], open };
}

/** `own` has the files of each of our packages. Without `readLinked`, it has only those. */
export function sourceStore(
  own: { path: string; files: Source[] }[],
  readLinked: ReadLinked | null = null,
): Store {
  const filesOf = new Map(own.map(({ path, files }) => [path, files]));
  return {
    ownPaths: [...filesOf.keys()],
    own: async (path) => stored(path, parseFiles(filesOf.get(path)!), null),
    linked:
      readLinked &&
      (async (path) => {
        const linked = await readJson<LinkedPackage>(readLinked, `${path}.json`, path);
        return stored(path, parseLinked(linked.files), linked);
      }),
  };
}
