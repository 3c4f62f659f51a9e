import {
  memo,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import type { Matrix, MatrixColumn, Span } from '../../service/protocol';

export interface Cell {
  row: string;
  column: string;
}

interface MatrixGridProps {
  matrix: Matrix;
  chosen: Cell | null;
  onChoose(cell: Cell): void;
  onReveal(span: Span): void;
}

/** Rows are all this high, so only those near the screen need be drawn. */
const rowHeight = 30;
const headHeight = 46;
const spareRows = 6;

const moves = new Map([
  ['ArrowUp', [-1, 0]],
  ['ArrowDown', [1, 0]],
  ['ArrowLeft', [0, -1]],
  ['ArrowRight', [0, 1]],
  ['PageUp', [-10, 0]],
  ['PageDown', [10, 0]],
  ['Home', [0, -Infinity]],
  ['End', [0, Infinity]],
  ['Enter', [0, 0]],
  [' ', [0, 0]],
]);

const kindLabels: Record<MatrixColumn['kind'], string> = {
  plain: '',
  self: 'self',
  'f-bounded': 'F-bounded',
  generic: 'generic',
};

function clampedItem<T>(items: T[], index: number): T {
  return items[Math.max(0, Math.min(items.length - 1, index))];
}

/** The grid is one stop for Tab, so a name is none. */
function Name({
  name,
  place,
  onReveal,
}: Pick<MatrixColumn, 'name' | 'place'> & Pick<MatrixGridProps, 'onReveal'>): ReactElement {
  if (!place) return <span className="name">{name}</span>;
  return (
    <button type="button" className="name" tabIndex={-1} onClick={() => onReveal(place)}>
      {name}
    </button>
  );
}

function ColumnHead({
  column,
  onReveal,
}: { column: MatrixColumn } & Pick<MatrixGridProps, 'onReveal'>): ReactElement {
  const { name, kind, constraintOnly } = column;
  const labels = [kindLabels[kind], constraintOnly && 'constraint'].filter(Boolean);
  return (
    <th scope="col" title={name}>
      <Name {...column} onReveal={onReveal} /> <small data-kind={kind}>{labels.join(' · ')}</small>
    </th>
  );
}

export const MatrixGrid = memo(function MatrixGrid({
  matrix: { rows, columns },
  chosen,
  onChoose,
  onReveal,
}: MatrixGridProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const chosenId = useId();
  const [topRow, setTopRow] = useState(0);
  const [height, setHeight] = useState(innerHeight);
  const rowIndex = rows.findIndex(({ name }) => name === chosen?.row);
  const columnIndex = columns.findIndex(({ name }) => name === chosen?.column);
  const hasChosen = rowIndex >= 0 && columnIndex >= 0;

  const first = Math.max(0, Math.min(topRow, rows.length) - spareRows);
  const end = Math.min(rows.length, topRow + Math.ceil(height / rowHeight) + spareRows);
  const nameWidth = Math.min(
    24,
    rows.reduce((most, { name }) => Math.max(most, name.length), 8),
  );

  // The derivation takes some of the grid's height when it appears.
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setHeight(contentRect.height));
    observer.observe(scroller.current!);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const view = scroller.current!;
    if (!hasChosen) return;
    const top = rowIndex * rowHeight;
    view.scrollTop = Math.min(top, Math.max(view.scrollTop, top + headHeight + rowHeight - height));
    // The heads are always drawn, unlike the cell.
    const [corner, ...heads] = view.querySelectorAll<HTMLElement>('thead th');
    const { offsetLeft, offsetWidth } = heads[columnIndex];
    view.scrollLeft = Math.min(
      offsetLeft - corner.offsetWidth,
      Math.max(view.scrollLeft, offsetLeft + offsetWidth - view.clientWidth),
    );
  }, [hasChosen, rowIndex, columnIndex, height]);

  function move(event: KeyboardEvent): void {
    const step = moves.get(event.key);
    if (!step) return;
    event.preventDefault();
    const [row, column] = hasChosen ? [rowIndex + step[0], columnIndex + step[1]] : [0, 0];
    onChoose({ row: clampedItem(rows, row).name, column: clampedItem(columns, column).name });
  }

  const measures = {
    '--row': `${rowHeight}px`,
    '--head': `${headHeight}px`,
    '--name': `${nameWidth}ch`,
  } as CSSProperties;
  return (
    <div
      ref={scroller}
      className="matrix"
      style={measures}
      onScroll={(event) => setTopRow(Math.floor(event.currentTarget.scrollTop / rowHeight))}
    >
      <table
        role="grid"
        tabIndex={0}
        aria-label="Which type satisfies which interface"
        aria-rowcount={rows.length + 1}
        aria-activedescendant={hasChosen && rowIndex >= first && rowIndex < end ? chosenId : undefined}
        onKeyDown={move}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col">Type</th>
            {columns.map((column) => (
              <ColumnHead key={column.name} column={column} onReveal={onReveal} />
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: first * rowHeight }} />
          {rows.slice(first, end).map((row, offset) => (
            <tr key={row.name} aria-rowindex={first + offset + 2}>
              <th scope="row" title={row.name} data-kind={row.kind}>
                <Name {...row} onReveal={onReveal} />
              </th>
              {row.cells.map((ok, index) => {
                const isChosen = first + offset === rowIndex && index === columnIndex;
                return (
                  <td
                    key={index}
                    id={isChosen ? chosenId : undefined}
                    className={ok ? 'cell-yes' : undefined}
                    aria-selected={isChosen}
                    onClick={() => onChoose({ row: row.name, column: columns[index].name })}
                  >
                    {ok ? 'yes' : 'no'}
                  </td>
                );
              })}
            </tr>
          ))}
          <tr aria-hidden style={{ height: (rows.length - end) * rowHeight }} />
        </tbody>
      </table>
    </div>
  );
});
