/** The phases of checking one package: declarations, then bodies one by one, then the whole. */
import { BudgetExceeded, isStackOverflow, withinBudget } from '../../types/budget';
import type { SourceFile, Span } from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import { methodsOf, typeOf } from '../../types/resolve';
import {
  byEntity,
  type Checker,
  type Declaration,
  type Findings,
  type FunctionBody,
  newContext,
  newFindings,
  runPostponed,
} from '../context';
import { stronglyConnected } from '../graph';
import { reportUnusedImports } from '../declarations/imports';
import { orderInitializers } from '../declarations/initialization-order';
import { reportEndlessInstantiation } from '../generics/instantiation-growth';
import { MAX_PENDING_DECLARATIONS } from '../limits';
import { collectFiles } from '../declarations/package-declarations';
import { report } from '../diagnostics/report';
import type { Dependency, Diagnostic, Initializer } from '../result';
import { checkDirectives } from '../building/directives';
import { refuseLargeVariable } from '../building/types';

export function checkFiles(checker: Checker, files: SourceFile[]): void {
  withinBudget(() => {
    checkDeclarations(checker, files);
    checkBodies(checker);
  });
}

/** The bodies wait until they are asked for. */
export function checkDependency(checker: Checker, files: SourceFile[]): Dependency {
  withinBudget(() => checkDeclarations(checker, files));
  return { pkg: checker.pkg, files, checkBodies: () => withinBudget(() => checkBodies(checker)) };
}

function checkDeclarations(checker: Checker, files: SourceFile[]): void {
  collectFiles(checker, files);
  for (const declaration of resolutionOrder(checker)) {
    const [entity] = declaration.entities;
    withinLimits(checker, entity.place!, () => {
      declaration.complete();
      const type = entity.kind === 'type' ? typeOf(entity) : null;
      if (type?.kind === 'named') methodsOf(type);
      const ctx = newContext(checker, checker.scope, declaration.findings);
      for (const each of declaration.entities) if (each.kind === 'var') refuseLargeVariable(ctx, each);
    });
  }
  withinLimits(checker, files[0].packageName ?? files[0], () => runPostponed(checker));
}

function checkBodies(checker: Checker): void {
  for (const { body } of checker.declarations) if (body !== null) checkFunctionBody(checker, body);
}

export function checkFunctionBody(checker: Checker, body: FunctionBody): void {
  body.findings = newFindings();
  withinLimits(checker, body.decl.name, () => {
    body.check(body.findings);
    runPostponed(checker);
  });
}

/** Syntax is limited in depth, but types are not. The first one past a limit ends the check. */
function withinLimits(checker: Checker, at: Span, work: () => void): void {
  if (checker.gaveUp) return;
  try {
    work();
  } catch (error) {
    const isOverflow = isStackOverflow(error);
    if (!isOverflow && !(error instanceof BudgetExceeded)) throw error;
    checker.gaveUp = true;
    const problem = isOverflow ? 'types are nested too deeply' : 'generic types expand to too many instances';
    report(
      newContext(checker, checker.scope, checker.findings),
      at,
      'type-limit',
      `${problem}; checking stops here`,
    );
  }
}

/**
 * Any order gives the same result, since declarations resolve on demand. In a large package each
 * comes after those that it mentions, so that a long chain of them is not followed by recursion.
 */
function resolutionOrder({ declarations, scope }: Checker): Declaration[] {
  const values = declarations.filter(({ body }) => body === null);
  if (values.length < MAX_PENDING_DECLARATIONS / 2) return declarations;
  const declarationOf = byEntity(values);
  const mentionedBy = ({ parts }: Declaration): Declaration[] => {
    const mentioned: Declaration[] = [];
    for (const part of parts) {
      walk(part, (node) => {
        const entity = node.kind === 'Ident' ? scope.entities?.get(node.name) : undefined;
        const other = entity && declarationOf.get(entity);
        if (other !== undefined) mentioned.push(other);
        return node.kind !== 'Block';
      });
    }
    return mentioned;
  };
  return stronglyConnected(declarations, mentionedBy).flatMap((component) => component.reverse());
}

export function findingsOf({ findings, declarations }: Checker): Findings[] {
  const all = [findings];
  for (const declaration of declarations) {
    all.push(declaration.findings);
    if (declaration.body !== null) all.push(declaration.body.findings);
  }
  return all;
}

/** The checks that need every body. They are quick, and run again after each edit. */
export function concludePackage(
  checker: Checker,
  files: SourceFile[],
): {
  initializers: Initializer[];
  diagnostics: Diagnostic[];
} {
  const all = findingsOf(checker);
  if (checker.gaveUp) return { initializers: [], diagnostics: all.flatMap(({ diagnostics }) => diagnostics) };
  const ctx = newContext(checker, checker.scope, newFindings());
  const initializers = orderInitializers(ctx);
  reportUnusedImports(ctx, all);
  for (const file of files) checkDirectives(ctx, file);
  const diagnostics = [...all, ctx.findings].flatMap((findings) => findings.diagnostics);
  if (diagnostics.length > 0) return { initializers, diagnostics };
  reportEndlessInstantiation(
    ctx,
    all.flatMap(({ flows }) => flows),
  );
  return { initializers, diagnostics: ctx.findings.diagnostics };
}
