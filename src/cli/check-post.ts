/** `selfplay check post.md` */
import type { Dialect } from '../dialects';
import type { StandardLibrary } from '../stdlib/library';
import type { Input } from './input';
import { writeOutput } from './output';
import { jsonLine, problemLines } from './report';

export function namesPost(name: string): boolean {
  return /\.(?:md|markdown|mdx)$/i.test(name);
}

/** Prints the post's problems, and tells whether it has no error but those that it expects. */
export async function checkPost(
  { library, dialect, json }: { library: StandardLibrary; dialect: Dialect; json: boolean },
  input: Input,
): Promise<boolean> {
  const { analyzeMarkdown, isUnexpectedError } = await import('../service/post/markdown');
  const analysis = await analyzeMarkdown(library, input.text, dialect);
  writeOutput(json ? jsonLine(input, analysis) : problemLines(input, analysis.problems));
  return !analysis.problems.some(isUnexpectedError);
}
