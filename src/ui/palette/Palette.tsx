import { lazy, Suspense, useId, useRef, useState, type ReactElement } from 'react';
import { Boundary } from '../primitives/Boundary';
import { useModal } from '../primitives/Dialog';
import type { Page } from './page';
import './palette.css';

const Choices = lazy(async () => ({ default: (await import('./Choices')).Choices }));

/** `:` goes to a line, and `@` to a symbol. */
export type PaletteMode = '' | ':' | '@';

const steps = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
]);

/** Only the field comes with the page, so that no key is lost while the rest loads. */
export function Palette({
  mode,
  page,
  onClose,
}: {
  mode: PaletteMode;
  page: Page;
  onClose(): void;
}): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const listId = useId();
  const [{ query, moves, isEntered }, setState] = useState({
    query: mode as string,
    moves: 0,
    isEntered: false,
  });
  const setQuery = (typed: string): void => setState({ query: typed, moves: 0, isEntered: false });
  useModal(dialog);
  return (
    <dialog
      ref={dialog}
      className="dialog palette"
      aria-label="Command palette"
      onClose={onClose}
      onMouseDown={(event) => event.target === dialog.current && onClose()}
    >
      <input
        role="combobox"
        aria-label="Command"
        aria-expanded
        aria-controls={listId}
        aria-activedescendant={`${listId}-${moves}`}
        placeholder="Type a command, : for a line, or @ for a symbol"
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        value={query}
        onFocus={({ target }) => target.setSelectionRange(query.length, query.length)}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={(event) => {
          const step = steps.get(event.key);
          if (!step && (event.key !== 'Enter' || event.nativeEvent.isComposing)) return;
          event.preventDefault();
          setState({ query, moves: moves + (step ?? 0), isEntered: !step });
        }}
      />
      <Boundary
        fallback={
          <p role="alert">The commands could not be loaded. Check your connection, and reload the page.</p>
        }
      >
        <Suspense fallback={<p className="late">Loading…</p>}>
          <Choices {...{ listId, page, query, moves, isEntered, onClose }} onQuery={setQuery} />
        </Suspense>
      </Boundary>
    </dialog>
  );
}
