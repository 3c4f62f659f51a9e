import { DIALECTS } from '../../dialects';
import { examples } from '../../examples/examples';
import { tabLabels, type TabId } from '../panels/tabs';
import { fontSizes, themes } from '../settings/use-settings';
import { download } from '../sharing/files';
import { shortcuts } from '../shortcuts';
import type { Page } from './page';

export type Choice = {
  label: string;
  /** Shown at the right. */
  detail?: string;
  /** Separated by spaces. */
  keys?: string;
} & ({ run(): void } | { query: string });

/** Monaco lists neither these keys nor most of these commands. */
const editorCommands: [id: string, label: string, keys?: string][] = [
  ['actions.find', 'Find', shortcuts.find],
  ['editor.action.startFindReplaceAction', 'Replace'],
  ['editor.action.rename', 'Rename', shortcuts.rename],
  ['editor.action.quickFix', 'Quick fix', shortcuts.quickFix],
  ['editor.action.marker.nextInFiles', 'Go to the next problem', shortcuts.nextProblem],
  ['editor.action.revealDefinition', 'Go to definition', shortcuts.definition],
  ['editor.action.goToImplementation', 'Go to implementations', shortcuts.implementations],
  ['editor.action.goToReferences', 'Find references', shortcuts.references],
  ['editor.action.commentLine', 'Toggle line comment', shortcuts.comment],
];

function monacoChoices({ editor }: Page): Choice[] {
  const commands = editor.current?.commands();
  if (!commands) return [];
  const others = commands.listed.filter(
    ({ id }) => !id.includes('selfplay.') && !editorCommands.some(([known]) => known === id),
  );
  return [
    ...editorCommands.map(([id, label, keys]) => ({ label, keys, run: () => commands.run(id) })),
    ...others.map(({ id, label }) => ({ label, detail: 'editor', run: () => commands.run(id) })),
  ];
}

function settingChoices({ settings }: Page): Choice[] {
  const { fontSize, hints, suggestions, vim } = settings.editor;
  const toggle = (what: string, on: boolean, set: (on: boolean) => void): Choice => ({
    label: `Turn ${what} ${on ? 'off' : 'on'}`,
    run: () => set(!on),
  });
  const resize = (label: string, step: number): Choice => ({
    label,
    run: () => settings.setFontSize(fontSizes[fontSizes.indexOf(fontSize) + step] ?? fontSize),
  });
  return [
    {
      label: `${settings.showsPanel ? 'Close' : 'Open'} the results panel`,
      run: () => settings.setShowsPanel(!settings.showsPanel),
    },
    toggle('type hints', hints, settings.setHints),
    toggle('suggestions', suggestions, settings.setSuggestions),
    toggle('Vim keys', vim, settings.setVim),
    resize('Larger font', 1),
    resize('Smaller font', -1),
    ...themes.map((theme) => ({
      label: `Theme: ${theme === 'auto' ? 'system' : theme}`,
      run: () => settings.setTheme(theme),
    })),
  ];
}

export function commandsOf(page: Page): Choice[] {
  const { workspace, run, sharing } = page;
  return [
    { label: 'Run', keys: shortcuts.run, run: page.startRun },
    ...(workspace.text.includes('_test.go') ? [{ label: 'Run the tests', run: page.startTests }] : []),
    ...(run.running ? [{ label: 'Stop', run: run.stop }] : []),
    { label: 'Format', keys: shortcuts.format, run: page.format },
    { label: 'Go to line…', keys: shortcuts.line, query: ':' },
    { label: 'Go to symbol…', keys: shortcuts.symbol, query: '@' },
    { label: 'New program', run: page.openBlank },
    { label: 'Add a file', run: page.addFile },
    { label: 'Share: copy the link', run: () => sharing.current?.copy('Link') },
    { label: 'Copy as Markdown', run: () => sharing.current?.copy('Markdown') },
    { label: 'Embed…', run: () => sharing.current?.show('embed') },
    { label: 'Drafts…', run: () => sharing.current?.show('drafts') },
    { label: 'Open a file…', run: () => sharing.current?.pickFile() },
    { label: 'Download', run: () => download(workspace.text) },
    { label: 'Settings…', run: () => page.showDialog('settings') },
    { label: 'Help', run: () => page.showDialog('help') },
    ...DIALECTS.map((dialect) => ({
      label: `Dialect: ${dialect}`,
      run: () => workspace.setDialect(dialect),
    })),
    ...Object.entries(tabLabels).map(([id, label]) => ({
      label: `Show ${label}`,
      run: () => page.showTab(id as TabId),
    })),
    ...settingChoices(page),
    ...monacoChoices(page),
    ...examples.map(({ id, title }) => ({ label: `Example: ${title}`, run: () => page.openExample(id) })),
  ];
}
