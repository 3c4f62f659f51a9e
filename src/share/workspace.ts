/** What a tab shows, and how that follows edits, examples, links, Back and Forward. */
import { parseAddedTypes, parseStart, type Draft, type Start } from './draft';
import type { DraftStore, StorageTrouble } from './draft-store';
import { decodeLink, encodeFragment } from './permalink';
import { DEFAULT_DIALECT, isDialect, type Dialect } from '../dialects';
import type { Snippet } from './snippet';

export interface Example extends Snippet {
  id: string;
}

/** The browser's current history entry. Fragments come without their `#`. */
export interface TabHistory {
  state(): unknown;
  fragment(): string;
  push(state: unknown, fragment: string): void;
  replace(state: unknown, fragment: string): void;
}

interface Shown extends Snippet {
  start: Start;
  addedTypes: string[];
  /** Null until the text is edited. */
  draftId: string | null;
  /** Why the link in the address did not open. */
  refusal: string | null;
}

export interface WorkspaceState extends Shown {
  /** Changes when the text is replaced rather than edited. */
  documentKey: number;
  /** The example that is shown, while it is unedited. */
  exampleId: string | null;
  /** The draft that was left for an example or a link. */
  draftBehind: Draft | null;
  storageTrouble: StorageTrouble | null;
}

export interface WorkspaceActions {
  setText(text: string): void;
  setDialect(dialect: Dialect): void;
  setAddedTypes(names: string[]): void;
  openExample(id: string): void;
  openBlank(): void;
  openLink(fragment: string): void;
  /** Shows the text as a new draft, in the present dialect unless one is given. */
  openText(text: string, dialect?: Dialect): void;
  openDraft(draft: Draft): void;
  /** Shows what the text began as. The draft stays in the list. */
  reset(): void;
  listDrafts(): Draft[];
  startText(start: Start): string;
  removeDraft(id: string): void;
  restoreDraft(draft: Draft): void;
  /** Puts the permalink in the address, until the next edit. */
  showPermalink(): void;
}

export interface WorkspaceModel {
  actions: WorkspaceActions;
  state(): WorkspaceState;
  subscribe(listener: () => void): () => void;
  /** Call after Back, Forward or a change of the address. */
  historyChanged(): void;
  /** Call after another tab wrote to storage. */
  storageChanged(): void;
}

/** A history entry's state. Browsers keep these across restarts, hence the version. */
interface Entry {
  selfplay: 1;
  start: Start;
  dialect: Dialect;
  addedTypes: string[];
  draftId: string | null;
}

const DEFAULT_START: Start = { kind: 'default' };

export const BLANK_PROGRAM = 'package main\n\nfunc main() {\n\t\n}\n';

