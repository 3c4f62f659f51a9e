/** A model holds the undo history, so an edited one is kept for when its text is opened again. */
import { editor, Uri, type IDisposable } from 'monaco-editor/editor';
import { languageId } from './language';

const mostKept = 10;
let created = 0;

export interface Documents extends IDisposable {
  /** Closes whatever was open on the text before. */
  open(text: string): editor.ITextModel;
}

function newModel(text: string): editor.ITextModel {
  const model = editor.createModel(
    text,
    languageId,
    Uri.file('prog.go').with({ fragment: String(++created) }),
  );
  // A text of one line would take the system's line ending.
  model.setEOL(editor.EndOfLineSequence.LF);
  return model;
}

export function createDocuments(codeEditor: editor.IStandaloneCodeEditor): Documents {
  const kept: { model: editor.ITextModel; view: editor.ICodeEditorViewState | null }[] = [];
  return {
    open(text) {
      const hadFocus = codeEditor.hasTextFocus();
      const left = codeEditor.getModel();
      // Or F8 would go on to the problems of a text that is not shown.
      if (left) editor.setModelMarkers(left, languageId, []);
      if (left?.canUndo()) kept.push({ model: left, view: codeEditor.saveViewState() });
      else left?.dispose();
      const at = kept.findLastIndex(({ model }) => model.getValue() === text);
      const { model, view } = at < 0 ? { model: newModel(text), view: null } : kept.splice(at, 1)[0];
      codeEditor.setModel(model);
      codeEditor.restoreViewState(view);
      if (kept.length > mostKept) kept.shift()!.model.dispose();
      if (hadFocus) codeEditor.focus();
      return model;
    },
    dispose: () => kept.splice(0).forEach(({ model }) => model.dispose()),
  };
}
