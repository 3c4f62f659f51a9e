import { useState, type ReactElement } from 'react';
import { readPastedLink, type PastedLink } from '../../share/pasted-link';
import { splitArchive } from '../../snippet/archive';
import { highlight } from '../../syntax/highlight';
import { Notice } from '../primitives/Notice';
import { showToast } from '../primitives/toast';
import type { Workspace } from './use-workspace';

interface PastedLinks {
  /** Whether the paste was a link, and is dealt with. `before` is the text up to the selection. */
  take(pasted: string, before: string): boolean;
  /** Why the last link did not open, until the text changes. */
  notice: ReactElement | null;
}

/** In a comment, a string or a data file, a link is text like any other. */
function endsInLiteral(text: string): boolean {
  const { path, from } = splitArchive(text).at(-1)!;
  const code = `${text.slice(from)} `;
  return !path.endsWith('.go') || highlight(code).at(-1)?.to === code.length;
}

export function usePastedLinks({ text, openLink }: Workspace): PastedLinks {
  const [unopened, setUnopened] = useState<{
    link: Exclude<PastedLink, { kind: 'selfplay' }>;
    text: string;
  } | null>(null);
  if (unopened && unopened.text !== text) setUnopened(null);

  function take(pasted: string, before: string): boolean {
    const link = readPastedLink(pasted);
    if (!link || endsInLiteral(before)) return false;
    setUnopened(link.kind === 'selfplay' ? null : { link, text });
    if (link.kind !== 'selfplay') return true;
    openLink(link.fragment);
    showToast('Opened the pasted link.');
    return true;
  }

  const link = unopened?.link;
  const notice = link && (
    <Notice tone={link.kind === 'refused' ? 'error' : 'info'} onDismiss={() => setUnopened(null)}>
      {link.kind === 'refused' ? (
        `${link.message} Your code is unchanged.`
      ) : (
        <>
          That link’s code is on the Go Playground’s server, and Selfplay talks to none.{' '}
          <a href={link.url} target="_blank" rel="noreferrer">
            Open it on go.dev
          </a>
          , copy the code, and paste it here. Several files come along as they are.
        </>
      )}
    </Notice>
  );
  return { take, notice: notice ?? null };
}
