/** Monaco wants colours as numbers, so its theme is read from the page's CSS variables. */
import { editor } from 'monaco-editor/editor';

export const themeName = 'selfplay';

const tokenVariables = {
  '': 'text',
  keyword: 'code-keyword',
  type: 'code-type',
  builtin: 'code-type',
  string: 'code-string',
  number: 'code-number',
  comment: 'code-comment',
};

const colourVariables = {
  foreground: 'text',
  focusBorder: 'accent',
  descriptionForeground: 'text-muted',
  'textLink.foreground': 'accent',
  'widget.border': 'line-strong',
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'page',
  'editor.selectionBackground': 'code-selection',
  'editor.inactiveSelectionBackground': 'code-selection',
  'editorCursor.foreground': 'accent',
  'editorLineNumber.foreground': 'code-comment',
  'editorLineNumber.activeForeground': 'text',
  'editorIndentGuide.background1': 'line',
  'editorBracketMatch.background': 'sunken',
  'editorBracketMatch.border': 'line-strong',
  'editorError.foreground': 'error',
  'editorWarning.foreground': 'warning',
  'editorInfo.foreground': 'accent',
  'editorLightBulb.foreground': 'warning',
  'editorWidget.background': 'raised',
  'editorWidget.border': 'line-strong',
  'editorHoverWidget.statusBarBackground': 'raised',
  'editorSuggestWidget.selectedForeground': 'text',
  'list.activeSelectionBackground': 'code-selection',
  'list.activeSelectionForeground': 'text',
  'list.highlightForeground': 'accent',
  'list.focusHighlightForeground': 'accent',
  'list.hoverBackground': 'sunken',
  'quickInputList.focusBackground': 'code-selection',
  'quickInputList.focusForeground': 'text',
  'input.background': 'surface',
  'menu.background': 'raised',
  'menu.foreground': 'text',
  'menu.border': 'line-strong',
  'menu.selectionBackground': 'code-selection',
  'menu.selectionForeground': 'text',
  'menu.separatorBackground': 'line',
  'peekView.border': 'accent',
  'peekViewTitle.background': 'page',
  'peekViewEditor.background': 'page',
  'peekViewResult.background': 'page',
  'peekViewResult.selectionBackground': 'code-selection',
  'peekViewResult.selectionForeground': 'text',
};

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function applyTheme(): void {
  const probe = document.body.appendChild(document.createElement('span'));
  function colour(variable: string): string {
    probe.style.color = `var(--${variable})`;
    const channels = getComputedStyle(probe).color.match(/\d+/g)!.slice(0, 3);
    return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
  }
  const chosen = document.documentElement.dataset.theme;
  editor.defineTheme(themeName, {
    base: chosen === 'dark' || (chosen !== 'light' && systemIsDark.matches) ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      ...Object.entries(tokenVariables).map(([token, variable]) => ({ token, foreground: colour(variable) })),
      { token: 'marker', fontStyle: 'bold' },
    ],
    colors: {
      ...Object.fromEntries(
        Object.entries(colourVariables).map(([name, variable]) => [name, colour(variable)]),
      ),
      'editor.wordHighlightBackground': `${colour('accent')}1c`,
      'editor.wordHighlightStrongBackground': `${colour('accent')}2c`,
      'scrollbarSlider.background': `${colour('text-muted')}38`,
      'scrollbarSlider.hoverBackground': `${colour('text-muted')}58`,
    },
  });
  editor.setTheme(themeName);
  probe.remove();
}

export function followPageTheme(): void {
  applyTheme();
  systemIsDark.addEventListener('change', applyTheme);
  new MutationObserver(applyTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}
