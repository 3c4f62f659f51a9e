/** Rewriting the results in a method's declaration. */
import type { CheckedProgram } from '../../checker/result';
import type { TextEdit } from '../../syntax/parsed';
import type { Expr, FuncDecl, MethodSpec } from '../../syntax/tree/ast';
import type { Method } from '../../types/entity';
import { replacement } from '../editing/edits';
import { nodesAt } from '../locate';

export function declarationOfMethod(
  program: CheckedProgram,
  { place }: Method,
): FuncDecl | MethodSpec | null {
  const parent = place === null ? undefined : nodesAt(program, place.from)[1];
  return parent?.kind === 'FuncDecl' || parent?.kind === 'MethodSpec' ? parent : null;
}

/** The type that is written for each result; the results of `(a, b T)` share theirs. */
export function resultTypes({ type }: FuncDecl | MethodSpec): Expr[] {
  return type.results.flatMap((group) =>
    group.names.length === 0 ? [group.type] : group.names.map(() => group.type),
  );
}

/** Edits that write the given texts for some of the results, or null if they share a type with others. */
export function retypeResults(
  declaration: FuncDecl | MethodSpec,
  texts: (string | null)[],
): TextEdit[] | null {
  const chosen = new Map<Expr, string | null>();
  for (const [i, expr] of resultTypes(declaration).entries()) {
    if (chosen.has(expr) && chosen.get(expr) !== texts[i]) return null;
    chosen.set(expr, texts[i]);
  }
  return [...chosen].flatMap(([expr, text]) => (text === null ? [] : [replacement(expr, text)]));
}
