/** Loaded when Vim keys are turned on. */
import { KeyCode, type editor, type IDisposable } from 'monaco-editor/editor';
import { initVimMode, VimMode } from 'monaco-vim';

/** The library's types leave this out. */
const { Vim } = VimMode as unknown as {
  Vim: { defineEx(name: string, short: string, run: () => void): void };
};

export function startVim(
  codeEditor: editor.IStandaloneCodeEditor,
  status: HTMLElement,
  onWrite: () => void,
): IDisposable {
  Vim.defineEx('write', 'w', onWrite);
  const vim = initVimMode(codeEditor, status);
  let mode = 'normal';
  vim.on('vim-mode-change', (change: { mode: string }) => (mode = change.mode));
  // Escape is Vim's, so this is how Escape and Tab still leave the editor.
  const keys = codeEditor.onKeyDown((event) => {
    if (event.keyCode === KeyCode.Tab && mode === 'normal') event.stopPropagation();
  });
  return {
    dispose() {
      keys.dispose();
      vim.dispose();
      status.replaceChildren();
    },
  };
}
