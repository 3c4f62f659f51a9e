import { useEffect, useEffectEvent, useMemo, useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Declaration } from '../../service/editing/outline';
import type { Span } from '../../service/protocol';
import { indexLines, lineAt, offsetAt } from '../../syntax/lines';
import { Keys } from '../primitives/Keys';
import { useAnswer } from '../use-answer';
import { commandsOf, type Choice } from './commands';
import { matching } from './matching';
import type { Page } from './page';

interface ChoicesProps {
  listId: string;
  page: Page;
  query: string;
  /** Down counts one, and Up minus one. */
  moves: number;
  /** Enter was pressed, perhaps before the choices were there. */
  isEntered: boolean;
  onQuery(query: string): void;
  onClose(): void;
}

const mostShown = 200;

function goTo({ editor }: Page, span: Span): void {
  editor.current?.reveal(span);
  editor.current?.focus();
}

/** The choices, or what to say instead. */
function lineChoices(page: Page, typed: string): Choice[] | string {
  const lines = indexLines(page.snippet.text);
  const count = lines.starts.length;
  const [, line, column] = (/^\s*(\d+)(?::(\d*))?\s*$/.exec(typed) ?? []).map(Number);
  if (!(line >= 1 && line <= count)) return `Type a line number from 1 to ${count}, or line:column.`;
  const at = offsetAt(lines, { line, column: column || 1 });
  return [
    {
      label: `Go to line ${line}${column ? `, column ${column}` : ''}`,
      run: () => goTo(page, { from: at, to: at }),
    },
  ];
}

function symbolChoices(page: Page, outline: Declaration[], typed: string): Choice[] {
  const lines = indexLines(page.snippet.text);
  const choices = outline.map((symbol) => ({
    label: symbol.name,
    detail: `${symbol.kind}, line ${lineAt(lines, symbol.from)}`,
    run: () => goTo(page, symbol),
  }));
  return matching(choices, typed);
}

function useChoices(page: Page, query: string): Choice[] | string {
  const { service, snippet } = page;
  const wantsSymbols = query.startsWith('@');
  const { value, error } = useAnswer(
    useMemo(() => (wantsSymbols ? () => service.outline(snippet) : null), [wantsSymbols, service, snippet]),
  );
  if (query.startsWith(':')) return lineChoices(page, query.slice(1));
  if (wantsSymbols && !value) return error ?? 'Looking…';
  const found = wantsSymbols
    ? symbolChoices(page, value!, query.slice(1))
    : matching(commandsOf(page), query.replace(/^>/, ''));
  return found.length > 0 ? found.slice(0, mostShown) : `No ${wantsSymbols ? 'symbol' : 'command'} matches.`;
}

export function Choices({
  listId,
  page,
  query,
  moves,
  isEntered,
  onQuery,
  onClose,
}: ChoicesProps): ReactElement {
  const found = useChoices(page, query);
  const choices = typeof found === 'string' ? [] : found;
  const current = choices.at(moves % choices.length);
  const currentItem = useRef<HTMLLIElement>(null);

  function choose(choice: Choice): void {
    if ('query' in choice) return onQuery(choice.query);
    // Closing gives focus back, and the command may then move it.
    flushSync(onClose);
    choice.run();
  }

  const isDue = isEntered && current !== undefined;
  const chooseCurrent = useEffectEvent(() => queueMicrotask(() => choose(current!)));
  useEffect(() => void (isDue && chooseCurrent()), [isDue]);
  useEffect(() => void currentItem.current?.scrollIntoView({ block: 'nearest' }), [moves, query]);

  return (
    <>
      <ul id={listId} role="listbox" aria-label="Choices" hidden={choices.length === 0}>
        {choices.map((choice, index) => (
          <li
            key={index}
            ref={choice === current ? currentItem : undefined}
            id={choice === current ? `${listId}-${moves}` : undefined}
            role="option"
            aria-selected={choice === current}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(choice)}
          >
            <span>{choice.label}</span>{' '}
            <small>{choice.keys ? <Keys keys={choice.keys} /> : choice.detail}</small>
          </li>
        ))}
      </ul>
      {typeof found === 'string' && <p role="status">{found}</p>}
    </>
  );
}
