import { FilePlus2, PanelRightOpen, WandSparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { DialectSwitch } from './DialectSwitch';
import { ExamplesMenu } from './ExamplesMenu';
import type { Page } from './palette/page';
import { Button } from './primitives/Button';
import { RunButton } from './run/RunButton';
import { TestButton } from './run/TestButton';
import { commandKey } from './wording';

export function Toolbar({ page }: { page: Page }): ReactElement {
  const { workspace, settings } = page;
  return (
    <div className="toolbar">
      <Button
        className="new"
        icon={FilePlus2}
        variant="quiet"
        title="Start a blank program. Your draft is kept."
        onClick={page.openBlank}
      >
        New
      </Button>
      <ExamplesMenu shownId={workspace.exampleId} onChoose={page.openExample} />
      <span className="toolbar-label" aria-hidden>
        Dialect
      </span>
      <DialectSwitch value={workspace.dialect} onChange={workspace.setDialect} />
      <Button
        className="format"
        icon={WandSparkles}
        variant="quiet"
        title={`Format (${commandKey}+S)`}
        onClick={page.format}
      >
        Format
      </Button>
      <TestButton run={page.run} text={page.snippet.text} onTest={page.startTests} />
      <RunButton run={page.run} onRun={page.startRun} />
      {!settings.showsPanel && (
        <Button
          className="open-panel"
          icon={PanelRightOpen}
          variant="quiet"
          iconOnly="always"
          title="Open the panel"
          onClick={() => settings.setShowsPanel(true)}
        >
          Open the panel
        </Button>
      )}
    </div>
  );
}
