/** The controls on a block's upper edge. Those that show at rest come last, so the others move none of them. */
import { DIALECTS, isDialect, rulesOf } from '../../../dialects';
import type { BlockAnalysis } from '../../../service/post/protocol';
import { counted } from '../../../ui/wording';
import { dress } from '../../controls';
import { element } from '../../dom';
import type { Actions, PostLink, View } from './state';

const COPIED_MS = 1600;
/** A Run that is likely to show nothing waits with the other controls. */
const PRINTS = /\bf?print|panic\(|log\.|os\.Std/i;

function summarize({ problems }: BlockAnalysis): string {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return counted(problems.length, 'warning');
  return counted(errors.length, errors.every(({ expected }) => expected) ? 'intended error' : 'error');
}

function button(className: string, onclick: () => void): HTMLButtonElement {
  return element('button', { type: 'button', className, onclick });
}

function createCopy(actions: Actions): HTMLElement {
  const copy = button('copy', async () => {
    const isCopied = await actions.copy().then(
      () => true,
      () => false,
    );
    dress(copy, isCopied ? 'done' : 'close', isCopied ? 'Copied' : 'Selected: copy it yourself');
    copy.classList.add('labelled');
    setTimeout(() => {
      dress(copy, 'copy', 'Copy');
      copy.classList.remove('labelled');
    }, COPIED_MS);
  });
  copy.ariaLive = 'polite';
  dress(copy, 'copy', 'Copy');
  return copy;
}

/** The address is asked for when the reader comes near, so that it is an ordinary link by the click. */
function createOpen(actions: Actions, post: PostLink): HTMLAnchorElement {
  const open = element('a', { className: 'wanted', href: '#', target: '_blank', rel: 'noopener' });
  dress(open, 'open', 'Open in playground');
  let isFresh = false;
  async function refresh(): Promise<void> {
    isFresh = false;
    open.href = await post.ask('link');
    isFresh = true;
  }
  open.onpointerenter = open.onfocus = () => refresh().catch(() => {});
  open.onclick = (event) => {
    if (isFresh) return;
    event.preventDefault();
    refresh().then(
      () => window.open(open.href, '_blank', 'noopener'),
      ({ message }: Error) => actions.fail(message),
    );
  };
  return open;
}

export function createToolbar(actions: Actions, post: PostLink): View {
  const dialect = element(
    'select',
    {
      className: 'wanted',
      ariaLabel: 'Dialect',
      onchange: () => isDialect(dialect.value) && actions.setDialect(dialect.value),
    },
    ...DIALECTS.map((value) => element('option', { value, title: rulesOf(value).summary }, value)),
  );
  const [reset, edit] = [button('wanted', actions.reset), button('wanted', actions.toggleEditing)];
  const [open, run] = [createOpen(actions, post), button('run labelled', actions.toggleRun)];
  const problems = button('count labelled', actions.toggleProblems);
  const bar = element(
    'div',
    { className: 'toolbar' },
    edit,
    open,
    reset,
    dialect,
    problems,
    run,
    createCopy(actions),
  );

  return {
    element: bar,
    update(state, { text }) {
      const { source, analysis, edits, setAside, isEditing } = state;
      const isLive = analysis !== null && !source.isLeftOut;
      const isRunning = state.run?.outcome === null;
      dialect.value = state.dialect ?? source.dialect ?? post.dialect;
      dialect.hidden = !isLive || !post.mentionsSelf();
      reset.hidden = !edits && !setAside;
      edit.hidden = !isLive || source.readonly;
      open.hidden = !isLive || analysis.kind === 'not-go';
      run.hidden = !isRunning && !analysis?.runnable;
      dress(reset, setAside ? 'undo' : 'reset', setAside ? 'Undo reset' : 'Reset');
      dress(edit, isEditing ? 'done' : 'edit', isEditing ? 'Done' : 'Edit');
      dress(run, isRunning ? 'stop' : 'run', isRunning ? 'Stop' : 'Run');
      // What differs from the author's version must not look like it.
      reset.className = edits ? 'labelled spare' : 'wanted';
      run.classList.toggle('wanted', !state.run && analysis?.kind !== 'program' && !PRINTS.test(text));
      dialect.className = state.dialect || source.dialect ? '' : 'wanted';
      edit.className = isEditing ? 'labelled spare' : 'wanted';

      problems.hidden = !analysis?.problems.length;
      problems.textContent = analysis ? summarize(analysis) : '';
      problems.classList.toggle(
        'error',
        analysis?.problems.some(({ severity }) => severity === 'error') ?? false,
      );
      problems.ariaExpanded = String(state.listsProblems || isEditing);
    },
  };
}
