import {
  CodeXml,
  Download,
  FilePlus2,
  FileText,
  FolderOpen,
  History,
  Link,
  RotateCcw,
  TextQuote,
} from 'lucide-react';
import { useImperativeHandle, useRef, useState, type ReactElement, type Ref } from 'react';
import { toMarkdown } from '../../share/markdown';
import { lengthWarning, permalink } from '../../share/permalink';
import { Button } from '../primitives/Button';
import { Dialog } from '../primitives/Dialog';
import { Menu, MenuItem } from '../primitives/Menu';
import { Notice } from '../primitives/Notice';
import { showToast } from '../primitives/toast';
import { CopyField, copyText } from './CopyField';
import { DraftsDialog } from './DraftsDialog';
import { EmbedDialog } from './EmbedDialog';
import { download, fileNameFor, OPENABLE_ENDINGS, readFiles, useDroppedFiles } from './files';
import { siteAddress } from './site';
import type { Workspace } from './use-workspace';
import './sharing.css';

interface Copying {
  what: 'Link' | 'Markdown';
  text: string;
  copied: boolean;
  warning: string | null;
}

type OpenDialog =
  | { kind: 'drafts' }
  | { kind: 'embed' }
  | ({ kind: 'copy' } & Copying)
  | { kind: 'failure'; title: string; message: string };

export interface SharingHandle {
  copy(what: Copying['what']): void;
  pickFile(): void;
  show(dialog: 'drafts' | 'embed'): void;
}

interface SharingControlsProps {
  ref: Ref<SharingHandle>;
  workspace: Workspace;
  onNew(): void;
}

export function SharingControls({ ref, workspace, onNew }: SharingControlsProps): ReactElement {
  const [dialog, setDialog] = useState<OpenDialog | null>(null);
  const filePicker = useRef<HTMLInputElement>(null);
  const close = (): void => setDialog(null);

  async function attempt(title: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      setDialog({ kind: 'failure', title, message: (error as Error).message });
    }
  }

  const copy = (what: Copying['what']): Promise<void> =>
    attempt('Cannot make a link', async () => {
      const link = permalink(siteAddress(), workspace);
      if (what === 'Link') workspace.showPermalink();
      const text = what === 'Link' ? link : toMarkdown(workspace, link);
      const [copied, warning] = [await copyText(text), lengthWarning(link)];
      if (copied && !warning) showToast(`${what} copied to the clipboard.`);
      else setDialog({ kind: 'copy', what, text, copied, warning });
    });

  const open = (files: File[]): Promise<void> =>
    attempt('Cannot open the file', async () => {
      workspace.openText(await readFiles(files));
      showToast(`Opened ${files.map(({ name }) => name).join(', ')}.`);
    });

  const isDragging = useDroppedFiles((files) => void open(files));
  const pickFile = (): void => filePicker.current?.click();
  useImperativeHandle(ref, () => ({ copy, pickFile, show: (kind) => setDialog({ kind }) }));

  return (
    <>
      {workspace.draftId !== null && (
        <Button
          className="when-wide"
          variant="quiet"
          icon={RotateCcw}
          iconOnly="narrow"
          title="Start again from the unedited code. Your draft is kept."
          onClick={workspace.reset}
        >
          Reset
        </Button>
      )}
      <Button
        variant="quiet"
        icon={History}
        iconOnly="narrow"
        title="Drafts and Reset"
        onClick={() => setDialog({ kind: 'drafts' })}
      >
        Drafts
      </Button>
      <Menu label="File" icon={FileText} iconOnly="narrow">
        <MenuItem icon={FilePlus2} detail="A blank program; your draft is kept" onSelect={onNew}>
          New
        </MenuItem>
        <MenuItem icon={FolderOpen} detail=".go or .txtar; or drop it on the page" onSelect={pickFile}>
          Open…
        </MenuItem>
        <MenuItem
          icon={Download}
          detail={fileNameFor(workspace.text)}
          onSelect={() => download(workspace.text)}
        >
          Download
        </MenuItem>
        <MenuItem
          icon={TextQuote}
          detail="The code and its link, for an issue or a chat"
          onSelect={() => void copy('Markdown')}
        >
          Copy as Markdown
        </MenuItem>
      </Menu>
      <Button
        variant="quiet"
        icon={CodeXml}
        iconOnly="narrow"
        title="Embed in a post"
        onClick={() => setDialog({ kind: 'embed' })}
      >
        Embed
      </Button>
      <Button icon={Link} iconOnly="narrow" title="Copy a permalink" onClick={() => void copy('Link')}>
        Share
      </Button>
      <input
        ref={filePicker}
        type="file"
        accept={OPENABLE_ENDINGS.join()}
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) void open([...target.files]);
          // Otherwise the same file could not be chosen twice.
          target.value = '';
        }}
      />
      {isDragging && <div className="drop-target">Drop a .go or .txtar file to open it</div>}
      {dialog?.kind === 'drafts' && <DraftsDialog workspace={workspace} onClose={close} />}
      {dialog?.kind === 'embed' && <EmbedDialog snippet={workspace} onClose={close} />}
      {dialog?.kind === 'copy' && <CopyDialog {...dialog} onClose={close} />}
      {dialog?.kind === 'failure' && (
        <Dialog title={dialog.title} onClose={close}>
          <Notice tone="error">{dialog.message} Your code is unchanged.</Notice>
        </Dialog>
      )}
    </>
  );
}

function CopyDialog({ what, text, copied, warning, onClose }: Copying & { onClose(): void }): ReactElement {
  return (
    <Dialog title={copied ? `${what} copied` : 'Share'} onClose={onClose}>
      <div className="stack">
        {!copied && <Notice tone="info">The browser did not allow copying. Copy it from here.</Notice>}
        {warning && <Notice tone="warning">{warning} File → Download gives a file to send instead.</Notice>}
        <CopyField label={what} text={text} rows={5} />
      </div>
    </Dialog>
  );
}
