/** Resolving a type that is not part of the snippet, such as one typed into the workbench. */
import type { Expr } from '../syntax/tree/ast';
import type { Package } from '../types/entity';
import { isInvalid } from '../types/predicates';
import type { Type } from '../types/type';
import { newContext, newFindings, newInfo, runPostponed } from './context';
import { packageStates } from './packages/program';
import type { CheckedProgram } from './result';
import { insert, lookup, newScope } from './scope';
import { resolveType } from './type-expressions/type-expressions';

/**
 * Resolves `expr` as if it stood in the snippet's first file. A name that is undefined there may be
 * that of another of the snippet's packages, or of one that `findPackage` knows.
 */
export function evaluateType(
  program: CheckedProgram,
  expr: Expr,
  findPackage: (name: string) => Package | undefined = () => undefined,
): { type: Type } | { error: string } {
  const file = program.snippet.files.at(0);
  const state = packageStates.get(program)?.find(({ files }) => files[0] === file);
  if (file === undefined || state === undefined) return { error: 'the snippet has no Go file' };

  const checker = { ...state.checker, info: newInfo(), postponed: [] };
  const fileScope = program.info.scopes.get(file)!;
  const scope = newScope(fileScope);
  scope.load = (name) => {
    if (lookup(fileScope, name) !== undefined) return;
    const imported = program.packages.find(({ pkg }) => pkg.name === name)?.pkg ?? findPackage(name);
    if (imported !== undefined)
      insert(scope, { kind: 'package', name, pkg: checker.pkg, place: null, imported });
  };
  const ctx = newContext(checker, scope, newFindings());
  const type = resolveType(ctx, expr);
  runPostponed(checker);
  const error = ctx.findings.diagnostics.at(0)?.message;
  if (error === undefined && !isInvalid(type)) return { type };
  return { error: error ?? 'its declaration has an error' };
}
