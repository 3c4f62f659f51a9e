import { Wrench } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { ImportMending } from '../../service/editing/formatting/mend-imports';
import type { TextEdit } from '../../service/protocol';
import { sameSnippet } from '../../share/snippet';
import { Button } from '../primitives/Button';
import { Notice } from '../primitives/Notice';
import type { Run } from '../run/use-run';
import { useAnswer } from '../use-answer';
import type { PanelProps } from './panel-props';

interface ImportOfferProps extends Pick<PanelProps, 'service' | 'snippet'> {
  run: Run;
  onAccept(edits: TextEdit[]): void;
}

function summaryOf({ added, removed }: ImportMending): string {
  const list = (paths: string[], state: string): string[] => {
    const names = new Intl.ListFormat('en-GB').format(paths.map((path) => `"${path}"`));
    return paths.length === 0 ? [] : [`${names} ${paths.length > 1 ? 'are' : 'is'} ${state}`];
  };
  return `${[...list(added, 'not imported'), ...list(removed, 'not used')].join(', and ')}.`;
}

/** After a run that was refused, while the code is still that of the run. */
export function ImportOffer({
  service,
  snippet,
  run: { state },
  onAccept,
}: ImportOfferProps): ReactElement | null {
  const isRefused = state?.outcome?.kind === 'refused' && sameSnippet(state.snippet, snippet);
  const { value, fresh } = useAnswer(
    useMemo(() => (isRefused ? () => service.mendImports(snippet) : null), [isRefused, service, snippet]),
  );
  if (!isRefused || !fresh || !value?.edits.length) return null;
  const accept = (
    <Button variant="primary" icon={Wrench} onClick={() => onAccept(value.edits)}>
      Fix imports and run
    </Button>
  );
  return (
    <Notice tone="info" actions={accept}>
      {summaryOf(value)}
    </Notice>
  );
}
