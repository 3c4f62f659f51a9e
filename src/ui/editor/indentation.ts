/** Indents in the text area, where a phone's keyboard has no Tab key. */
import { lineStart } from '../../syntax/lines';

/** No other way to edit keeps a text area's undo history. */
function edit(command: 'insertText' | 'delete', text?: string): void {
  document.execCommand(command, false, text);
}

/** Call after an input event. Phones name no key in their key events, so this goes by what was put in. */
export function indentAfter(
  { inputType, data }: InputEvent,
  { value, selectionStart }: HTMLTextAreaElement,
): void {
  const isTyped = inputType?.startsWith('insert') && !inputType.startsWith('insertFrom');
  if (!isTyped || data?.trim().includes('\n')) return;
  const start = lineStart(value, selectionStart - 1);
  const line = value.slice(start, selectionStart);
  if (line.endsWith('\n')) {
    const indentation = /^[\t ]*/.exec(line)![0] + (/[{([]\s*$/.test(line) ? '\t' : '');
    if (indentation) edit('insertText', indentation);
  } else if (/^\t+[})]$/.test(line) && isOneTooDeep(value, start, line.length - 1)) {
    edit('delete');
    edit('delete');
    edit('insertText', line.at(-1));
  }
}

/** Whether a closing bracket still has the indentation that Enter gave its line. */
function isOneTooDeep(text: string, start: number, depth: number): boolean {
  const above = text.slice(lineStart(text, Math.max(0, start - 1)), start);
  return depth === /^\t*/.exec(above)![0].length + Number(/[{([]\s*$/.test(above));
}
