import { Range, type editor, type IRange } from 'monaco-editor/editor';

type Decoration = editor.IModelDeltaDecoration;

function keyOf(range: IRange, look: string): string {
  return `${Range.lift(range).toString()}${look}`;
}

/**
 * Returns the function that makes these the editor's decorations. It leaves alone those that are there
 * already, where a collection's `set` has Monaco lay out and draw every line with a hint again.
 */
export function createDecorating(codeEditor: editor.ICodeEditor): (wanted: Decoration[]) => void {
  /** By id. Monaco moves the ranges with the text, and drops the ids with the model. */
  const looks = new Map<string, string>();
  return (wanted) => {
    const model = codeEditor.getModel()!;
    const missing = new Map(wanted.map((each) => [keyOf(each.range, JSON.stringify(each.options)), each]));
    const outdated: string[] = [];
    for (const [id, look] of looks) {
      const range = model.getDecorationRange(id);
      if (range && missing.delete(keyOf(range, look))) continue;
      outdated.push(id);
      looks.delete(id);
    }
    const added = [...missing.values()];
    codeEditor
      .deltaDecorations(outdated, added)
      .forEach((id, index) => looks.set(id, JSON.stringify(added[index].options)));
  };
}
