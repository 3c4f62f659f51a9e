import { useEffect, useEffectEvent } from 'react';
import type { Run } from './use-run';

function savesData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}

/** The shortcut gives no warning of a run, as a hover does. So Run loads by itself once the first screen is done. */
export function usePreparedRun(run: Run, isScreenDone: boolean): void {
  const prepare = useEffectEvent(run.prepare);
  useEffect(() => {
    if (isScreenDone && !savesData()) prepare();
  }, [isScreenDone]);
}
