import type { editor } from 'monaco-editor/editor';
import { measuresOf, type EditorSettings } from '../editor-settings';

/** The measures equal those in editor.css. */
export function editorOptions(
  settings: EditorSettings,
  embedded: boolean,
): editor.IStandaloneEditorConstructionOptions {
  return {
    ariaLabel: 'Go code. To leave the editor, press Escape and then Tab.',
    fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--font-code'),
    ...measuresOf(settings, embedded),
    padding: { top: 12, bottom: 12 },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: 22,
    folding: false,
    tabSize: 4,
    insertSpaces: false,
    detectIndentation: false,
    autoIndent: 'full',
    minimap: { enabled: false },
    guides: { indentation: false },
    renderFinalNewline: 'on',
    renderLineHighlight: 'all',
    renderLineHighlightOnlyWhenFocus: true,
    overviewRulerBorder: false,
    overviewRulerLanes: embedded ? 0 : 2,
    hideCursorInOverviewRuler: true,
    scrollBeyondLastLine: false,
    scrollbar: {
      alwaysConsumeMouseWheel: !embedded,
      useShadows: false,
      verticalScrollbarSize: 10,
      horizontalScrollbarSize: 10,
    },
    fixedOverflowWidgets: true,
    // A dropped file opens as a snippet.
    dropIntoEditor: { enabled: false },
    wordBasedSuggestions: 'off',
    quickSuggestions: { other: settings.suggestions, comments: false, strings: false },
    suggestOnTriggerCharacters: settings.suggestions,
    parameterHints: { enabled: settings.suggestions },
    // See suggestions.ts and closers.ts.
    suggest: { selectionMode: 'never', filterGraceful: false, snippetsPreventQuickSuggestions: false },
    acceptSuggestionOnEnter: 'on',
    autoClosingOvertype: 'never',
    // The checker names these, with one fix for all of them.
    unusualLineTerminators: 'off',
  };
}
