import { CircleCheck, CornerDownRight, Lightbulb } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Problem, QuickFix, Service } from '../../service/protocol';
import { bytePositionAt, indexLines, lineAt, type LineIndex } from '../../syntax/lines';
import { Button } from '../primitives/Button';
import { Notice, severityIcons } from '../primitives/Notice';
import { useAnswer, type Answer } from '../use-answer';
import type { Checked } from '../use-live-check';
import { sourceOf } from '../wording';
import { Empty, Unanswered } from './Empty';
import { HaveWant } from './HaveWant';
import { messageParts } from './message-parts';
import type { PanelProps } from './panel-props';

/** The list is drawn again on each key press, so it grows by this many at a time. */
const pageSize = 30;

function Failure({ cause, message }: NonNullable<Checked['failure']>): ReactElement {
  return (
    <Notice tone="error">
      <strong>{message}</strong>{' '}
      {cause === 'unavailable'
        ? 'Its script did not load, or this browser allows no workers here.'
        : 'That is our fault, not your code’s.'}{' '}
      Your text is untouched, and the next edit tries again.
    </Notice>
  );
}

interface ProblemItemProps extends Pick<PanelProps, 'onReveal'> {
  problem: Problem;
  lines: LineIndex;
  fixes: QuickFix[];
  /** Null while the fixes are those of an earlier text. */
  onFix: ((fix: QuickFix) => void) | null;
}

function ProblemItem({ problem, lines, fixes, onFix, onReveal }: ProblemItemProps): ReactElement {
  const Icon = severityIcons[problem.severity];
  const { line, column } = bytePositionAt(lines, problem.from);
  const source = sourceOf(problem.code);
  const { text, comparison } = messageParts(problem.message);
  return (
    <li className={`problem problem-${problem.severity}`}>
      <button type="button" className="problem-head" onClick={() => onReveal(problem)}>
        <Icon size={16} role="img" aria-label={problem.severity} />
        <span className="problem-message">{text}</span> <span className="place">{`${line}:${column}`}</span>
      </button>
      <div className="problem-detail">
        {comparison.length > 0 && <HaveWant rows={comparison} />}
        {problem.notes.map((note, index) => (
          <p key={index}>{note}</p>
        ))}
        {source && <p className="problem-source">{source}</p>}
        {problem.related.map((place, index) => (
          <button key={index} type="button" className="link-button related" onClick={() => onReveal(place)}>
            <CornerDownRight size={14} aria-hidden />
            <span>
              {place.message} <span className="place">line {lineAt(lines, place.from)}</span>
            </span>
          </button>
        ))}
        {fixes.length > 0 && (
          <div className="fixes">
            {fixes.map((fix, index) => (
              <Button key={index} icon={Lightbulb} aria-disabled={!onFix} onClick={() => onFix?.(fix)}>
                {fix.title}
              </Button>
            ))}
          </div>
        )}
      </div>
    </li>
  );
}

function useFixes(service: Service, checked: Checked | null, limit: number): Answer<QuickFix[]> {
  const question = useMemo(() => {
    const last = checked?.fresh && checked.analysis.problems.slice(0, limit).at(-1);
    return last ? () => service.quickFixes(checked.snippet, { from: 0, to: last.to }) : null;
  }, [service, checked, limit]);
  return useAnswer(question);
}

/** Old fixes stay in view until new ones come, so that the list does not jump at each key press. */
function fixesFor({ from, message }: Problem, { value = [], fresh }: Answer<QuickFix[]>): QuickFix[] {
  const alike = value.filter(({ problem }) => problem.message === message);
  return alike.filter(({ problem }) => problem.from === (fresh ? from : alike[0].problem.from));
}

export function ProblemsPanel({ checked, ...panel }: PanelProps & { checked: Checked | null }): ReactElement {
  const { service, snippet, onReveal, onEdit, onDialectChange } = panel;
  const [limit, setLimit] = useState(pageSize);
  const lines = useMemo(() => indexLines(snippet.text), [snippet.text]);
  const problems = checked?.analysis.problems ?? [];
  const listed = problems.slice(0, limit);
  const fixes = useFixes(service, checked, limit);

  if (!checked) return <Unanswered error={null} />;
  if (checked.failure) return <Failure {...checked.failure} />;
  if (problems.length === 0) {
    return (
      <Empty icon={CircleCheck} tone="yes" title="No problems" isStale={checked.holdsBack}>
        The code type-checks in the {checked.snippet.dialect} dialect.
      </Empty>
    );
  }

  const apply = (fix: QuickFix): void =>
    fix.kind === 'edit' ? onEdit(fix.edits, `Applied: ${fix.title}`) : onDialectChange(fix.dialect);

  return (
    <>
      <ul className="problems" aria-label="Problems">
        {listed.map((problem, index) => (
          <ProblemItem
            key={index}
            problem={problem}
            lines={lines}
            fixes={fixesFor(problem, fixes)}
            onFix={fixes.fresh ? apply : null}
            onReveal={onReveal}
          />
        ))}
      </ul>
      {problems.length > limit && (
        <Button className="show-more" onClick={() => setLimit(limit + pageSize)}>
          Show more ({problems.length - limit} left)
        </Button>
      )}
    </>
  );
}
