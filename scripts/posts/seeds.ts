/** Edits that make an error of any Go code in which all names are known. They go by syntax, not by our checker. */
import { type Layout, toBlock } from '../../src/snippet/post/layout';
import type { TextEdit } from '../../src/syntax/parsed';
import type { Node, SourceFile } from '../../src/syntax/tree/ast';
import { walk } from '../../src/syntax/tree/walk';

export interface Seed extends TextEdit {
  kind: string;
}

function insertion(kind: string, at: number, text: string): Seed {
  return { kind, from: at, to: at, text };
}

function seedsAt(node: Node, inFunction: boolean): Seed[] {
  switch (node.kind) {
    case 'Selector':
      return [insertion('missing member', node.name.to, 'Seeded')];
    case 'IfStmt':
      return [insertion('mismatched operands', node.condition.to, ' && "seeded"')];
    case 'Call':
      return [{ kind: 'lost bracket', from: node.to - 1, to: node.to, text: '' }];
    case 'ReturnStmt':
      return inFunction && node.results.length > 0 ? [insertion('extra result', node.to, ', 0')] : [];
    case 'Block':
      return node.statements.flatMap((statement) => {
        const name = statement.kind === 'Assignment' ? statement.left[0] : null;
        if (name?.kind !== 'Ident' || name.name === '_') return [];
        return [
          insertion('mismatched type', statement.to, `; var _ struct{ seeded int } = ${name.name}`),
          insertion('does not implement', statement.to, `; var _ interface{ Seeded() } = ${name.name}`),
        ];
      });
    default:
      return [];
  }
}

/** In the offsets of the block that the file was laid out for. */
export function seedsIn(file: SourceFile, layout: Layout): Seed[] {
  const seeds: Seed[] = [];
  for (const decl of file.decls) {
    walk(decl, (node) => void seeds.push(...seedsAt(node, decl.from !== layout.wrapper)));
  }
  return seeds.flatMap((seed) => {
    const from = toBlock(layout, seed.from);
    return from === null ? [] : { ...seed, from, to: from + seed.to - seed.from };
  });
}
