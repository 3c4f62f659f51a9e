import { useState, type ReactElement } from 'react';
import { OPEN_QUOTE, splitArguments } from './arguments';
import type { Run } from './use-run';

const AS_TYPED = { spellCheck: false, autoCapitalize: 'off', autoCorrect: 'off', autoComplete: 'off' };

/** What the next run reads. Folded away, it still says what is set. */
export function InputFields({ input, setInput }: Pick<Run, 'input' | 'setInput'>): ReactElement {
  const given = [input.args.trim() && 'arguments', input.stdin && 'standard input'].filter(Boolean);
  const [startsOpen] = useState(given.length > 0);
  const isBroken = splitArguments(input.args) === null;
  return (
    <details className="run-input" open={startsOpen}>
      <summary>
        Input and arguments
        {given.length > 0 && <span className="run-input-given">with {given.join(' and ')}</span>}
      </summary>
      <label>
        Arguments
        <input
          className="field"
          value={input.args}
          placeholder={'-n 3 "two words"'}
          aria-invalid={isBroken}
          onChange={({ target }) => setInput({ ...input, args: target.value })}
          {...AS_TYPED}
        />
      </label>
      {isBroken && <p className="run-input-fault">{OPEN_QUOTE}</p>}
      <label>
        Standard input
        <textarea
          className="field"
          rows={3}
          value={input.stdin}
          onChange={({ target }) => setInput({ ...input, stdin: target.value })}
          {...AS_TYPED}
        />
      </label>
    </details>
  );
}
