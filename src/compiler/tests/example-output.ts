/** What an example says that it prints. */
import type { Block } from '../../syntax/tree/ast';
import { commentsIn, type Comment } from '../comments';

export interface ExampleOutput {
  text: string;
  unordered: boolean;
}

const HEADING = /^\s*(unordered )?output:/i;

/** Only space and at most one line break lie between the comments of a group. */
function lastGroup(text: string, comments: Comment[]): Comment[] {
  const first = comments.findLastIndex(
    ({ from }, i) => i === 0 || !/^[ \t\r]*\n?[ \t]*$/.test(text.slice(comments[i - 1].to, from)),
  );
  return comments.slice(first);
}

function contentOf({ text }: Comment): string {
  return text.startsWith('//') ? text.replace(/^\/\/ ?/, '') : text.slice(2, -2);
}

/** Null if the body's last comment does not say: such an example is compiled, and not run. */
export function exampleOutput(text: string, body: Block): ExampleOutput | null {
  const content = lastGroup(text, commentsIn(text, body))
    .map(contentOf)
    .join('\n')
    .replace(/[ \t]+$/gm, '')
    .replace(/\n{3,}/g, '\n\n');
  const heading = HEADING.exec(content);
  return (
    heading && { text: `${content.slice(heading[0].length).trim()}\n`, unordered: heading[1] !== undefined }
  );
}
