/**
 * A list that opens by itself is only an offer. Nothing in it is chosen, so Enter makes a new line.
 * Tab takes its first item; Down chooses one, which Enter then takes.
 */
import { editor, KeyCode, languages, type IDisposable } from 'monaco-editor/editor';

/** What is used of Monaco's controller. It has no public way to tell an asked list from an unasked one. */
interface SuggestController extends editor.IEditorContribution {
  model: {
    onDidSuggest(
      listener: (event: {
        triggerOptions: { auto: boolean };
        completionModel: { items: { textLabel: string; completion: Offered }[] };
      }) => void,
    ): IDisposable;
  };
  cancelSuggestWidget(): void;
}

export interface Offered extends languages.CompletionItem {
  onlyOnRequest?: boolean;
}

const leavingKeys = [KeyCode.LeftArrow, KeyCode.RightArrow, KeyCode.Home, KeyCode.End];
const unchosen = 'suggestWidgetVisible && textInputFocus && !suggestWidgetHasFocusedSuggestion';

export function registerSuggestionKeys(): void {
  editor.addKeybindingRules([
    { keybinding: KeyCode.Tab, command: 'focusAndAcceptSuggestion', when: unchosen },
    { keybinding: KeyCode.UpArrow, command: 'cursorUp', when: unchosen },
    { keybinding: KeyCode.PageUp, command: 'cursorPageUp', when: unchosen },
    { keybinding: KeyCode.PageDown, command: 'cursorPageDown', when: unchosen },
  ]);
}

/** `before` is the line up to the caret. */
function isUnwanted(before: string, items: { textLabel: string; completion: Offered }[]): boolean {
  if (items[0]?.completion.onlyOnRequest) return true;
  const word = /[\p{L}\p{Nd}_]*$/u.exec(before)![0];
  const names = items.filter(({ completion }) => completion.kind !== languages.CompletionItemKind.Snippet);
  if (names.some(({ textLabel }) => textLabel === word)) return true;
  // A capital is deliberate: `User` is a type still to be declared, and no way to write the package `user`.
  const isCapitalized = /^\p{Lu}/u.test(word) && before.at(-word.length - 1) !== '.';
  return isCapitalized && !items.some(({ textLabel }) => textLabel.startsWith(word));
}

/** Closes the list on a finished word, and when the caret is moved. */
export function closeIdleSuggestions(codeEditor: editor.IStandaloneCodeEditor): IDisposable[] {
  const controller = codeEditor.getContribution<SuggestController>('editor.contrib.suggestController')!;
  return [
    controller.model.onDidSuggest(({ triggerOptions, completionModel }) => {
      const { lineNumber, column } = codeEditor.getPosition()!;
      const before = codeEditor
        .getModel()!
        .getLineContent(lineNumber)
        .slice(0, column - 1);
      if (triggerOptions.auto && isUnwanted(before, completionModel.items)) controller.cancelSuggestWidget();
    }),
    codeEditor.onKeyDown(({ keyCode }) => {
      if (leavingKeys.includes(keyCode)) controller.cancelSuggestWidget();
    }),
  ];
}
