import { PanelRightClose } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { Snippet, TextEdit } from '../../service/protocol';
import { Intro } from '../Intro';
import { MatrixPanel, type MatrixChoices } from '../matrix/MatrixPanel';
import { Button } from '../primitives/Button';
import { Tabs } from '../primitives/Tabs';
import { OutputPanel } from '../run/OutputPanel';
import type { Run } from '../run/use-run';
import { countOf } from '../StatusBar';
import { TranslateTab } from '../translation';
import type { Checked } from '../use-live-check';
import { usePreference } from '../use-preference';
import { DialectsPanel } from './DialectsPanel';
import { ImportOffer } from './ImportOffer';
import type { PanelProps } from './panel-props';
import { ProblemsPanel } from './ProblemsPanel';
import { tabLabels, type TabId } from './tabs';

interface SidePanelProps extends PanelProps {
  tab: TabId;
  onTabChange(tab: TabId): void;
  checked: Checked | null;
  /** The text is an example whose errors are its point. */
  isMeantToFail: boolean;
  run: Run;
  addedTypes: string[];
  onAddedTypesChange(types: string[]): void;
  onMendAndRun(edits: TextEdit[]): void;
  /** Opens another snippet, as a draft of its own. */
  onOpen(snippet: Snippet): void;
  onClose(): void;
}

function badgeOf(checked: Checked | null): ReactNode {
  const [errors, warnings] = [countOf(checked, 'error'), countOf(checked, 'warning')];
  return (
    errors + warnings > 0 && <span className={errors > 0 ? 'badge' : 'badge wary'}>{errors + warnings}</span>
  );
}

export function SidePanel(props: SidePanelProps): ReactElement {
  const {
    tab,
    onTabChange,
    checked,
    isMeantToFail,
    run,
    addedTypes,
    onAddedTypesChange,
    onMendAndRun,
    onOpen,
    onClose,
    ...panel
  } = props;
  const [showsIntro, setShowsIntro] = usePreference<boolean>('intro', true);
  const [choices, setChoices] = useState<MatrixChoices>({ filter: '', cell: null });
  const panels: Record<TabId, ReactNode> = {
    problems: (
      <>
        {showsIntro && <Intro onDismiss={() => setShowsIntro(false)} />}
        {isMeantToFail && countOf(checked, 'error') > 0 && (
          <p className="meant-to-fail">This example fails on purpose. Its first comment says what to try.</p>
        )}
        <ProblemsPanel {...panel} checked={checked} />
      </>
    ),
    matrix: <MatrixPanel {...panel} {...{ addedTypes, onAddedTypesChange, choices }} onChoose={setChoices} />,
    dialects: <DialectsPanel {...panel} />,
    translate: <TranslateTab snippet={panel.snippet} onReveal={panel.onReveal} onOpen={onOpen} />,
    output: (
      <>
        <ImportOffer {...panel} run={run} onAccept={onMendAndRun} />
        <OutputPanel run={run} snippet={panel.snippet} onReveal={panel.onReveal} withInput />
      </>
    ),
  };
  const tabs = (Object.keys(tabLabels) as TabId[]).map((id) => ({
    id,
    label: tabLabels[id],
    badge: id === 'problems' && badgeOf(checked),
    panel: panels[id],
  }));
  const close = (
    <Button
      icon={PanelRightClose}
      variant="quiet"
      iconOnly="always"
      title="Close the panel"
      onClick={onClose}
    >
      Close the panel
    </Button>
  );
  return (
    <section className="pane" aria-label="Results">
      <Tabs label="Results" selected={tab} onSelect={onTabChange} tabs={tabs} action={close} />
    </section>
  );
}
