/** Edits that turn what a post may leave out into what Go demands. */
import type { CheckedProgram, Diagnostic } from '../../checker/result';
import { LEFT_OUT } from '../../snippet/post/layout';
import { lineStart } from '../../syntax/lines';
import type { Node } from '../../syntax/tree/ast';
import { indentationAt, insertion, replacement, startsLine } from '../editing/edits';
import { unusedVariableFixes } from '../fixes/unused-variable';
import { nodesAt } from '../locate';
import type { TextEdit } from '../protocol';

/** The layout imports fmt for this. */
export function isPrinted({ code }: Diagnostic): boolean {
  return code === 'unused-value' || code === 'wrong-value-count';
}

function lastLine(text: string, { from }: Diagnostic): TextEdit {
  if (!startsLine(text, from))
    return insertion(
      from,
      `${/[{/]\s*$/.test(text.slice(lineStart(text, from), from)) ? '' : '; '}${LEFT_OUT} `,
    );
  return insertion(lineStart(text, from), `${indentationAt(text, from)}\t${LEFT_OUT}\n`);
}

function printedResults(text: string, nodes: Node[]): TextEdit[] {
  const statement = nodes.find((node) => node.kind === 'ReturnStmt')!;
  const separator = startsLine(text, statement.from) ? `\n${indentationAt(text, statement.from)}` : '; ';
  return [
    replacement({ from: statement.from, to: statement.results[0].from }, 'fmt.Println('),
    insertion(statement.to, `)${separator}return`),
  ];
}

/** For an error that is excused in a fragment. None where nothing can stand in for what is left out. */
export function mend(program: CheckedProgram, diagnostic: Diagnostic): TextEdit[] {
  const { text } = program.snippet;
  const { code, cause, from, to } = diagnostic;
  if (cause?.kind === 'unused-variable') {
    const use = unusedVariableFixes(program, cause.name).at(-1);
    return use?.edits ?? [];
  }
  if (cause?.kind === 'unused-import') return [replacement({ from, to: cause.spec.path.from }, '_ ')];
  switch (code) {
    case 'redeclared':
    case 'duplicate-method':
      return [replacement(diagnostic, '_')];
    case 'missing-return':
      return [lastLine(text, diagnostic)];
    case 'unused-value':
      return [insertion(from, 'fmt.Println('), insertion(to, ')')];
    case 'not-an-expression':
      return [insertion(from, 'var _ ')];
    case 'wrong-value-count':
      return printedResults(text, nodesAt(program, from));
    case 'unused-label':
      return [replacement({ from, to: text.indexOf(':', to) + 1 }, '')];
    default:
      return [];
  }
}

export function missingBodies({ snippet }: CheckedProgram): TextEdit[] {
  return snippet.files
    .flatMap(({ decls }) => decls)
    .filter((decl) => decl.kind === 'FuncDecl' && decl.body === null)
    .map(({ to }) => insertion(to, ` { ${LEFT_OUT} }`));
}
