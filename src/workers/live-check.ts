/** Keeps an analysis up to date with a text that is being typed. */
import type { Analysis, Service, Snippet, Span } from '../service/protocol';
import { CheckFailure, type FailureCause } from './worker-client';

export type CheckOutcome =
  | { kind: 'checked'; snippet: Snippet; analysis: Analysis }
  | { kind: 'failed'; snippet: Snippet; cause: FailureCause; message: string };

/** A failure may be the worker's and not the text's, so a fresh worker gets one more try. */
const attemptsPerSnippet = 2;

/**
 * Returns the function to call on each change. One check runs at a time; snippets that were replaced
 * while they waited are skipped, and only the newest one's outcome is reported.
 */
export function createLiveCheck(
  service: Pick<Service, 'analyze'>,
  report: (outcome: CheckOutcome) => void,
): (snippet: Snippet, visible?: Span) => void {
  let newest: { snippet: Snippet; visible?: Span; attempts: number } | null = null;

  async function attempt(snippet: Snippet, visible?: Span): Promise<CheckOutcome> {
    try {
      return { kind: 'checked', snippet, analysis: await service.analyze(snippet, visible) };
    } catch (error) {
      const { cause, message } = error instanceof CheckFailure ? error : new CheckFailure('died');
      return { kind: 'failed', snippet, cause, message };
    }
  }

  async function work(): Promise<void> {
    while (newest) {
      const request = newest;
      const outcome = await attempt(request.snippet, request.visible);
      if (request !== newest) continue;
      if (outcome.kind === 'failed' && ++request.attempts < attemptsPerSnippet) continue;
      newest = null;
      return report(outcome);
    }
  }

  return (snippet, visible) => {
    const idle = newest === null;
    newest = { snippet, visible, attempts: 0 };
    if (idle) void work();
  };
}
