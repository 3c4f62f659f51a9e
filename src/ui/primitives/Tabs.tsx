import { useId, type ReactElement, type ReactNode } from 'react';
import { Boundary } from './Boundary';
import { Notice } from './Notice';
import { moveFocus } from './roving-focus';

interface TabsProps<Id extends string> {
  label: string;
  tabs: { id: Id; label: string; badge?: ReactNode; panel: ReactNode }[];
  selected: Id;
  onSelect(id: Id): void;
  /** Stands at the end of the row of tabs. */
  action?: ReactNode;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  selected,
  onSelect,
  action,
}: TabsProps<Id>): ReactElement {
  const prefix = useId();
  return (
    <>
      <div className="tabs">
        <div
          role="tablist"
          aria-label={label}
          onKeyDown={(event) => moveFocus(event, '[role=tab]', 'horizontal')?.click()}
        >
          {tabs.map((tab) => (
            <button
              key={tab.id}
              type="button"
              role="tab"
              id={prefix + tab.id}
              aria-selected={tab.id === selected}
              aria-controls={`${prefix}panel`}
              tabIndex={tab.id === selected ? 0 : -1}
              onClick={() => onSelect(tab.id)}
            >
              {tab.label}
              {tab.badge}
            </button>
          ))}
        </div>
        {action}
      </div>
      <div
        key={selected}
        className="tab-panel"
        role="tabpanel"
        id={`${prefix}panel`}
        aria-labelledby={prefix + selected}
        tabIndex={0}
      >
        <Boundary
          fallback={
            <Notice tone="error">This tab failed, which is our fault. Your text is untouched.</Notice>
          }
        >
          {tabs.find(({ id }) => id === selected)?.panel}
        </Boundary>
      </div>
    </>
  );
}
