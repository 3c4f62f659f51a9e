import { useCallback, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { examples } from '../examples/examples';
import { applyEdits } from '../service/editing/edits';
import type { Service, Span, TextEdit } from '../service/protocol';
import { BLANK_PROGRAM } from '../share/workspace';
import type { RunRequest } from '../workers/run-protocol';
import { Editor } from './editor/Editor';
import type { EditorHandle } from './editor/editor-props';
import { editorText } from './editor/editor-text';
import { FileTabs } from './editor/FileTabs';
import { newFile } from './editor/new-file';
import { isTouch } from './editor/touch';
import { Header } from './Header';
import { HelpDialog } from './HelpDialog';
import type { Page } from './palette/page';
import { Palette, type PaletteMode } from './palette/Palette';
import { SidePanel } from './panels/SidePanel';
import type { TabId } from './panels/tabs';
import { Toaster, withdrawOffer } from './primitives/toast';
import { usePreparedRun } from './run/use-prepared-run';
import { useRun } from './run/use-run';
import { SettingsDialog } from './settings/SettingsDialog';
import { useSettings } from './settings/use-settings';
import { Notices } from './sharing/Notices';
import { keepForOffline } from './sharing/offline';
import { SharingControls, type SharingHandle } from './sharing/SharingControls';
import { usePastedLinks } from './sharing/use-pasted-links';
import { useWorkspace } from './sharing/use-workspace';
import { usePageKeys } from './shortcuts';
import { Split } from './Split';
import { StatusBar } from './StatusBar';
import { Toolbar } from './Toolbar';
import { useHeldProblems } from './typing/use-held-problems';
import { useAnnotatedSpan } from './use-annotated-span';
import { useEdits } from './use-edits';
import { useLiveCheck } from './use-live-check';
import './styles/app.css';
import './styles/help.css';
import './styles/narrow.css';

function isMeantToFail(exampleId: string | null): boolean {
  return examples.some(({ id, meantToFail }) => id === exampleId && meantToFail);
}

export function App({ service }: { service: Service }): ReactElement {
  const workspace = useWorkspace(examples);
  const { text, dialect, documentKey, setText, setDialect } = workspace;
  const snippet = useMemo(() => ({ text: editorText(text), dialect }), [text, dialect]);
  const settings = useSettings();
  const editor = useRef<EditorHandle>(null);
  const sharing = useRef<SharingHandle>(null);
  const lastMode = useRef<RunRequest['mode']>(undefined);
  const [tab, setTab] = useState<TabId>('problems');
  const [caret, setCaret] = useState(0);
  const [dialog, showDialog] = useState<'help' | 'settings' | null>(null);
  const [palette, showPalette] = useState<PaletteMode | null>(null);
  const [annotated, followScroll] = useAnnotatedSpan(documentKey);
  const { checked, textChanged, caretMoved } = useHeldProblems(
    useLiveCheck(service, snippet, annotated),
    snippet.text,
  );
  const { edit, editQuietly, format, rewrite } = useEdits(service, snippet, editor, setDialect);
  const pastedLinks = usePastedLinks(workspace);
  const run = useRun(documentKey);
  const reveal = useCallback((span: Span) => editor.current?.reveal(span), []);
  usePageKeys(format, showPalette);

  const hasAnswered = checked !== null;
  useEffect(() => {
    if (hasAnswered) keepForOffline();
  }, [hasAnswered]);

  usePreparedRun(run, hasAnswered);
  useEffect(() => withdrawOffer, [documentKey]);

  // Another text has no output yet.
  const [tabbedDocument, setTabbedDocument] = useState(documentKey);
  if (tabbedDocument !== documentKey) {
    setTabbedDocument(documentKey);
    if (tab === 'output') setTab('problems');
  }

  function showTab(id: TabId): void {
    setTab(id);
    if (!settings.showsPanel) settings.setShowsPanel(true);
  }

  function startRun(mode?: RunRequest['mode'], program = snippet): void {
    lastMode.current = mode;
    showTab('output');
    run.start(program, mode);
  }

  function mendAndRun(edits: TextEdit[]): void {
    editQuietly(edits, 'Imports fixed.');
    startRun(lastMode.current, { ...snippet, text: applyEdits(snippet.text, edits) });
  }

  function typeAt(span: Span): void {
    reveal(span);
    editor.current?.focus();
  }

  function openBlank(): void {
    flushSync(workspace.openBlank);
    // After the menu that asked for it has given the focus back.
    const body = BLANK_PROGRAM.lastIndexOf('\n}');
    queueMicrotask(() => typeAt({ from: body, to: body }));
  }

  function addFile(): void {
    const added = newFile(snippet.text);
    flushSync(() => editor.current?.applyEdit(added.edit));
    typeAt(added.name);
  }

  const page: Page = {
    service,
    snippet,
    workspace,
    settings,
    run,
    editor,
    sharing,
    format,
    showTab,
    showDialog,
    openBlank,
    addFile,
    startRun: () => startRun(),
    startTests: () => startRun('test'),
    openExample(id) {
      workspace.openExample(id);
      if (isMeantToFail(id)) showTab('problems');
    },
  };

  const editorPane = (
    <section className="pane editor-pane" aria-label="Editor">
      <Toolbar page={page} />
      <FileTabs
        text={snippet.text}
        caret={caret}
        problems={checked?.analysis.problems ?? []}
        onChoose={(head, start, enters) => editor.current?.scrollTo(head, start, enters)}
        onAdd={addFile}
      />
      <Editor
        ref={editor}
        snippet={snippet}
        documentKey={documentKey}
        checked={checked}
        service={service}
        settings={settings.editor}
        takesFocus
        onTextChange={(changed) => {
          textChanged(changed);
          setText(changed);
        }}
        onCaret={(offset) => {
          caretMoved(offset);
          setCaret(offset);
        }}
        onPaste={(pasted) => pastedLinks.take(pasted, snippet.text.slice(0, caret))}
        onDialectChange={setDialect}
        onRun={() => startRun()}
        onFormat={format}
        onRewrite={rewrite}
        onScroll={followScroll}
      />
      <StatusBar
        dialect={dialect}
        checked={checked}
        onShowProblems={settings.showsPanel ? null : () => showTab('problems')}
        onShowCommands={() => showPalette('')}
      />
      <Toaster />
    </section>
  );

  const sidePane = settings.showsPanel && (
    <SidePanel
      key={documentKey}
      tab={tab}
      onTabChange={setTab}
      service={service}
      snippet={snippet}
      checked={checked}
      isMeantToFail={isMeantToFail(workspace.exampleId)}
      run={run}
      addedTypes={workspace.addedTypes}
      onAddedTypesChange={workspace.setAddedTypes}
      onReveal={reveal}
      onEdit={edit}
      onMendAndRun={mendAndRun}
      onDialectChange={setDialect}
      onOpen={(other) => workspace.openText(other.text, other.dialect)}
      onClose={() => {
        settings.setShowsPanel(false);
        if (!isTouch()) editor.current?.focus();
      }}
    />
  );

  return (
    <div className="app">
      <Header settings={settings} onShow={showDialog}>
        <SharingControls ref={sharing} workspace={workspace} onNew={openBlank} />
      </Header>
      <Notices workspace={workspace}>{pastedLinks.notice}</Notices>
      <Split first={editorPane} second={sidePane} favoursSecond={tab === 'translate'} />
      {dialog === 'help' && <HelpDialog onClose={() => showDialog(null)} />}
      {dialog === 'settings' && <SettingsDialog settings={settings} onClose={() => showDialog(null)} />}
      {palette !== null && <Palette mode={palette} page={page} onClose={() => showPalette(null)} />}
    </div>
  );
}
