/** The two versions. Where there is no room for two columns, the style sheet puts old lines above new ones. */
import { CornerDownRight, UnfoldVertical } from 'lucide-react';
import { memo, useMemo, useState, type ReactElement } from 'react';
import type { Span } from '../../service/protocol';
import type { Translated } from '../../workers/translate-client';
import { decorate, type Line } from '../editor/decorate';
import { counted } from '../wording';
import { type Stretch, stretchesOf } from './rows';
import { Sentence } from './Sentence';

/** Unchanged lines that stay in view on each side of a change. */
const CONTEXT_LINES = 3;
/** A fold takes a row itself, so it has to hide more than a few. */
const FEWEST_FOLDED_LINES = 4;

interface Side {
  name: 'source' | 'result';
  lines: Line[];
  /** 1 for each character that a change touches. */
  marked: Uint8Array;
}

function sideOf(name: Side['name'], text: string, { changes }: Translated): Side {
  const marked = new Uint8Array(text.length);
  for (const change of changes) marked.fill(1, change[name].from, change[name].to);
  return { name, lines: decorate(text, null), marked };
}

/** A line that is new from end to end has its colour, and needs no marks within it. */
function drawCode({ pieces }: Line, marked: Uint8Array): ReactElement[] {
  const hasOldText = pieces.some(({ from, text }) =>
    text.split('').some((char, i) => !marked[from + i] && /\S/.test(char)),
  );
  return pieces.flatMap((piece) => {
    const { from, text } = piece;
    const runs: ReactElement[] = [];
    for (let start = 0, end = 1; end <= text.length; end++) {
      if (end < text.length && marked[from + end] === marked[from + start]) continue;
      const Tag = hasOldText && marked[from + start] ? 'mark' : 'span';
      runs.push(
        <Tag key={from + start} className={piece.kind === 'code' ? piece.className : undefined}>
          {text.slice(start, end)}
        </Tag>,
      );
      start = end;
    }
    return runs;
  });
}

interface RowsProps {
  stretch: Stretch;
  sides: Side[];
  onReveal(span: Span): void;
}

function Rows({ stretch, sides, onReveal }: RowsProps): ReactElement {
  const { isChanged } = stretch;
  return (
    <div className={isChanged ? 'stretch changed' : 'stretch'}>
      {sides.map(({ name, lines, marked }) =>
        stretch[name].map((number, row) => {
          const line = lines[number - 1];
          const Text = !isChanged ? 'span' : name === 'source' ? 'del' : 'ins';
          return (
            <div
              key={name + number}
              className={`compared ${name}`}
              style={{ '--row': row + 1 } as object}
              data-line={number}
              aria-hidden={name === 'source' && !isChanged}
              onDoubleClick={name === 'source' ? () => onReveal({ from: line.from, to: line.to }) : undefined}
            >
              <Text>{drawCode(line, marked)}</Text>
            </div>
          );
        }),
      )}
    </div>
  );
}

function Unchanged({
  isFirst,
  isLast,
  ...rows
}: RowsProps & { isFirst: boolean; isLast: boolean }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const { stretch } = rows;
  const [head, tail] = [isFirst ? 0 : CONTEXT_LINES, isLast ? 0 : CONTEXT_LINES];
  const folded = stretch.source.length - head - tail;
  if (isOpen || folded < FEWEST_FOLDED_LINES) return <Rows {...rows} />;
  const part = (from: number, to?: number): Stretch => ({
    ...stretch,
    source: stretch.source.slice(from, to),
    result: stretch.result.slice(from, to),
  });
  return (
    <>
      <Rows {...rows} stretch={part(0, head)} />
      <button type="button" className="fold" onClick={() => setIsOpen(true)}>
        <UnfoldVertical size={13} aria-hidden /> Show {counted(folded, 'unchanged line')}
      </button>
      <Rows {...rows} stretch={part(head + folded)} />
    </>
  );
}

interface ComparisonProps {
  source: string;
  translation: Translated;
  onReveal(span: Span): void;
}

export const Comparison = memo(function Comparison({
  source,
  translation,
  onReveal,
}: ComparisonProps): ReactElement {
  const { text, changes, to } = translation;
  const stretches = useMemo(() => stretchesOf(source, text, changes), [source, text, changes]);
  const sides = useMemo(
    () => [sideOf('source', source, translation), sideOf('result', text, translation)],
    [source, text, translation],
  );
  const titles = to === 'go' ? ['With self', 'Go today'] : ['Go today', 'With self'];
  return (
    <section className="comparison" aria-label="The two versions">
      <div className="comparison-head">
        <span className="source">{titles[0]}</span>
        <span className="result">{titles[1]}</span>
      </div>
      {stretches.map((stretch, i) => {
        const rows = { stretch, sides, onReveal };
        if (!stretch.isChanged)
          return <Unchanged key={i} {...rows} isFirst={i === 0} isLast={i === stretches.length - 1} />;
        return (
          <div key={i}>
            <Rows {...rows} />
            {stretch.sentences.map((sentence) => (
              <p key={sentence} className="explanation">
                <CornerDownRight size={13} aria-hidden />
                <span>
                  <Sentence>{sentence}</Sentence>
                </span>
              </p>
            ))}
          </div>
        );
      })}
    </section>
  );
});
