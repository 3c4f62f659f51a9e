/** Holds a block's errors against its `// ERROR "text"` marks. */
import { type Mark, markOn, readMarks } from '../../snippet/post/marks';
import type { Problem, ProblemCode, Span } from '../protocol';
import type { BlockProblem } from './protocol';

export function postError({ from, to }: Span, code: ProblemCode, message: string): BlockProblem {
  return { from, to, severity: 'error', code, message, notes: [], related: [], expected: false };
}

function unmetMark(mark: Mark, lacking: string | undefined): BlockProblem {
  const wanted = lacking === undefined ? '' : ` that says ${JSON.stringify(lacking)}`;
  return postError(mark, 'missing-error', `this line is marked as an error, but has none${wanted}`);
}

/** An `excused` error, such as an unused variable, is shown where a mark asks for it. */
export function withExpectations(text: string, problems: Problem[], excused: Problem[]): BlockProblem[] {
  const marks = readMarks(text);
  const isAskedFor = ({ from, message }: Problem): boolean => {
    const mark = markOn(marks, from);
    if (mark?.texts.length === 0) return !problems.some((other) => markOn(marks, other.from) === mark);
    return mark?.texts.some((part) => message.includes(part)) ?? false;
  };
  const shown = [...problems, ...excused.filter(isAskedFor)].map((problem) => ({
    ...problem,
    expected: false,
  }));
  const unmet = marks.flatMap((mark) => {
    const errors = shown.filter(({ from, severity }) => severity === 'error' && markOn([mark], from));
    const lacking = mark.texts.find((part) => !errors.some(({ message }) => message.includes(part)));
    if (errors.length === 0 || lacking !== undefined)
      return unmetMark(mark, errors.length === 0 ? undefined : lacking);
    for (const error of errors) error.expected = true;
    return [];
  });
  return [...shown, ...unmet].sort((a, b) => a.from - b.from);
}
