/** What the source of the standard library, or of a module of the site, says about a name. */
import type { CheckedProgram } from '../../../checker/result';
import type { Documentation } from '../../../stdlib/documentation';
import type { Entity } from '../../../types/entity';
import { entityAt, nodesAt } from '../../locate';
import type { HoverBlock } from '../../protocol';
import { docBlocks, documentationLink } from './documentation';

/** The comment of a package can run to pages, and pkg.go.dev has the rest. */
const MAX_BLOCKS = 6;

export interface LibraryName {
  /** The start of its doc comment. */
  blocks: HoverBlock[];
  /** Where it is declared: `fmt/print.go`, and the line and column from 1. */
  file: string;
  line: number;
  column: number;
}

export function libraryEntityAt(program: CheckedProgram, offset: number): Entity | null {
  const entity = entityAt(program, nodesAt(program, offset));
  return entity !== undefined && documentationLink(program, entity) !== null ? entity : null;
}

/** It waits for the network, so it is no part of a request's turn. The library's entities never change. */
export async function libraryName(
  documentation: Documentation,
  entity: Entity | null,
): Promise<LibraryName | null> {
  const found = entity && (await documentation.find(entity));
  if (!found) return null;
  const { text, ...place } = found;
  const blocks = docBlocks(text);
  return {
    ...place,
    blocks:
      blocks.length > MAX_BLOCKS ? [...blocks.slice(0, MAX_BLOCKS), { kind: 'text', text: '…' }] : blocks,
  };
}
