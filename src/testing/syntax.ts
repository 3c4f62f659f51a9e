/** Shared by the tests of this folder. */
import type { Node } from '../syntax/tree/ast';
import { indexLines, lineAt } from '../syntax/lines';
import { parseSnippet } from '../snippet/parse';
import type { Fix } from '../syntax/parsed';
import { forEachChild, walk } from '../syntax/tree/walk';

function detailOf(node: Node): string {
  if ('operator' in node) return node.operator;
  if (node.kind === 'ChanType') return node.direction;
  if (node.kind === 'BranchStmt') return node.keyword;
  if (node.kind === 'Call' && node.spread) return '...';
  return 'damaged' in node && node.damaged ? '?' : '';
}

/** A tree on one line, as `Binary+(a, Call(f, 1))`. */
export function shape(node: Node): string {
  if (node.kind === 'Ident') return node.name || '_empty';
  if (node.kind === 'BasicLit') return node.text;
  const children: string[] = [];
  forEachChild(node, (child) => children.push(shape(child)));
  return `${node.kind}${detailOf(node)}(${children.join(', ')})`;
}

/** A file in which the statements begin on line 3. */
export function inFunction(statements: string): string {
  return `package p\nfunc f() {\n\t${statements}\n}\n`;
}

/** Each error as `line: message`. */
export function errorsOf(text: string): string[] {
  const lines = indexLines(text);
  return parseSnippet(text)
    .problems.filter(({ severity }) => severity === 'error')
    .map(({ from, message }) => `${lineAt(lines, from)}: ${message}`);
}

export function nodesOf<Kind extends Node['kind']>(
  text: string,
  kind: Kind,
): Extract<Node, { kind: Kind }>[] {
  const nodes: Node[] = [];
  for (const file of parseSnippet(text).files) walk(file, (node) => void nodes.push(node));
  return nodes.filter((node): node is Extract<Node, { kind: Kind }> => node.kind === kind);
}

export function applyFix(text: string, { edits }: Fix): string {
  return edits.reduceRight(
    (fixed, edit) => fixed.slice(0, edit.from) + edit.text + fixed.slice(edit.to),
    text,
  );
}
