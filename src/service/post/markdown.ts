/** A Markdown file as a post. The CommonMark parser comes with this module: import it on use. */
import type { Dialect } from '../../dialects';
import { whyNoDirective } from '../../snippet/post/cut';
import { codeBlocks, isGoBlock, whyRefused } from '../../snippet/post/markdown';
import type { StandardLibrary } from '../../stdlib/library';
import { lineEnd } from '../../syntax/lines';
import type { Hint, Span } from '../protocol';
import { postError } from './expectations';
import { createPostService } from './post-service';
import type { BlockProblem } from './protocol';

/** In the offsets of the file, and in their order. */
export interface MarkdownAnalysis {
  problems: BlockProblem[];
  hints: Hint[];
}

export function isUnexpectedError({ severity, expected }: BlockProblem): boolean {
  return severity === 'error' && !expected;
}

export async function analyzeMarkdown(
  library: StandardLibrary,
  text: string,
  dialect: Dialect,
): Promise<MarkdownAnalysis> {
  const lineAt = (from: number): Span => ({ from, to: lineEnd(text, from) });
  const refusal = whyRefused(text);
  if (refusal !== null)
    return { problems: [postError(lineAt(refusal.from), 'too-large', refusal.message)], hints: [] };

  const blocks = codeBlocks(text).filter(isGoBlock);
  const analyses = await createPostService(library).analyzePost({ blocks, dialect });
  const answers = blocks.map(({ offsetInFile, words, fence }, i): MarkdownAnalysis => {
    const inFile = <Place extends Span>(place: Place): Place => ({
      ...place,
      from: offsetInFile(place.from),
      to: offsetInFile(place.to),
    });
    // The fence's other words are the generator's.
    const complaint = whyNoDirective(words.filter((word) => word.startsWith('dialect=')));
    return {
      problems: [
        ...(complaint === null ? [] : [postError(lineAt(fence), 'invalid-directive', complaint)]),
        ...analyses[i].problems.map((problem) => ({
          ...inFile(problem),
          related: problem.related.map(inFile),
        })),
      ],
      hints: analyses[i].hints.map(inFile),
    };
  });
  return {
    problems: answers.flatMap(({ problems }) => problems),
    hints: answers.flatMap(({ hints }) => hints),
  };
}
