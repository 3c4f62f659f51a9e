/** What the page can ask of Monaco. */
import { editor } from 'monaco-editor/editor';
import type { EditorHandle } from '../editor-props';
import { offsetAfter } from '../editor-text';
import { editOf, rangeOf } from './spans';

export function handleOf(codeEditor: editor.IStandaloneCodeEditor): EditorHandle {
  const model = (): editor.ITextModel => codeEditor.getModel()!;
  return {
    focus: () => codeEditor.focus(),
    reveal(span) {
      const range = rangeOf(model(), span);
      codeEditor.setSelection(range);
      codeEditor.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
      codeEditor.focus();
    },
    scrollTo(top, caret, enters) {
      codeEditor.setPosition(model().getPositionAt(caret));
      codeEditor.setScrollTop(codeEditor.getTopForLineNumber(model().getPositionAt(top).lineNumber));
      if (enters) codeEditor.focus();
    },
    applyEdit(edit, shown) {
      const caret =
        shown ?? offsetAfter(model().getValue(), edit, model().getOffsetAt(codeEditor.getPosition()!));
      codeEditor.pushUndoStop();
      codeEditor.executeEdits('selfplay', [editOf(model(), edit)]);
      codeEditor.pushUndoStop();
      const position = model().getPositionAt(caret);
      codeEditor.setPosition(position);
      if (shown !== undefined) codeEditor.revealPositionInCenterIfOutsideViewport(position);
      codeEditor.focus();
    },
    commands: () => ({
      listed: codeEditor.getSupportedActions().map(({ id, label }) => ({ id, label })),
      run(id) {
        codeEditor.focus();
        codeEditor.trigger('palette', id, undefined);
      },
    }),
  };
}
