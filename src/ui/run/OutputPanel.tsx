import { SquareTerminal } from 'lucide-react';
import { useEffectEvent, useLayoutEffect, useRef, type MouseEvent, type ReactElement } from 'react';
import type { Snippet, Span } from '../../service/protocol';
import { sameSnippet } from '../../share/snippet';
import { indexLines, lineEnd, offsetAt } from '../../syntax/lines';
import type { Outcome } from '../../workers/run-protocol';
import { Empty } from '../panels/Empty';
import { Notice } from '../primitives/Notice';
import { commandKey } from '../wording';
import { InputFields } from './InputFields';
import { OutputText } from './OutputText';
import type { Run, RunState } from './use-run';
import './run.css';

type Refusal = Extract<Outcome, { kind: 'refused' }>;

/** The line without its indentation. */
function lineSpan(text: string, line: number): Span {
  const start = offsetAt(indexLines(text), { line, column: 1 });
  const to = lineEnd(text, start);
  return { from: to - text.slice(start, to).trimStart().length, to };
}

function toneOf(outcome: Outcome | null): string {
  if (!outcome || outcome.kind === 'stopped') return 'muted';
  return outcome.kind === 'exited' && outcome.status === 0 ? 'yes' : 'no';
}

function Refused({ message, obstacles }: Refusal): ReactElement {
  return (
    <div className="refusal">
      <Notice tone="error">{message}</Notice>
      <ul className="obstacles">
        {obstacles.map(({ message, line, column }, index) => (
          <li key={index}>
            {line !== null && (
              <button type="button" className="link-button" data-line={line}>
                {column === null ? line : `${line}:${column}`}
              </button>
            )}{' '}
            <span className="problem-message">{message}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Streams({ blocks, outcome }: RunState): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  const followEnd = useEffectEvent(() => {
    if (follows.current) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  });
  useLayoutEffect(() => followEnd(), [blocks, outcome]);
  // A block's height is a guess until it comes into view, which is after the scroll.
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => followEnd());
    for (const box of [scroller.current!, scroller.current!.firstElementChild!]) observer.observe(box);
    return () => observer.disconnect();
  }, []);
  return (
    <div
      ref={scroller}
      className="output-text"
      role="log"
      aria-live="off"
      aria-label="Program output"
      tabIndex={0}
      onScroll={({ currentTarget: view }) =>
        (follows.current = view.scrollHeight - view.scrollTop - view.clientHeight < 40)
      }
    >
      <div>
        {blocks.map((block, index) =>
          block.picture === undefined ? (
            <OutputText key={index} block={block} />
          ) : (
            <img key={index} className="output-picture" src={block.picture} alt="What the program drew" />
          ),
        )}
      </div>
      {outcome && blocks.length === 0 && <span className="muted">No output.</span>}
    </div>
  );
}

interface RunStatusProps {
  state: RunState;
  snippet: Snippet;
  onSkip(): void;
}

function RunStatus({ state, snippet, onSkip }: RunStatusProps): ReactElement {
  const { outcome, started, blocks, isWaiting } = state;
  return (
    <div className="run-status">
      <span className={`verdict ${toneOf(outcome)}`} role="status" aria-label="Run">
        {outcome?.kind === 'refused'
          ? 'Not run.'
          : (outcome?.message ?? (started ? 'Running…' : 'Compiling…'))}
      </span>
      {isWaiting && (
        <button type="button" className="link-button" onClick={onSkip}>
          Skip the sleeps
        </button>
      )}
      {!sameSnippet(state.snippet, snippet) && <span>The code has changed since.</span>}
      {blocks.some(({ chunks }) => chunks.some(({ stream }) => stream === 'stderr')) && (
        <span className="stream-key">
          <code>stdout</code> <code className="stderr">stderr</code>
        </span>
      )}
    </div>
  );
}

interface OutputPanelProps {
  run: Run;
  /** The snippet on screen. */
  snippet: Snippet;
  onReveal(span: Span): void;
  /** Offers fields for arguments and standard input. */
  withInput?: boolean;
}

function Result({ run: { state, skip }, snippet, onReveal }: OutputPanelProps): ReactElement {
  if (!state) {
    return (
      <Empty icon={SquareTerminal} title="Nothing has run yet">
        Press Run, or {commandKey}+Enter. The program runs here, in your browser.
      </Empty>
    );
  }
  function followLink({ target }: MouseEvent): void {
    const line = (target as HTMLElement).dataset.line;
    if (line) onReveal(lineSpan(snippet.text, Number(line)));
  }
  return (
    <div className="output" onClick={followLink}>
      {state.outcome?.kind === 'refused' ? (
        <Refused {...state.outcome} />
      ) : (
        <Streams key={state.id} {...state} />
      )}
      <RunStatus state={state} snippet={snippet} onSkip={skip} />
    </div>
  );
}

export function OutputPanel(props: OutputPanelProps): ReactElement {
  const { input, setInput } = props.run;
  return (
    <>
      {props.withInput && <InputFields input={input} setInput={setInput} />}
      <Result {...props} />
    </>
  );
}
