import type { ReactElement } from 'react';
import { Code } from '../editor/Code';

/** Prose in which code stands between backticks. */
export function Sentence({ children }: { children: string }): ReactElement {
  return (
    <>{children.split(/`([^`]*)`/).map((part, i) => (i % 2 === 0 ? part : <Code key={i}>{part}</Code>))}</>
  );
}
