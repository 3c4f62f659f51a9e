import { Grid3x3, Plus, X } from 'lucide-react';
import { useCallback, useMemo, useState, type Dispatch, type ReactElement, type SetStateAction } from 'react';
import type { Matrix } from '../../service/protocol';
import { Empty, Unanswered } from '../panels/Empty';
import type { PanelProps } from '../panels/panel-props';
import { Button } from '../primitives/Button';
import { useAnswer } from '../use-answer';
import { DerivationView } from './DerivationView';
import { filterMatrix } from './filter';
import { MatrixGrid, type Cell } from './MatrixGrid';
import './matrix.css';

/** What the user has chosen, kept by the parent while another tab is shown. */
export interface MatrixChoices {
  filter: string;
  cell: Cell | null;
}

interface MatrixPanelProps extends PanelProps {
  addedTypes: string[];
  onAddedTypesChange(types: string[]): void;
  choices: MatrixChoices;
  onChoose: Dispatch<SetStateAction<MatrixChoices>>;
}

function AddType({ onAdd }: { onAdd(name: string): void }): ReactElement {
  const [name, setName] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (name.trim()) onAdd(name.trim());
        setName('');
      }}
    >
      <input
        className="field"
        aria-label="Type to add"
        placeholder="Add a type: time.Time"
        spellCheck={false}
        autoCapitalize="off"
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <Button type="submit" icon={Plus} iconOnly="always" title="Add the type">
        Add
      </Button>
    </form>
  );
}

function AddedTypes(props: {
  names: string[];
  rejected: Matrix['rejected'];
  onRemove(name: string): void;
}): ReactElement {
  return (
    <ul className="added-types" aria-label="Added types">
      {props.names.map((name) => {
        const reason = props.rejected.find(({ added }) => added === name)?.reason;
        return (
          <li key={name} className={reason ? 'rejected' : undefined}>
            <code>{name}</code> {reason && <span role="alert">{reason}</span>}
            <Button icon={X} variant="quiet" iconOnly="always" onClick={() => props.onRemove(name)}>
              Remove {name}
            </Button>
          </li>
        );
      })}
    </ul>
  );
}

/** Choosing a cell of a type that was just added brings it into view. */
function cellOfAdded(matrix: Matrix | undefined, name: string | undefined): Cell | null {
  if (!matrix || matrix.columns.length === 0) return null;
  const row = matrix.rows.find(({ added }) => added === name);
  const column = matrix.columns.find(({ added }) => added === name);
  if (column) return { row: matrix.rows[0].name, column: column.name };
  return row ? { row: row.name, column: matrix.columns[0].name } : null;
}

export function MatrixPanel({
  service,
  snippet,
  onReveal,
  addedTypes,
  onAddedTypesChange,
  choices,
  onChoose,
}: MatrixPanelProps): ReactElement {
  const { filter } = choices;
  const choose = (change: Partial<MatrixChoices>): void => onChoose({ ...choices, ...change });
  const matrix = useAnswer(
    useCallback(() => service.matrix(snippet, addedTypes), [service, snippet, addedTypes]),
  );
  const cell = useMemo(
    () => choices.cell ?? cellOfAdded(matrix.value, addedTypes.at(-1)),
    [choices.cell, matrix.value, addedTypes],
  );
  const chooseCell = useCallback((next: Cell) => onChoose((old) => ({ ...old, cell: next })), [onChoose]);
  const derivation = useAnswer(
    useMemo(
      () => cell && (() => service.derive(snippet, addedTypes, cell.row, cell.column)),
      [service, snippet, addedTypes, cell],
    ),
  );
  const shown = useMemo(() => matrix.value && filterMatrix(matrix.value, filter), [matrix.value, filter]);
  if (!shown) return <Unanswered error={matrix.error} />;

  return (
    <div className="matrix-panel">
      <div className="matrix-tools">
        <input
          className="field"
          type="search"
          aria-label="Filter by name"
          placeholder="Filter"
          spellCheck={false}
          autoCapitalize="off"
          value={filter}
          onChange={(event) => choose({ filter: event.target.value })}
        />
        <AddType
          onAdd={(name) => {
            onAddedTypesChange([...new Set([...addedTypes, name])]);
            choose({ filter: '', cell: null });
          }}
        />
      </div>
      {addedTypes.length > 0 && (
        <AddedTypes
          names={addedTypes}
          rejected={shown.rejected}
          onRemove={(name) => onAddedTypesChange(addedTypes.filter((other) => other !== name))}
        />
      )}
      {shown.rows.length > 0 && shown.columns.length > 0 ? (
        <>
          <MatrixGrid matrix={shown} chosen={cell} onChoose={chooseCell} onReveal={onReveal} />
          {derivation.error && <Unanswered error={derivation.error} />}
          {cell && derivation.value ? (
            <DerivationView derivation={derivation.value} onReveal={onReveal} />
          ) : (
            <p className="matrix-prompt">
              Does the row’s type satisfy the column’s interface? Choose a cell to see why, method by method.
            </p>
          )}
        </>
      ) : filter ? (
        <Empty icon={Grid3x3} title="No name matches the filter" />
      ) : (
        <Empty icon={Grid3x3} title="No interfaces yet">
          Declare one, or add one such as <code>fmt.Stringer</code> above, to see which types satisfy it and
          why.
        </Empty>
      )}
    </div>
  );
}
