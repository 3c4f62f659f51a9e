/** One block of a post: its state, and the views that follow it. */
import type { BlockAnalysis, PostBlock } from '../../../service/post/protocol';
import { carryOver } from '../../../ui/editor/editor-text';

import { element } from '../../dom';
import type { Source } from '../page/source';
import { createCode } from './code';
import { authorsVersion, edited, shownPart, wholeText, withoutDeleted, type Version } from './document';
import { createOutput } from './output';
import { createProblems } from './problems';
import { startRun } from './running';
import type { Actions, BlockState, PostLink, View } from './state';
import { createToolbar } from './toolbar';

export interface Block {
  element: HTMLElement;
  readonly state: BlockState;
  /** As the checker takes it. */
  content(): PostBlock;
  change(changes: Partial<BlockState>): void;
  /** Takes an answer about the present content. */
  checked(analysis: BlockAnalysis): void;
}

/** The controls are at the top of a block, which may be taller than the screen. */
function reveal(view: View): void {
  view.element.scrollIntoView({ block: 'nearest' });
}

export function createBlock(source: Source, post: PostLink): Block {
  let state: BlockState = {
    source,
    appearance: null,
    edits: null,
    setAside: null,
    dialect: null,
    analysis: null,
    failure: null,
    isEditing: false,
    listsProblems: false,
    run: null,
  };
  let stop = (): void => {};

  function version(): Version {
    const authors = authorsVersion(state.source);
    return state.edits ?? (state.isEditing ? withoutDeleted(state.source, authors) : authors);
  }

  /** For what may change the shown text. The hints stay until the checker has answered. */
  function rewrite(changes: Partial<BlockState>): void {
    const [before, { analysis }] = [version().text, state];
    state = { ...state, ...changes };
    change({
      analysis:
        analysis && ({ ...analysis, ...carryOver(analysis, before, version().text) } as BlockAnalysis),
    });
    post.recheck();
  }

  function run(): void {
    stop();
    stop = startRun(post, version().text, (run) => change({ run }));
    reveal(output);
  }

  const actions: Actions = {
    setText(text) {
      const isAuthors = text === withoutDeleted(state.source, authorsVersion(state.source)).text;
      rewrite({ edits: isAuthors ? null : edited(version(), text), setAside: null });
    },
    setDialect: (dialect) =>
      rewrite({ dialect: dialect === (state.source.dialect ?? post.dialect) ? null : dialect }),
    toggleEditing() {
      rewrite({ isEditing: !state.isEditing });
      code.focus();
    },
    reset: () => rewrite({ edits: state.setAside, setAside: state.edits }),
    async copy() {
      try {
        await navigator.clipboard.writeText(`${withoutDeleted(state.source, version()).text}\n`);
      } catch (error) {
        // A page served without TLS has no clipboard but this one.
        code.select();
        if (!document.execCommand('copy')) throw error;
      }
    },
    toggleProblems() {
      change({ listsProblems: !state.listsProblems });
      if (state.listsProblems) reveal(problems);
    },
    fail: (failure) => change({ failure, listsProblems: true }),
    toggleRun: () => (state.run?.outcome === null ? stop() : run()),
    closeOutput() {
      stop();
      change({ run: null });
      code.focus();
    },
  };

  const code = createCode(actions, post);
  const [problems, output] = [createProblems(), createOutput(actions)];
  const views = [code, createToolbar(actions, post), problems, output];
  const frame = element('div', { className: 'block', hidden: true }, ...views.map((view) => view.element));
  frame.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    if (event.ctrlKey || event.metaKey) {
      // While the reader types, the last answer may be out of date, and a refusal gives its reasons.
      if (state.isEditing || state.analysis?.runnable) run();
    } else if (
      event.target === code.area &&
      state.analysis &&
      !state.source.readonly &&
      !state.source.isLeftOut
    ) {
      event.preventDefault();
      actions.toggleEditing();
    }
  });
  // Outside, these seem to come from no field, and a site's shortcuts would take `/` or `s`.
  for (const type of ['keydown', 'keypress', 'keyup']) {
    frame.addEventListener(
      type,
      (event) => (event.target as Element).matches('textarea,select') && event.stopPropagation(),
    );
  }

  function change(changes: Partial<BlockState>): void {
    state = { ...state, ...changes };
    const { appearance } = state;
    if (!appearance) return;
    if (changes.appearance) {
      frame.removeAttribute('style');
      for (const [name, value] of Object.entries(appearance.style)) frame.style.setProperty(name, value);
      frame.dataset.theme = appearance.isDark ? 'dark' : 'light';
      frame.classList.toggle('wraps', appearance.wraps);
      frame.classList.toggle('tight', appearance.isTight);
      frame.classList.toggle('clipped', appearance.isClipped);
    }
    frame.classList.toggle('editing', state.isEditing);
    const shown = version();
    for (const view of views) view.update(state, shown);
  }

  return {
    element: frame,
    get state() {
      return state;
    },
    content: () => ({
      text: wholeText(state.source, version()),
      dialect: state.dialect ?? state.source.dialect ?? undefined,
      hidden: state.source.isHidden,
    }),
    change,
    checked(answer) {
      const analysis = shownPart(answer, state.source.setUp.length);
      const isSame = JSON.stringify(analysis) === JSON.stringify(state.analysis);
      change({ analysis: isSame ? state.analysis : analysis, failure: null });
    },
  };
}
