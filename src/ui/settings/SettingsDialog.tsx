import type { ReactElement, ReactNode } from 'react';
import { phoneQuery } from '../editor/touch';
import { Dialog } from '../primitives/Dialog';
import { useMediaQuery } from '../use-media-query';
import { fontSizes, type Settings } from './use-settings';
import './settings.css';

function Setting({
  name,
  detail,
  children,
}: {
  name: string;
  detail: string;
  children: ReactNode;
}): ReactElement {
  return (
    <label className="setting">
      <span>
        <b>{name}</b> <small>{detail}</small>
      </span>
      {children}
    </label>
  );
}

function Switch({ on, set }: { on: boolean; set(on: boolean): void }): ReactElement {
  return (
    <input type="checkbox" className="switch" checked={on} onChange={({ target }) => set(target.checked)} />
  );
}

export function SettingsDialog({ settings, onClose }: { settings: Settings; onClose(): void }): ReactElement {
  const { fontSize, hints, suggestions, vim } = settings.editor;
  const isPhone = useMediaQuery(phoneQuery);
  return (
    <Dialog title="Settings" onClose={onClose}>
      <Setting name="Font size" detail="Of the code in the editor.">
        <select
          className="field"
          value={fontSize}
          onChange={({ target }) => settings.setFontSize(Number(target.value))}
        >
          {fontSizes.map((size) => (
            <option key={size} value={size}>
              {size} px
            </option>
          ))}
        </select>
      </Setting>
      <Setting name="Type hints" detail="The inferred type after each new variable.">
        <Switch on={hints} set={settings.setHints} />
      </Setting>
      {!isPhone && (
        <>
          <Setting
            name="Suggestions"
            detail="Lists and signatures as you type. Ctrl+Space works without them."
          >
            <Switch on={suggestions} set={settings.setSuggestions} />
          </Setting>
          <Setting name="Vim keys" detail=":w formats, and Tab in normal mode leaves the editor.">
            <Switch on={vim} set={settings.setVim} />
          </Setting>
        </>
      )}
      <Setting name="Results panel" detail="Problems, the matrix and the output. Run opens it again.">
        <Switch on={settings.showsPanel} set={settings.setShowsPanel} />
      </Setting>
    </Dialog>
  );
}
