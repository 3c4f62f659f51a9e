import { permalink } from '../../share/permalink';
import { DIALECTS, rulesOf } from '../../dialects';
import type { Snippet } from '../../share/snippet';
import { element } from '../dom';
import { button, dress } from '../controls';
import type { Actions, Engine, View } from './state';

export function createToolbar(actions: Actions, engine: Engine): View & { focusRun(): void } {
  const isLive = engine.kind === 'live';
  const radios = DIALECTS.map((value) =>
    element('input', {
      type: 'radio',
      name: 'dialect',
      // Otherwise a reload restores the reader's choice behind the state's back.
      autocomplete: 'off',
      value,
      disabled: !isLive,
      onchange: () => actions.setDialect(value),
    }),
  );
  const dialects = element(
    'div',
    { className: 'segmented', role: 'radiogroup', ariaLabel: 'Dialect' },
    ...DIALECTS.map((dialect, index) =>
      element('label', { title: rulesOf(dialect).summary }, radios[index], element('span', {}, dialect)),
    ),
  );
  const edit = button('quiet', () => actions.edit(0));
  const reset = button('quiet', actions.reset);
  const run = button('primary', actions.run);
  const open = element('a', { className: 'button button-quiet', target: '_blank', rel: 'noopener' });
  dress(edit, 'edit', 'Edit');
  dress(open, 'open', 'Open in playground');
  run.hidden = !isLive;
  let linked: Snippet | null = null;

  return {
    element: element('div', { className: 'embed-bar' }, dialects, edit, reset, open, run),
    focusRun: () => run.focus(),
    update({ snippet, original, setAside, readonly, editAt, running }) {
      for (const radio of radios) radio.checked = radio.value === snippet.dialect;
      reset.hidden = snippet.text === original.text && !setAside;
      edit.hidden = !isLive || readonly || editAt !== null;
      dress(reset, setAside ? 'undo' : 'reset', setAside ? 'Undo reset' : 'Reset');
      dress(run, running ? 'stop' : 'run', running ? 'Stop' : 'Run');
      run.onclick = running ? actions.stop : actions.run;
      if (linked !== snippet) linkTo(open, (linked = snippet));
    },
  };
}

function linkTo(link: HTMLAnchorElement, snippet: Snippet): void {
  try {
    link.href = permalink(new URL('.', location.href).href, snippet);
    link.hidden = false;
  } catch {
    // The text is over the limit, which the checker reports.
    link.hidden = true;
  }
}
