import { Fragment, type ReactElement } from 'react';
import { DIALECTS, rulesOf } from '../dialects';
import { Intro } from './Intro';
import { Dialog } from './primitives/Dialog';
import { commandKey, optionKey } from './wording';

type Terms = [term: string, meaning: string][];

const spellings: Terms = [
  ['// ^?', 'Shows the type of the expression above the caret.'],
  ['-- mat/mat.go --', 'Starts another file, or another package.'],
];

const keys: Terms = [
  [`${commandKey} Enter`, 'Run'],
  [`Shift ${optionKey} F`, 'Format, and mend imports'],
  ['Ctrl Space', 'Complete'],
  [`${commandKey} .`, 'Quick fix'],
  ['F8', 'Next problem'],
  ['F12', 'Go to definition'],
  [`${commandKey} F12`, 'Go to implementations'],
  ['Shift F12', 'Find references'],
  ['F2', 'Rename'],
  ['Esc Tab', 'Leave the editor'],
];

function TermList({ terms, as: Term }: { terms: Terms; as: 'code' | 'kbd' }): ReactElement {
  return (
    <dl className="terms">
      {terms.map(([term, meaning]) => (
        <Fragment key={term}>
          <dt>
            {(Term === 'kbd' ? term.split(' ') : [term]).map((part) => (
              <Term key={part}>{part}</Term>
            ))}
          </dt>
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
