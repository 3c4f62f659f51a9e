import type { ReactElement } from 'react';
import { rulesOf, type Dialect } from '../dialects';
import type { Severity } from '../service/protocol';
import { Keys } from './primitives/Keys';
import { shortcuts } from './shortcuts';
import type { Checked } from './use-live-check';
import { counted } from './wording';

export function countOf(checked: Checked | null, wanted: Severity): number {
  return checked?.analysis.problems.filter(({ severity }) => severity === wanted).length ?? 0;
}

function verdictOf(checked: Checked | null): { text: string; tone: string } {
  if (!checked) return { text: 'Checking…', tone: 'waiting' };
  if (checked.failure) return { text: 'Not checked', tone: 'no' };
  const [errors, warnings] = [countOf(checked, 'error'), countOf(checked, 'warning')];
  if (errors + warnings === 0) return { text: 'No errors', tone: 'yes' };
  const counts = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')];
  return { text: counts.filter(Boolean).join(', '), tone: errors > 0 ? 'no' : 'wary' };
}

interface StatusBarProps {
  dialect: Dialect;
  checked: Checked | null;
  /** Given while the panel is closed. */
  onShowProblems: (() => void) | null;
  onShowCommands(): void;
}

export function StatusBar({
  dialect,
  checked,
  onShowProblems,
  onShowCommands,
}: StatusBarProps): ReactElement {
  const { text, tone } = verdictOf(checked);
  const isBusy = !checked?.fresh || checked.holdsBack === true;
  return (
    <div className="status-bar">
      <span className={`verdict ${tone}`} role="status" aria-label="Check" aria-busy={isBusy}>
        {text}
      </span>
      {onShowProblems && (
        <button type="button" className="link-button" onClick={onShowProblems}>
          Show Problems
        </button>
      )}
      <span className="dialect-summary">
        <b>{dialect}</b> {rulesOf(dialect).summary}
      </span>
      <span className="leave-hint">
        <Keys keys="Esc Tab" /> leaves the editor
      </span>
      {/* Its key is the keyboard's way, so Tab passes it by. */}
      <button type="button" className="link-button commands" tabIndex={-1} onClick={onShowCommands}>
        <Keys keys={shortcuts.palette} /> Commands
      </button>
    </div>
  );
}
