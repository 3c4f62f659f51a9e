import './features';
import { Editor, loader } from '@monaco-editor/react';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import {
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type Ref,
} from 'react';
import { useLatest } from '../../use-latest';
import type { EditorHandle, EditorProps, ViewState } from '../editor-props';
import { usualSettings } from '../editor-settings';
import { decorationsOf, markerOf } from './annotations';
import { typeOverClosers } from './closers';
import { createDecorating } from './decorating';
import { createDocuments } from './documents';
import { handleOf } from './handle';
import { leaveByEscapeThenTab } from './keys';
import { languageId, registerGo } from './language';
import { editorOptions } from './options';
import { registerProviders } from './providers';
import { rangeOf, spanOf } from './spans';
import { closeIdleSuggestions, registerSuggestionKeys } from './suggestions';
import { followPageTheme, themeName } from './theme';
import { useVim } from './use-vim';
import './monaco.css';

type CodeEditor = monaco.editor.IStandaloneCodeEditor;

// Without this, the React wrapper fetches Monaco from a CDN.
loader.config({ monaco });
self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
registerGo();
followPageTheme();
registerSuggestionKeys();
// Monaco gives these keys to Implementations too, which wins, and its menu would show them for both.
monaco.editor.addKeybindingRule({
  keybinding: monaco.KeyMod.CtrlCmd | monaco.KeyCode.F12,
  command: '-editor.action.revealDefinition',
});
document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());

/** A screenful, so that a text is not first drawn without its colours. */
const linesColouredAtOnce = 100;

interface MonacoEditorProps extends EditorProps {
  ref: Ref<EditorHandle>;
  /** Called once, when Monaco is ready to be shown. */
  takeOver(): ViewState | undefined;
}

/** Monaco tokenizes when idle. Colouring a line is the one public way to make it catch up. */
function tokenizeTo(model: monaco.editor.ITextModel, line: number): void {
  monaco.editor.colorizeModelLine(model, Math.min(line, model.getLineCount()));
}

/** Monaco closes brackets and indents only on lines that it has tokenized. */
function tokenizeBeforeTyping(editor: CodeEditor): monaco.IDisposable {
  return editor.onKeyDown(() => tokenizeTo(editor.getModel()!, editor.getPosition()!.lineNumber));
}

function caretOf(editor: CodeEditor): number {
  return spanOf(editor.getModel()!, editor.getSelection()!).from;
}

function connect(editor: CodeEditor, props: () => MonacoEditorProps): monaco.IDisposable[] {
  const { KeyCode, KeyMod } = monaco;
  const subscriptions = [
    ...registerProviders({
      service: props().service,
      dialect: () => props().snippet.dialect,
      suggests: () => (props().settings ?? usualSettings).suggestions,
      rewrite: props().onRewrite && ((offset) => props().onRewrite?.(offset)),
      switchDialect: (dialect) => props().onDialectChange(dialect),
    }),
    ...leaveByEscapeThenTab(editor),
    ...closeIdleSuggestions(editor),
    ...typeOverClosers(editor),
    tokenizeBeforeTyping(editor),
    editor.onDidChangeModelContent(() => props().onTextChange(editor.getValue())),
    editor.onDidChangeCursorSelection(() => props().onCaret?.(caretOf(editor))),
    editor.onDidScrollChange(() => {
      const [visible] = editor.getVisibleRanges();
      if (visible) props().onScroll?.(spanOf(editor.getModel()!, visible));
    }),
  ];
  if (!props().onFormat) return subscriptions;
  const format = editor.addAction({
    id: 'selfplay.format',
    label: 'Format',
    keybindings: [KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF],
    contextMenuGroupId: '1_modification',
    run: () => props().onFormat?.(),
  });
  return [...subscriptions, format];
}

function useAnnotations(editor: CodeEditor | null, { checked, documentKey }: EditorProps): void {
  const decorate = useMemo(() => editor && createDecorating(editor), [editor]);
  useLayoutEffect(() => {
    const model = editor?.getModel();
    // Until the answer for this very text comes, Monaco moves the old decorations along.
    if (!model || !checked?.fresh || checked.snippet.text !== model.getValue()) return;
    const { analysis, snippet } = checked;
    decorate?.(decorationsOf(model, snippet.text, analysis));
    monaco.editor.setModelMarkers(
      model,
      languageId,
      analysis.problems.map((problem) => markerOf(model, problem)),
    );
  }, [editor, decorate, checked, documentKey]);
}

export function MonacoEditor(props: MonacoEditorProps): ReactElement {
  const { embedded = false, settings = usualSettings, documentKey, ref } = props;
  const latest = useLatest(props);
  const options = useMemo(() => editorOptions(settings, embedded), [settings, embedded]);
  const [editor, setEditor] = useState<CodeEditor | null>(null);
  const [contentHeight, setContentHeight] = useState<number>();
  const shown = useRef(false);

  const documents = useMemo(() => editor && createDocuments(editor), [editor]);
  const vimStatus = useVim(settings.vim ? editor : null, documentKey, props.onFormat);

  useImperativeHandle<EditorHandle | null, EditorHandle | null>(ref, () => editor && handleOf(editor), [
    editor,
  ]);
  useLayoutEffect(() => documents?.dispose, [documents]);

  useLayoutEffect(() => {
    if (!editor || !documents) return;
    tokenizeTo(documents.open(latest.current.snippet.text), linesColouredAtOnce);
    if (shown.current) latest.current.onCaret?.(caretOf(editor));
    if (shown.current) return;
    shown.current = true;
    const state = latest.current.takeOver();
    setContentHeight(editor.getContentHeight());
    editor.layout();
    if (!state) return;
    editor.setSelection(rangeOf(editor.getModel()!, state.selection));
    editor.setScrollTop(state.scrollTop);
    if (state.focused) editor.focus();
  }, [editor, documents, documentKey, latest]);

  useLayoutEffect(() => {
    if (!editor) return;
    const subscriptions = connect(editor, () => latest.current);
    if (embedded)
      subscriptions.push(editor.onDidContentSizeChange((size) => setContentHeight(size.contentHeight)));
    return () => subscriptions.forEach((subscription) => subscription.dispose());
  }, [editor, embedded, latest]);

  useAnnotations(editor, props);

  return (
    // Monaco puts its menus beside the editor, where they get their colours from the second class.
    <div className="monaco-host monaco-component" style={embedded ? { height: contentHeight } : undefined}>
      <Editor
        defaultLanguage={languageId}
        theme={themeName}
        options={options}
        loading={null}
        onMount={setEditor}
      />
      <div ref={vimStatus} className="vim-status" />
    </div>
  );
}
