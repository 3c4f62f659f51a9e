import { rulesOf } from '../dialects';
import type { ReactElement } from 'react';
import type { Dialect } from '../dialects';
import type { Checked } from './use-live-check';
import { counted } from './wording';

export function errorCount(checked: Checked | null): number {
  return checked?.analysis.problems.filter(({ severity }) => severity === 'error').length ?? 0;
}

function verdictOf(checked: Checked | null): { text: string; tone: string } {
  if (!checked) return { text: 'Checking…', tone: 'waiting' };
  if (checked.failure) return { text: 'Not checked', tone: 'no' };
  const errors = errorCount(checked);
  return errors > 0 ? { text: counted(errors, 'error'), tone: 'no' } : { text: 'No errors', tone: 'yes' };
}

export function StatusBar({ dialect, checked }: { dialect: Dialect; checked: Checked | null }): ReactElement {
  const { text, tone } = verdictOf(checked);
  return (
    <div className="status-bar">
      <span className={`verdict ${tone}`} role="status" aria-label="Check" aria-busy={!checked?.fresh}>
        {text}
      </span>
      <span className="dialect-summary">
        <b>{dialect}</b> {rulesOf(dialect).summary}
      </span>
      <span className="leave-hint">
        <kbd>Esc</kbd>
        <kbd>Tab</kbd> leaves the editor
      </span>
    </div>
  );
}
