import { Play, Square } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { Button } from '../primitives/Button';
import { useLatest } from '../use-latest';
import { commandKey } from '../wording';
import type { Run } from './use-run';
import './run.css';

/** Run, or Stop while a program runs. It also answers Ctrl/Cmd+Enter anywhere on the page. */
export function RunButton({ run, onRun }: { run: Run; onRun(): void }): ReactElement {
  const latest = useLatest(onRun);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (
        event.key !== 'Enter' ||
        event.altKey ||
        !(event.ctrlKey || event.metaKey) ||
        document.querySelector('dialog[open]')
      )
        return;
      event.preventDefault();
      latest.current();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [latest]);

  return (
    <Button
      className="run-button"
      variant="primary"
      icon={run.running ? Square : Play}
      title={run.running ? undefined : `Run (${commandKey}+Enter)`}
      onClick={run.running ? run.stop : onRun}
      onPointerEnter={run.prepare}
      onFocus={run.prepare}
    >
      {run.running ? 'Stop' : 'Run'}
    </Button>
  );
}
