import { Fragment, type ReactElement } from 'react';
import { DIALECTS, rulesOf } from '../dialects';
import { Intro } from './Intro';
import { Dialog } from './primitives/Dialog';
import { Keys } from './primitives/Keys';
import { shortcuts } from './shortcuts';
import { commandKey } from './wording';

type Terms = [term: string, meaning: string][];

const spellings: Terms = [
  ['// ^?', 'Shows the type of the expression above the caret.'],
  ['-- mat/mat.go --', 'Starts another file, or another package.'],
  ['iferr', 'Tab expands it, like forr, fori, tys, tyi and meth.'],
  ['https://…#v1-…', 'A pasted Selfplay link opens.'],
];

const keys: Terms = [
  [shortcuts.run, `Run; also ${commandKey}+Enter`],
  [shortcuts.format, 'Format, and mend imports'],
  [shortcuts.palette, 'All commands'],
  [shortcuts.line, 'Go to line'],
  [shortcuts.symbol, 'Go to symbol'],
  [shortcuts.complete, 'Complete'],
  ['Tab', 'Take the first suggestion'],
  ['↓ Enter', 'Choose one, and take it'],
  [shortcuts.quickFix, 'Quick fix'],
  [shortcuts.nextProblem, 'Next problem'],
  [shortcuts.definition, 'Go to definition'],
  [shortcuts.implementations, 'Go to implementations'],
  [shortcuts.references, 'Find references'],
  [shortcuts.rename, 'Rename'],
  ['Esc Tab', 'Leave the editor'],
];

function TermList({ terms, as }: { terms: Terms; as: 'code' | 'kbd' }): ReactElement {
  return (
    <dl className="terms">
      {terms.map(([term, meaning]) => (
        <Fragment key={term}>
          <dt>{as === 'kbd' ? <Keys keys={term} /> : <code>{term}</code>}</dt>
          <dd>{meaning}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

export function HelpDialog({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog title="Help" wide onClose={onClose}>
      <div className="help">
        <div>
          <Intro />
          <h3>Dialects</h3>
          <TermList as="code" terms={DIALECTS.map((dialect) => [dialect, rulesOf(dialect).summary])} />
          <h3>In the code</h3>
          <TermList as="code" terms={spellings} />
        </div>
        <div>
          <h3>Keys</h3>
          <TermList as="kbd" terms={keys} />
          <p className="muted">
            Your code is checked and run in this browser, and is sent nowhere.{' '}
            <a href="licenses.txt" target="_blank">
              Licenses
            </a>
          </p>
        </div>
      </div>
    </Dialog>
  );
}