export function createWorkspace(
  examples: readonly Example[],
  drafts: DraftStore,
  history: TabHistory,
): WorkspaceModel {
  const listeners = new Set<() => void>();
  let lastDraftId: string | null = null;
  let state: WorkspaceState;

  function exampleAt(start: Start): Example {
    return examples.find(({ id }) => start.kind === 'example' && id === start.id) ?? examples[0];
  }

  function pristine(start: Start): Shown {
    const link = start.kind === 'link' ? decodeLink(start.fragment) : null;
    const shown = { text: '', dialect: DEFAULT_DIALECT, start, addedTypes: [], draftId: null, refusal: null };
    // The editor stays empty, so that no text can be taken for the link's.
    if (link?.kind === 'refused') return { ...shown, refusal: link.message };
    if (start.kind === 'blank') return { ...shown, text: BLANK_PROGRAM };
    const { text, dialect } = link?.kind === 'snippet' ? link.snippet : exampleAt(start);
    return { ...shown, text, dialect };
  }

  function draftBehind({ draftId }: Shown, documentKey: number): Draft | null {
    if (draftId === null)
      return (lastDraftId === null ? null : drafts.recall(lastDraftId)) ?? drafts.resumed();
    // The way back stays on offer while the example or link is being edited.
    const earlier = state?.documentKey === documentKey ? state.draftBehind : null;
    return earlier && drafts.recall(earlier.id);
  }

  function publish(shown: Shown, documentKey: number): void {
    const { text, dialect, start, addedTypes, draftId, refusal } = shown;
    if (draftId !== null) lastDraftId = draftId;

    state = {
      text,
      dialect,
      start,
      addedTypes,
      draftId,
      refusal,
      documentKey,
      exampleId:
        draftId === null && (start.kind === 'example' || start.kind === 'default')
          ? exampleAt(start).id
          : null,
      draftBehind: draftBehind(shown, documentKey),
      storageTrouble: drafts.trouble(),
    };
    for (const listener of listeners) listener();
  }

  function open(shown: Shown): void {
    const unchanged = shown.draftId === state.draftId && shown.text === state.text && !state.refusal;
    history[unchanged ? 'replace' : 'push'](entryOf(shown), fragmentOf(shown));
    publish(shown, state.documentKey + 1);
  }

  /** Stays in the same history entry. Browsers limit how often one may be replaced. */
  function amend(shown: Shown): void {
    const sameEntry =
      shown.draftId === state.draftId &&
      shown.dialect === state.dialect &&
      shown.addedTypes === state.addedTypes;
    if (!sameEntry || history.fragment() !== fragmentOf(shown))
      history.replace(entryOf(shown), fragmentOf(shown));
    publish(shown, state.documentKey);
  }

  function resume(draft: Draft): Shown {
    drafts.setResumed(draft.id);
    return shownDraft(draft);
  }

  function edit(change: Partial<Shown>): void {
    const { text, dialect, addedTypes } = { ...state, ...change };
    const start = state.refusal ? DEFAULT_START : state.start;
    amend(
      resume(drafts.save({ id: state.draftId ?? '', text, dialect, start, addedTypes, savedAt: Date.now() })),
    );
  }

  /** A change that makes no draft of an example or a link. */
  function adjust(change: Partial<Shown>): void {
    if (state.draftId === null) amend({ ...state, ...change });
    else edit(change);
  }

  /** Null if the history entry is new and has no link. */
  function shownInHistory(): Shown | null {
    const fragment = history.fragment();
    const entry = parseEntry(history.state());
    const draft = entry?.draftId ? drafts.recall(entry.draftId) : null;
    if (draft) return shownDraft(drafts.hold(draft));
    if (entry?.draftId === null)
      return { ...pristine(entry.start), dialect: entry.dialect, addedTypes: entry.addedTypes };
    if (decodeLink(`#${fragment}`).kind !== 'none') return pristine({ kind: 'link', fragment });
    return entry && pristine(entry.start);
  }

  function arrive(shown: Shown, documentKey: number): void {
    history.replace(entryOf(shown), history.fragment());
    publish(shown, documentKey);
  }

  function storageChanged(): void {
    const draft = state.draftId === null ? null : drafts.recall(state.draftId);
    const kept = draft && drafts.isOverwritten(draft.id) ? shownDraft(drafts.hold(draft)) : state;
    if (kept.draftId === state.draftId) publish(kept, state.documentKey);
    else amend(kept);
  }

  const actions: WorkspaceActions = {
    setText(text) {
      if (text !== state.text) edit({ text });
    },
    setDialect(dialect) {
      if (dialect !== state.dialect) adjust({ dialect });
    },
    setAddedTypes: (addedTypes) => adjust({ addedTypes }),
    openExample: (id) => open(pristine({ kind: 'example', id })),
    openBlank: () => open({ ...pristine({ kind: 'blank' }), dialect: state.dialect }),
    openLink: (fragment) => open(pristine({ kind: 'link', fragment })),
    openText(text, dialect = state.dialect) {
      const draft = {
        id: '',
        text,
        dialect,
        start: DEFAULT_START,
        addedTypes: [],
        savedAt: Date.now(),
      };
      open(resume(drafts.hold(draft)));
    },
    openDraft: (draft) => open(resume(drafts.hold(draft))),
    reset() {
      drafts.setResumed(null);
      // An unedited link has nothing to undo, so Reset leaves it.
      open(pristine(state.draftId === null && state.start.kind === 'link' ? DEFAULT_START : state.start));
    },
    listDrafts: drafts.list,
    startText: (start) => pristine(start).text,
    removeDraft(id) {
      drafts.remove(id);
      if (id === state.draftId) arriveAtStart();
      else publish(state, state.documentKey);
    },
    restoreDraft(draft) {
      drafts.hold(draft);
      publish(state, state.documentKey);
    },
    showPermalink: () => history.replace(entryOf(state), encodeFragment(state)),
  };

  function arriveAtStart(): void {
    const shown = pristine(state.start);
    history.replace(entryOf(shown), fragmentOf(shown));
    publish(shown, state.documentKey + 1);
  }

  function firstShown(): Shown {
    const draft = drafts.resumed();
    return draft ? shownDraft(drafts.hold(draft)) : pristine(DEFAULT_START);
  }

  arrive(shownInHistory() ?? firstShown(), 0);
  return {
    actions,
    state: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    historyChanged() {
      const shown = shownInHistory() ?? state;
      arrive(shown, state.documentKey + (shown === state ? 0 : 1));
    },
    storageChanged,
  };
}

function shownDraft({ id, text, dialect, start, addedTypes }: Draft): Shown {
  return { text, dialect, start, addedTypes, draftId: id, refusal: null };
}

/** The address holds a link only while it is true of what is shown. */
function fragmentOf(shown: Shown): string {
  if (shown.draftId !== null || shown.start.kind !== 'link') return '';
  return shown.refusal ? shown.start.fragment : encodeFragment(shown);
}

function entryOf({ start, dialect, addedTypes, draftId }: Shown): Entry {
  return { selfplay: 1, start, dialect, addedTypes, draftId };
}

function parseEntry(value: unknown): Entry | null {
  const { selfplay, start, dialect, addedTypes, draftId } = (value ?? {}) as Record<string, unknown>;
  if (selfplay !== 1 || !isDialect(dialect)) return null;
  return {
    selfplay,
    start: parseStart(start),
    dialect,
    addedTypes: parseAddedTypes(addedTypes),
    draftId: typeof draftId === 'string' ? draftId : null,
  };
}
