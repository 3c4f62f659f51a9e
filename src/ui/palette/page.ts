import type { RefObject } from 'react';
import type { Service, Snippet } from '../../service/protocol';
import type { EditorHandle } from '../editor/editor-props';
import type { TabId } from '../panels/tabs';
import type { Run } from '../run/use-run';
import type { Settings } from '../settings/use-settings';
import type { SharingHandle } from '../sharing/SharingControls';
import type { Workspace } from '../sharing/use-workspace';

/** What the palette's commands act on. */
export interface Page {
  service: Service;
  snippet: Snippet;
  workspace: Workspace;
  settings: Settings;
  run: Run;
  editor: RefObject<EditorHandle | null>;
  sharing: RefObject<SharingHandle | null>;
  startRun(): void;
  startTests(): void;
  format(): void;
  openBlank(): void;
  openExample(id: string): void;
  addFile(): void;
  showTab(tab: TabId): void;
  showDialog(dialog: 'help' | 'settings'): void;
}
