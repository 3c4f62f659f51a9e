import { BookOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { examples } from '../examples/examples';
import { Menu, MenuGroup, MenuItem } from './primitives/Menu';

const groups = [...new Set(examples.map(({ group }) => group))];

interface ExamplesMenuProps {
  shownId: string | null;
  onChoose(id: string): void;
}

export function ExamplesMenu({ shownId, onChoose }: ExamplesMenuProps): ReactElement {
  return (
    <Menu label="Examples" icon={BookOpen} className="examples-menu">
      <div className="examples-columns">
        {groups.map((group) => (
          <MenuGroup key={group} label={group}>
            {examples
              .filter((example) => example.group === group)
              .map(({ id, title, meantToFail }) => (
                <MenuItem key={id} checked={id === shownId} onSelect={() => onChoose(id)}>
                  {title}
                  {meantToFail && (
                    <>
                      {' '}
                      <span className="fails">fails on purpose</span>
                    </>
                  )}
                </MenuItem>
              ))}
          </MenuGroup>
        ))}
      </div>
    </Menu>
  );
}
