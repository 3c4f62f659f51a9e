import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { MAX_HEIGHT, MIN_HEIGHT, parseFrameMessage, THEMES, type Theme } from '../../share/embed-contract';
import {
  frameAddress,
  frameHeight,
  iframeMarkup,
  postMarkup,
  scriptMarkup,
  type EmbedSettings,
} from '../../share/embed-markup';
import type { Snippet } from '../../share/snippet';
import { Dialog } from '../primitives/Dialog';
import { Notice } from '../primitives/Notice';
import { Segmented } from '../primitives/Segmented';
import { CopyField } from './CopyField';
import { siteAddress } from './site';

const FORMS = [
  { value: 'script', label: 'Script' },
  { value: 'iframe', label: 'iframe' },
  { value: 'post', label: 'Whole post' },
] as const;

type Form = (typeof FORMS)[number]['value'];

const FORM_NOTES: Record<Form, string> = {
  script:
    'The code stays readable in feeds and with scripts off. One script tag serves all embeds of a post.',
  iframe: 'For sites that allow no scripts. The code travels in the address, and the height stays fixed.',
  post: 'Put this in your site’s <head>. The Go blocks that a post already has become live as one program: a block may use what another declares, and needs no package clause or imports.',
};

const MARKUP = { script: scriptMarkup, iframe: iframeMarkup, post: postMarkup };

const THEME_OPTIONS = THEMES.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));

export function EmbedDialog({
  snippet: { text, dialect },
  onClose,
}: {
  snippet: Snippet;
  onClose(): void;
}): ReactElement {
  const [form, setForm] = useState<Form>('script');
  const [theme, setTheme] = useState<Theme>('auto');
  const [readonly, setReadonly] = useState(false);
  const [typedHeight, setTypedHeight] = useState('');
  const height = typedHeight === '' ? null : Number(typedHeight);
  const settings: EmbedSettings = { text, dialect, theme, readonly, height };
  const preview = useMemo(() => {
    try {
      return frameAddress(siteAddress(), { text, dialect, theme, readonly });
    } catch {
      return null;
    }
  }, [text, dialect, theme, readonly]);

  if (preview === null) {
    return (
      <Dialog title="Embed" onClose={onClose}>
        <Notice tone="error">The code is over 1 MiB, too large to embed.</Notice>
      </Dialog>
    );
  }
  return (
    <Dialog title="Embed" wide onClose={onClose}>
      <div className="stack">
        <div className="embed-options">
          <div>
            <span aria-hidden>Form</span>
            <Segmented label="Form" options={FORMS} value={form} onChange={setForm} />
          </div>
          <div>
            <span aria-hidden>Theme</span>
            <Segmented label="Theme" options={THEME_OPTIONS} value={theme} onChange={setTheme} />
          </div>
          <label>
            <span>Height</span>
            <input
              className="field"
              type="number"
              min={MIN_HEIGHT}
              max={MAX_HEIGHT}
              step={10}
              placeholder="Fit code"
              disabled={form === 'post'}
              value={typedHeight}
              onChange={({ target }) => setTypedHeight(target.value)}
            />
          </label>
          <label className="embed-check">
            <input
              type="checkbox"
              checked={readonly}
              onChange={({ target }) => setReadonly(target.checked)}
            />
            Read-only
          </label>
        </div>
        <CopyField
          label="HTML to paste"
          rows={form === 'post' ? 3 : 5}
          text={MARKUP[form](siteAddress(), settings)}
        />
        <p className="muted">
          {FORM_NOTES[form]}{' '}
          <a href="demo/index.html" target="_blank" rel="noreferrer">
            See a live post
          </a>
        </p>
        {['localhost', '127.0.0.1', '[::1]'].includes(location.hostname) && (
          <Notice tone="warning">
            This embed points at your own machine. Deploy the site for others to see it.
          </Notice>
        )}
        {form !== 'post' && (
          <>
            <h3 className="embed-preview-title">Preview</h3>
            <Preview
              key={preview}
              address={preview}
              height={frameHeight(settings)}
              fits={form === 'script' && height === null}
            />
          </>
        )}
      </div>
    </Dialog>
  );
}

interface PreviewProps {
  address: string;
  height: number;
  /** Follows the frame's wishes, as the host script does. */
  fits: boolean;
}

function Preview({ address, height, fits }: PreviewProps): ReactElement {
  const frame = useRef<HTMLIFrameElement>(null);
  const [wanted, setWanted] = useState(height);
  useEffect(() => {
    function onMessage({ source, data }: MessageEvent): void {
      const message = source === frame.current?.contentWindow ? parseFrameMessage(data) : null;
      if (message?.type === 'size') setWanted(message.height);
    }
    addEventListener('message', onMessage);
    return () => removeEventListener('message', onMessage);
  }, []);
  return (
    <iframe
      ref={frame}
      className="embed-preview"
      title="Preview"
      src={address}
      height={fits ? wanted : height}
    />
  );
}
