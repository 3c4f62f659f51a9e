/** The page's two ways into translation. All that is behind them loads on first use. */
import { lazy, Suspense, type ReactElement } from 'react';
import type { Snippet } from '../service/protocol';
import type { Rewritten } from './translate/rewrite-interface';
import type { TranslatePanelProps } from './translate/TranslatePanel';

const Panel = lazy(async () => ({ default: (await import('./translate/TranslatePanel')).TranslatePanel }));

export function TranslateTab(props: TranslatePanelProps): ReactElement {
  return (
    <Suspense fallback={<div className="empty late">Translating…</div>}>
      <Panel {...props} />
    </Suspense>
  );
}

/** The quick action on the interface that is declared around the offset. It never rejects. */
export async function rewriteWithSelf(snippet: Snippet, offset: number): Promise<Rewritten> {
  try {
    const { rewriteInterface } = await import('./translate/rewrite-interface');
    return await rewriteInterface(snippet, offset);
  } catch (error) {
    return { ok: false, reason: `The translator could not answer: ${(error as Error).message}` };
  }
}
