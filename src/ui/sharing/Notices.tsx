import { useState, type ReactElement, type ReactNode } from 'react';
import { draftTitle } from '../../share/draft';
import type { StorageTrouble } from '../../share/draft-store';
import { Button } from '../primitives/Button';
import { Notice } from '../primitives/Notice';
import { download } from './files';
import type { Workspace } from './use-workspace';
import './sharing.css';

const TROUBLES: Record<StorageTrouble, string> = {
  blocked: 'Drafts are off: this browser blocks storage. Share or download your code to keep it.',
  full: 'Drafts are off: this browser’s storage is full. Delete old drafts, or share or download your code.',
};

export function Notices({
  workspace,
  children,
}: {
  workspace: Workspace;
  children: ReactNode;
}): ReactElement {
  const { refusal, draftBehind, storageTrouble, documentKey } = workspace;
  const [dismissedAt, setDismissedAt] = useState<number | null>(null);
  const [dismissedTrouble, setDismissedTrouble] = useState<StorageTrouble | null>(null);
  const back = draftBehind && (
    <Button onClick={() => workspace.openDraft(draftBehind)}>Back to your draft</Button>
  );
  return (
    <div className="sharing-notices">
      {refusal && (
        <Notice tone="error" actions={back ?? <Button onClick={workspace.reset}>Open an example</Button>}>
          {refusal}
        </Notice>
      )}
      {!refusal && draftBehind && dismissedAt !== documentKey && (
        <Notice tone="info" actions={back} onDismiss={() => setDismissedAt(documentKey)}>
          Your draft is kept
          <span className="when-wide">
            : <code>{draftTitle(draftBehind.text)}</code>
          </span>
        </Notice>
      )}
      {storageTrouble && storageTrouble !== dismissedTrouble && (
        <Notice
          tone="warning"
          actions={<Button onClick={() => download(workspace.text)}>Download</Button>}
          onDismiss={() => setDismissedTrouble(storageTrouble)}
        >
          {TROUBLES[storageTrouble]}
        </Notice>
      )}
      {children}
    </div>
  );
}
