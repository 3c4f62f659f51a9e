import { KeyCode, type editor, type IDisposable } from 'monaco-editor/editor';

/** Tab indents, so Escape makes the next Tab move focus instead, unless it was pressed to close something. */
export function leaveByEscapeThenTab(codeEditor: editor.IStandaloneCodeEditor): IDisposable[] {
  let escape: KeyboardEvent | null = null;
  const forget = (): void => void (escape = null);
  return [
    codeEditor.onKeyDown((event) => {
      // Monaco prevents the default of a key that ran a command. A Tab that it does not see is the browser's.
      if (event.keyCode === KeyCode.Tab && escape && !escape.defaultPrevented) event.stopPropagation();
      if (event.keyCode !== KeyCode.Shift)
        escape = event.keyCode === KeyCode.Escape ? event.browserEvent : null;
    }),
    codeEditor.onMouseDown(forget),
    codeEditor.onDidBlurEditorText(forget),
  ];
}
