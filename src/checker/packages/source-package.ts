/** A library package with its source, of which only what a program reaches is checked. */
import type { FuncDecl, SourceFile, Span } from '../../syntax/tree/ast';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { Package, Variable } from '../../types/entity';
import { byEntity, type Declaration, newChecker, newInfo, runPostponed } from '../context';
import { initializerOf } from '../declarations/initialization-order';
import { checkFunctionBody, findingsOf } from './package';
import { collectFiles } from '../declarations/package-declarations';
import type { Diagnostic, Importer, Info, Initializer } from '../result';
import { packageNameOf } from './snippet-packages';

export interface SourcePackage {
  pkg: Package;
  info: Info;
  files: SourceFile[];
  /** Of what was checked so far. Only `checkPackage` finds every error. */
  readonly diagnostics: Diagnostic[];
  /** Enters a function's header and body into `info`, once. */
  checkBody(decl: FuncDecl): void;
  /** Enters a variable's value into `info`, once. */
  initializerOf(variable: Variable): Initializer | null;
  /** The first in a function or a value that was checked. */
  errorIn(root: Span): Diagnostic | undefined;
}

export function sourcePackage({ files }: ParsedSnippet, path: string, importer: Importer): SourcePackage {
  const checker = newChecker(
    { path, name: packageNameOf(files[0]) },
    null,
    { dialect: 'go', importer },
    newInfo(),
  );
  collectFiles(checker, files);
  const unchecked = new Map(checker.declarations.map(({ body }) => [body?.decl, body]));
  const declarationOf = byEntity(checker.declarations);
  const byRoot = new Map<Span | null, Declaration>(
    checker.declarations.map((declaration) => [declaration.body?.decl ?? declaration.value, declaration]),
  );
  return {
    pkg: checker.pkg,
    info: checker.info,
    files,
    get diagnostics() {
      return findingsOf(checker).flatMap((findings) => findings.diagnostics);
    },
    checkBody(decl) {
      const body = unchecked.get(decl);
      if (body && unchecked.delete(decl)) checkFunctionBody(checker, body);
    },
    initializerOf(variable) {
      const declaration = declarationOf.get(variable);
      declaration?.complete();
      runPostponed(checker);
      return declaration === undefined ? null : initializerOf(declaration);
    },
    errorIn(root) {
      const { findings, body } = byRoot.get(root)!;
      return findings.diagnostics.at(0) ?? body?.findings.diagnostics.at(0);
    },
  };
}
