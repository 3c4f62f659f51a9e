import type { editor, IDisposable } from 'monaco-editor/editor';
import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';
import { showToast } from '../../primitives/toast';

/** Gives the ref for Vim's status line. Vim starts afresh on each document, since its marks lie in the old one. */
export function useVim(
  codeEditor: editor.IStandaloneCodeEditor | null,
  documentKey: number | undefined,
  onWrite: (() => void) | undefined,
): RefObject<HTMLDivElement | null> {
  const status = useRef<HTMLDivElement>(null);
  const write = useEffectEvent(() => onWrite?.());
  useEffect(() => {
    if (!codeEditor) return;
    let isWanted = true;
    let vim: IDisposable | undefined;
    import('./vim').then(
      ({ startVim }) => isWanted && (vim = startVim(codeEditor, status.current!, () => write())),
      () => showToast('Vim keys could not be loaded. Check your connection, and reload the page.'),
    );
    return () => {
      isWanted = false;
      vim?.dispose();
    };
  }, [codeEditor, documentKey]);
  return status;
}
