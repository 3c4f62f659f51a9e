import { useLayoutEffect, useMemo } from 'react';
import { usualSettings, type EditorSettings } from '../editor/editor-settings';
import { usePreference } from '../use-preference';

export const themes = ['auto', 'light', 'dark'] as const;
export type Theme = (typeof themes)[number];

/** In pixels. */
export const fontSizes = [11, 12, usualSettings.fontSize, 15, 16, 18, 20, 24];

/** What the user has chosen. It is remembered in this browser, and no link carries it. */
export interface Settings {
  editor: EditorSettings;
  theme: Theme;
  showsPanel: boolean;
  setFontSize(size: number): void;
  setHints(on: boolean): void;
  setSuggestions(on: boolean): void;
  setVim(on: boolean): void;
  setTheme(theme: Theme): void;
  setShowsPanel(on: boolean): void;
}

export function useSettings(): Settings {
  const [storedSize, setFontSize] = usePreference<number>('font-size', usualSettings.fontSize);
  const [hints, setHints] = usePreference<boolean>('hints', usualSettings.hints);
  const [suggestions, setSuggestions] = usePreference<boolean>('suggestions', usualSettings.suggestions);
  const [vim, setVim] = usePreference<boolean>('vim', usualSettings.vim);
  const [storedTheme, setTheme] = usePreference<string>('theme', 'auto');
  const [showsPanel, setShowsPanel] = usePreference<boolean>('panel', true);

  const fontSize = fontSizes.includes(storedSize) ? storedSize : usualSettings.fontSize;
  const theme = themes.find((name) => name === storedTheme) ?? 'auto';
  useLayoutEffect(() => document.documentElement.setAttribute('data-theme', theme), [theme]);
  const editor = useMemo(() => ({ fontSize, hints, suggestions, vim }), [fontSize, hints, suggestions, vim]);
  return {
    editor,
    theme,
    showsPanel,
    setFontSize,
    setHints,
    setSuggestions,
    setVim,
    setTheme,
    setShowsPanel,
  };
}
