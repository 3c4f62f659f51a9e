/** An embed's state, and the views that follow it. */
import { sameSnippet, type Snippet } from '../../share/snippet';
import { editorText } from '../../ui/editor/editor-text';
import { clampHeight, heightFor, lineCount, METRICS, type Embedded } from '../../share/embed-contract';
import { createCodeArea } from './code-area';
import { createOutputArea } from './output-area';
import { createDetails, createStatus } from './problems';
import type { Actions, Engine, FrameState, Scroller } from './state';
import { createToolbar } from './toolbar';

export interface Playground {
  /** Keeps the reader's edits, unless the author's text has changed. */
  show(embedded: Embedded): void;
}

/** In pixels, as in frame.css. Beyond it, the details and the output scroll. */
const DRAWER_HEIGHT = 320;

function snippetOf({ text, dialect }: Embedded): Snippet {
  return { text: editorText(text), dialect };
}

function initialState(embedded: Embedded): FrameState {
  const snippet = snippetOf(embedded);
  return {
    original: snippet,
    snippet,
    readonly: embedded.readonly,
    documentKey: 0,
    setAside: null,
    outcome: null,
    editAt: null,
    detailsOpen: false,
    runRequest: null,
    running: false,
    mishap: null,
  };
}

export function createPlayground(
  root: HTMLElement,
  embedded: Embedded,
  engine: Engine,
  onHeight: (height: number) => void,
): Playground {
  let state = initialState(embedded);
  const check = engine.kind === 'live' ? engine.watch((outcome) => change({ outcome })) : null;
  const onMishap = (mishap: string): void => change({ mishap, editAt: null, runRequest: null });

  const actions: Actions = {
    setText: (text) => change({ snippet: { ...state.snippet, text }, setAside: null }),
    setDialect: (dialect) => change({ snippet: { ...state.snippet, dialect } }),
    edit: (editAt) => check && !state.readonly && change({ editAt, mishap: null }),
    reset: () =>
      replace(state.setAside ?? state.original, { setAside: state.setAside ? null : state.snippet }),
    toggleDetails: () => change({ detailsOpen: !state.detailsOpen }),
    reveal: (span) => code.reveal(span),
    run: () => check && change({ runRequest: { ...state.snippet }, mishap: null }),
    stop: () => output.stop(),
    setRunning: (running) => change({ running }),
    closeOutput() {
      change({ runRequest: null, running: false });
      toolbar.focusRun();
    },
  };

  const toolbar = createToolbar(actions, engine);
  const code = createCodeArea(actions, engine, onMishap);
  const output = createOutputArea(actions, engine, onMishap);
  const drawers = [createDetails(actions), output];
  const views = [toolbar, code, createStatus(actions, engine), ...drawers];

  function change(changes: Partial<FrameState>): void {
    state = { ...state, ...changes };
    for (const view of views) view.update(state);
    if (changes.snippet) check?.(state.snippet);
    reportHeight();
  }

  function replace(snippet: Snippet, changes: Partial<FrameState>): void {
    change({ ...changes, snippet, documentKey: state.documentKey + 1, runRequest: null, running: false });
  }

  let reported = 0;
  function reportHeight(): void {
    const height = wantedHeight(state, code.editorHeight(), drawers);
    if (height !== reported) onHeight((reported = height));
  }

  root.replaceChildren(...views.map((view) => view.element));
  const sizes = new ResizeObserver(reportHeight);
  for (const { content } of [code, ...drawers]) sizes.observe(content);
  addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    actions.run();
  });
  change(state);

  return {
    show(next) {
      const original = snippetOf(next);
      if (original.text !== state.original.text) replace(original, { original, setAside: null });
      else if (!sameSnippet(original, state.original))
        change({ original, snippet: { ...state.snippet, dialect: original.dialect } });
      change({ readonly: next.readonly });
    },
  };
}

/** Until the reader acts, this is the height that the host has worked out already. */
function wantedHeight({ snippet }: FrameState, editorHeight: number | null, drawers: Scroller[]): number {
  const { above, below, line } = METRICS;
  // The editor's own padding leaves two pixels of what lies below the code.
  const lines = editorHeight === null ? lineCount(snippet.text) : (editorHeight + 2 - above - below) / line;
  const drawerHeights = drawers.map(({ content }) => Math.min(content.offsetHeight, DRAWER_HEIGHT));
  return clampHeight(drawerHeights.reduce((sum, height) => sum + height, heightFor(lines)));
}
