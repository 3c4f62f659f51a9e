import { useLayoutEffect, useMemo, useState } from 'react';
import type { Analysis, Service, Snippet, Span } from '../service/protocol';
import { sameSnippet } from '../share/snippet';
import type { FailureCause } from '../workers/worker-client';
import { createLiveCheck, type CheckOutcome } from '../workers/live-check';
import { carryOver } from './editor/editor-text';

export interface Checked {
  /** What the checker last answered about. */
  snippet: Snippet;
  /** Whether that is the snippet on screen. */
  fresh: boolean;
  /** Its offsets fit the text on screen, fresh or not. */
  analysis: Analysis;
  /** Some problems are left out until the typist pauses. */
  holdsBack?: boolean;
  failure: { cause: FailureCause; message: string } | null;
}

const nothingFound: Analysis = { problems: [], hints: [], queries: [], selfMarks: [] };

/** What an outcome, perhaps of an earlier text, says about the snippet on screen. */
export function checkedFrom(outcome: CheckOutcome, snippet: Snippet): Checked {
  const failed = outcome.kind === 'failed';
  return {
    snippet: outcome.snippet,
    fresh: sameSnippet(outcome.snippet, snippet),
    analysis: failed ? nothingFound : carryOver(outcome.analysis, outcome.snippet.text, snippet.text),
    failure: failed ? outcome : null,
  };
}

/** Null until the first answer. `snippet` and `visible` must keep their identity while they are the same. */
export function useLiveCheck(service: Service, snippet: Snippet, visible?: Span): Checked | null {
  const [outcome, setOutcome] = useState<CheckOutcome | null>(null);
  const check = useMemo(() => createLiveCheck(service, setOutcome), [service]);
  useLayoutEffect(() => check(snippet, visible), [check, snippet, visible]);

  return useMemo(() => outcome && checkedFrom(outcome, snippet), [outcome, snippet]);
}
