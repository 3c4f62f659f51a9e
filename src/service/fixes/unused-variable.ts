import type { CheckedProgram } from '../../checker/result';
import type { Assignment, Ident, Node, RangeStmt, Stmt } from '../../syntax/tree/ast';
import type { Fix, TextEdit } from '../../syntax/parsed';
import { walk } from '../../syntax/tree/walk';
import { indentationAt, insertion, placeAfter, removal, replacement } from '../editing/edits';
import { occurrences } from '../editing/navigation';
import { entityOf, nodesAt } from '../locate';

export function unusedVariableFixes(program: CheckedProgram, name: Ident): Fix[] {
  const [, ...outer] = nodesAt(program, name.from);
  const variable = entityOf(program, name, outer[0]);
  // Assigning is no use, but the assignments would be left without their variable.
  const isAssigned = variable !== undefined && occurrences(program, [variable]).length > 1;
  const removed = isAssigned ? null : removeVariable(program, name, outer);
  const used = blankAssignment(program.snippet.text, name, outer);
  return [
    ...(removed === null ? [] : [{ title: `Remove the variable ${name.name}`, edits: removed }]),
    ...(used === null ? [] : [{ title: `Use it: _ = ${name.name}`, edits: [used] }]),
  ];
}

/** A value may do something, or be the only use of another variable or of an import. */
function refersToNothing({ info }: CheckedProgram, statement: Node): boolean {
  let inert = true;
  walk(statement, (node) => {
    const kind = node.kind === 'Ident' ? info.uses.get(node)?.kind : undefined;
    if (kind === 'var' || kind === 'package' || node.kind === 'Call') inert = false;
    return inert;
  });
  return inert;
}

function isInList(parent: Node | undefined, statement: Node): boolean {
  return parent !== undefined && 'statements' in parent && parent.statements.includes(statement as Stmt);
}

function removeVariable(program: CheckedProgram, name: Ident, [holder, ...outer]: Node[]): TextEdit[] | null {
  const { text } = program.snippet;
  switch (holder.kind) {
    case 'Assignment':
      return removeAssigned(program, name, holder, outer[0]);
    case 'RangeStmt':
      return [removeRangeVariable(text, name, holder)];
    case 'TypeSwitchStmt':
      return [replacement({ from: name.from, to: holder.subject.from }, '')];
    case 'ValueSpec': {
      const [decl, statement, parent] = outer;
      if (holder.names.length > 1 || !isInList(parent, statement) || !refersToNothing(program, holder)) {
        return [replacement(name, '_')];
      }
      return [removal(text, decl.kind === 'VarDecl' && decl.specs.length === 1 ? statement : holder)];
    }
    default:
      return null;
  }
}

function removeAssigned(
  program: CheckedProgram,
  name: Ident,
  statement: Assignment,
  parent: Node,
): TextEdit[] {
  const { text } = program.snippet;
  const { left, right } = statement;
  if (left.length === 1 && isInList(parent, statement) && refersToNothing(program, statement)) {
    return [removal(text, statement)];
  }
  const declaresOthers = left.some(
    (other) => other !== name && other.kind === 'Ident' && other.name !== '_' && program.info.defs.has(other),
  );
  if (declaresOthers) return [replacement(name, '_')];
  const colon = text.lastIndexOf(':=', right[0].from);
  return [replacement(name, '_'), replacement({ from: colon, to: colon + 1 }, '')];
}

function removeRangeVariable(text: string, name: Ident, { variables }: RangeStmt): TextEdit {
  const [key, value] = variables;
  const isGone = (variable: Node | undefined): boolean =>
    variable === undefined || variable === name || (variable.kind === 'Ident' && variable.name === '_');
  if (!isGone(value)) return replacement(name, '_');
  if (!isGone(key)) return replacement({ from: key.to, to: value.to }, '');
  return replacement({ from: key.from, to: text.indexOf('range', (value ?? key).to) }, '');
}

/** Puts `_ = name` after the declaration, or first in the body that a header declares it for. */
function blankAssignment(text: string, name: Ident, outer: Node[]): TextEdit | null {
  const after = (offset: number, statement: Node, extra: string): TextEdit =>
    insertion(
      placeAfter(text, { from: offset, to: offset }),
      `\n${indentationAt(text, statement.from)}${extra}_ = ${name.name}`,
    );
  for (const [i, node] of outer.entries()) {
    if (node.kind === 'IfStmt' || node.kind === 'ForStmt' || node.kind === 'RangeStmt') {
      const edit = after(node.body.from + 1, node, '\t');
      return edit.from === node.body.from + 1 && text[edit.from] !== '\n'
        ? insertion(edit.from, ` _ = ${name.name};`)
        : edit;
    }
    if (node.kind === 'SwitchStmt' || node.kind === 'TypeSwitchStmt' || node.kind === 'CommClause') {
      const clause = node.kind === 'CommClause' ? node : node.clauses[0];
      if (clause === undefined) return null;
      const head = clause.kind === 'CommClause' ? clause.communication : clause.cases?.at(-1);
      const colon = text.indexOf(':', head?.to ?? clause.from) + 1;
      return text[colon] === '\n' ? after(colon, clause, '\t') : insertion(colon, ` _ = ${name.name};`);
    }
    if (isInList(outer[i + 1], node)) return after(node.to, node, '');
  }
  return null;
}
