/** Checking again after an edit inside one function body: that body alone is parsed and checked. */
import type { Block, Expr, Span } from '../syntax/tree/ast';
import { reparseBody } from '../syntax/reparse';
import { walk } from '../syntax/tree/walk';
import { withinBudget } from '../types/budget';
import { checkFunctionBody, findingsOf } from './packages/package';
import { assembleProgram, packageStates } from './packages/program';
import type { CheckedProgram, Diagnostic, Info } from './result';

/**
 * The program for the new text, equal to what a fresh check gives, or null if it takes one. Either
 * way `previous` is used up: the two share their tree, whose nodes have moved.
 */
export function recheck(previous: CheckedProgram, text: string): CheckedProgram | null {
  const states = packageStates.get(previous);
  if (states === undefined || states.some(({ checker }) => checker.gaveUp)) return null;
  const edit = reparseBody(previous.snippet, text);
  if (edit === null) return null;
  packageStates.delete(previous);

  const { snippet, decl, oldBody, oldEnd, delta } = edit;
  const { checker } = states.find(({ files }) =>
    files.some((file) => file.from <= decl.from && decl.from < file.to),
  )!;
  const body = checker.declarations.find((declaration) => declaration.body?.decl === decl)!.body!;
  for (const state of states) {
    state.checker.snippet = snippet;
    for (const findings of findingsOf(state.checker)) {
      if (findings === body.findings || findings.diagnostics.length === 0) continue;
      if (findings.quotesPosition) return null;
      findings.diagnostics = findings.diagnostics.map((diagnostic) => moved(diagnostic, oldEnd, delta));
    }
  }
  forget(previous.info, oldBody);
  withinBudget(() => checkFunctionBody(checker, body));
  if (checker.gaveUp) return null;
  return assembleProgram({ snippet, dialect: previous.dialect, info: previous.info }, states);
}

function moved(diagnostic: Diagnostic, oldEnd: number, delta: number): Diagnostic {
  const move = <Place extends Span>(place: Place): Place =>
    place.from < oldEnd ? place : { ...place, from: place.from + delta, to: place.to + delta };
  const { related, fix } = diagnostic;
  return {
    ...move(diagnostic),
    related: related.map(move),
    fix: fix && { ...fix, edits: fix.edits.map(move) },
  };
}

function forget(info: Info, body: Block): void {
  walk(body, (node) => {
    info.operands.delete(node as Expr);
    if (node.kind === 'Ident') {
      info.uses.delete(node);
      info.defs.delete(node);
      info.instances.delete(node);
      info.promotedKeys.delete(node);
    } else if (node.kind === 'Selector') {
      info.selections.delete(node);
    } else {
      info.scopes.delete(node);
      if (node.kind === 'CaseClause') info.implicits.delete(node);
    }
  });
}
