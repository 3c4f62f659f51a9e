import { Plus } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Problem, Span } from '../../service/protocol';
import { splitArchive } from '../../snippet/archive';
import { Button } from '../primitives/Button';
import { moveFocus } from '../primitives/roving-focus';
import { counted } from '../wording';
import './file-tabs.css';

interface FileTabsProps {
  text: string;
  caret: number;
  problems: Problem[];
  /** `head` is the file's marker line, and `start` where its text begins. `enters` is false for the arrow keys, which stay among the tabs. */
  onChoose(head: number, start: number, enters: boolean): void;
  onAdd(): void;
}

/** More files than a snippet may have are an error, and need no tabs. */
const mostTabs = 50;

function filesOf(text: string): (Span & { path: string; head: number })[] {
  const files = splitArchive(text).map((file) => ({ ...file, head: file.marker?.from ?? 0 }));
  // Comments before the first marker are no file.
  const hasCode = /^\s*(?!\/\/)\S/m.test(text.slice(0, files[0].to));
  return files.slice(hasCode ? 0 : 1, mostTabs);
}

/** The files stay one text, as they are shared. A tab leads to its file, and follows the caret. */
export function FileTabs({ text, caret, problems, onChoose, onAdd }: FileTabsProps): ReactElement | null {
  const files = useMemo(() => filesOf(text), [text]);
  const current = Math.max(
    0,
    files.findLastIndex(({ head }) => head <= caret),
  );
  const selected = useRef<HTMLButtonElement>(null);
  useEffect(() => void selected.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }), [current]);
  if (files.length < 2) return null;
  return (
    <div className="file-tabs">
      <div
        role="tablist"
        aria-label="Files"
        onKeyDown={(event) => moveFocus(event, '[role=tab]', 'horizontal')?.click()}
      >
        {files.map(({ path, head, from }, index) => {
          const end = files[index + 1]?.head ?? Infinity;
          const errors = problems.filter(
            (problem) => problem.severity === 'error' && head <= problem.from && problem.from < end,
          ).length;
          return (
            <button
              key={index}
              ref={index === current ? selected : undefined}
              type="button"
              role="tab"
              aria-selected={index === current}
              tabIndex={index === current ? 0 : -1}
              onClick={({ nativeEvent }) => onChoose(head, from, nativeEvent.isTrusted)}
            >
              {path}
              {errors > 0 && (
                <span className="badge" role="img" aria-label={counted(errors, 'error')}>
                  {errors}
                </span>
              )}
            </button>
          );
        })}
      </div>
      <Button icon={Plus} variant="quiet" iconOnly="always" title="Add a file" onClick={onAdd}>
        Add a file
      </Button>
    </div>
  );
}
