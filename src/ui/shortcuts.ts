import { useEffect, useEffectEvent } from 'react';
import type { PaletteMode } from './palette/Palette';
import { commandKey } from './wording';

/** As Help and the palette show them. */
export const shortcuts = {
  run: 'Shift Enter',
  format: `${commandKey} S`,
  palette: 'F1',
  line: 'Ctrl G',
  symbol: `${commandKey} Shift O`,
  complete: 'Ctrl Space',
  find: `${commandKey} F`,
  comment: `${commandKey} /`,
  quickFix: `${commandKey} .`,
  nextProblem: 'F8',
  definition: 'F12',
  implementations: `${commandKey} F12`,
  references: 'Shift F12',
  rename: 'F2',
};

/** The keys that work wherever the focus is. */
export function usePageKeys(format: () => void, openPalette: (mode: PaletteMode) => void): void {
  function actionOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): (() => void) | null {
    // A browser that fills in a form sends key events without a key.
    const name = `${ctrlKey || metaKey ? 'command+' : ''}${shiftKey ? 'shift+' : ''}${key?.toLowerCase()}`;
    if (altKey) return null;
    if (name === 'command+s') return format;
    if (name === 'f1' || name === 'command+shift+p') return () => openPalette('');
    if (name === 'command+shift+o') return () => openPalette('@');
    // On a Mac, ⌘G finds the next match.
    return name === 'command+g' && ctrlKey ? () => openPalette(':') : null;
  }
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const action = actionOf(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    if (!document.querySelector('dialog[open]')) action();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, []);
}
