import { Equal, Minus } from 'lucide-react';
import { memo, useCallback, type ReactElement } from 'react';
import type { Dialect } from '../../dialects';
import type { DialectDifference } from '../../service/protocol';
import { DIALECTS, rulesOf } from '../../dialects';
import { Code } from '../editor/Code';
import { useAnswer } from '../use-answer';
import { counted } from '../wording';
import { Empty, Unanswered } from './Empty';
import { Mark } from './Mark';
import type { PanelProps } from './panel-props';

/** Dialects that say the same of a line share a row. */
function opinionsOn({ messages }: DialectDifference): [text: string, dialects: Dialect[]][] {
  const opinions = new Map<string, Dialect[]>();
  for (const dialect of DIALECTS) {
    const text = messages[dialect].join('\n');
    opinions.set(text, [...(opinions.get(text) ?? []), dialect]);
  }
  return [...opinions];
}

/** A later dialect accepts all that an earlier one does, so the earlier one's silence is no approval. */
function isUnjudged({ messages }: DialectDifference, dialects: Dialect[]): boolean {
  const later = DIALECTS.slice(DIALECTS.indexOf(dialects.at(-1)!) + 1);
  return messages[dialects[0]].length === 0 && later.some((dialect) => messages[dialect].length > 0);
}

const Difference = memo(function Difference({
  difference,
  onReveal,
}: { difference: DialectDifference } & Pick<PanelProps, 'onReveal'>): ReactElement {
  return (
    <li className="difference">
      <button type="button" onClick={() => onReveal(difference)}>
        <Code>{difference.text}</Code> <span className="place">line {difference.line}</span>
      </button>
      {opinionsOn(difference).map(([text, dialects]) => {
        const isOpen = isUnjudged(difference, dialects);
        return (
          <div key={text} className="opinion">
            {isOpen ? <Minus size={15} className="muted" aria-hidden /> : <Mark ok={text === ''} />}
            <b>{dialects.join(', ')}</b>{' '}
            <span className={text ? 'problem-message' : 'muted'}>
              {text || (isOpen ? 'not judged, because of another error' : 'no error')}
            </span>
          </div>
        );
      })}
    </li>
  );
});

export function DialectsPanel({ service, snippet, onReveal, onDialectChange }: PanelProps): ReactElement {
  const { value, error } = useAnswer(useCallback(() => service.compareDialects(snippet), [service, snippet]));
  if (!value) return <Unanswered error={error} />;
  const { verdicts, differences } = value;
  return (
    <>
      <div className="verdicts">
        {verdicts.map(({ dialect, errors }) => (
          <button
            key={dialect}
            type="button"
            aria-pressed={dialect === snippet.dialect}
            onClick={() => onDialectChange(dialect)}
          >
            <b>{dialect}</b>{' '}
            <span className={`verdict ${errors ? 'no' : 'yes'}`}>
              {errors ? counted(errors, 'error') : 'No errors'}
            </span>{' '}
            <small>{rulesOf(dialect).summary}</small>
          </button>
        ))}
      </div>
      {differences.length === 0 ? (
        <Empty icon={Equal} title="All three agree">
          No line is judged differently by any dialect.
        </Empty>
      ) : (
        <>
          <h2 className="panel-heading">They differ on {counted(differences.length, 'line')}</h2>
          <ul className="differences">
            {differences.map((difference) => (
              <Difference key={difference.line} difference={difference} onReveal={onReveal} />
            ))}
          </ul>
        </>
      )}
    </>
  );
}
