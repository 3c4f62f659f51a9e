/** The posts under a folder, in two halves: one to tune on, and one to report on. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks, isGoBlock } from '../../src/snippet/post/markdown';
import { indexLines, lineAt } from '../../src/syntax/lines';

export type Half = 'tuning' | 'held-out';

export interface Article {
  /** Under the folder. */
  path: string;
  /** Each with the line of the file that it starts on. */
  blocks: { text: string; line: number }[];
}

export function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/** The Go blog's pages are templates, and a reader sees `{{raw "<"}}` as `<`. */
function withoutRawCalls(template: string): string {
  return template.replace(/\{\{raw\s*(?:"([^"]*)"|`([^`]*)`)\}\}/g, '$1$2');
}

/** `unlabelled` takes in the blocks that name no language, as a page does that marks none. */
export function readCollection(folder: string, half: Half, unlabelled: boolean): Article[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md') && (digest(path)[0] % 2 === 0) === (half === 'tuning'))
    .sort()
    .map((path) => {
      const markdown = withoutRawCalls(readFileSync(join(folder, path), 'utf8'));
      const lines = indexLines(markdown);
      const blocks = codeBlocks(markdown)
        .filter((block) => isGoBlock(block) || (unlabelled && block.language === ''))
        .map(({ text, offsetInFile }) => ({ text, line: lineAt(lines, offsetInFile(0)) }));
      return { path, blocks };
    })
    .filter(({ blocks }) => blocks.length > 0);
}
