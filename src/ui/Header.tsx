import { CircleHelp, Contrast, Moon, Settings2, Sun } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import logo from './logo.svg';
import { Button } from './primitives/Button';
import { Menu, MenuItem } from './primitives/Menu';
import { themes, type Settings } from './settings/use-settings';

const looks = {
  auto: { label: 'System', icon: Contrast },
  light: { label: 'Light', icon: Sun },
  dark: { label: 'Dark', icon: Moon },
};

function ThemeMenu({ theme, setTheme }: Settings): ReactElement {
  return (
    <Menu label="Theme" icon={looks[theme].icon} iconOnly="always">
      {themes.map((id) => (
        <MenuItem key={id} icon={looks[id].icon} checked={id === theme} onSelect={() => setTheme(id)}>
          {looks[id].label}
        </MenuItem>
      ))}
    </Menu>
  );
}

interface HeaderProps {
  settings: Settings;
  onShow(dialog: 'help' | 'settings'): void;
  children: ReactNode;
}

export function Header({ settings, onShow, children }: HeaderProps): ReactElement {
  return (
    <header className="header">
      <img src={logo} alt="" width={26} height={26} />
      <h1>
        <span>self</span>play
      </h1>
      <p className="tagline">A Go playground with the proposed self type</p>
      <div className="header-actions">
        {children}
        <ThemeMenu {...settings} />
        <Button
          icon={Settings2}
          variant="quiet"
          iconOnly="always"
          title="Settings"
          onClick={() => onShow('settings')}
        >
          Settings
        </Button>
        <Button
          icon={CircleHelp}
          variant="quiet"
          iconOnly="always"
          title="Help"
          onClick={() => onShow('help')}
        >
          Help
        </Button>
      </div>
    </header>
  );
}
