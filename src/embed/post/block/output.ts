/** What a run prints, below the block. */
import type { OutputBlock } from '../../../ui/run/output-blocks';

import { dress } from '../../controls';
import { element } from '../../dom';
import type { Actions, RunState, View } from './state';

function drawBlock({ chunks, picture }: OutputBlock): HTMLElement {
  if (picture) return element('img', { src: picture, alt: 'A picture that the program printed' });
  const drawn = element('div');
  for (const { stream, text } of chunks) drawn.append(element('span', { className: stream }, text));
  return drawn;
}

/** The lines of an obstacle are those of the assembled program, which the reader does not see. */
function describe({ outcome, output }: RunState): string {
  if (!outcome) return 'Running…';
  if (outcome.kind === 'refused')
    return [outcome.message, ...outcome.obstacles.map(({ message }) => message)].join('\n');
  return output.length > 0 || outcome.kind !== 'exited' ? outcome.message : `No output. ${outcome.message}`;
}

export function createOutput(actions: Actions): View {
  const log = element('div', {
    className: 'log',
    role: 'log',
    ariaLive: 'off',
    ariaLabel: 'Program output',
    tabIndex: 0,
  });
  const status = element('p', { role: 'status', ariaLabel: 'Run' });
  const close = element('button', { type: 'button', onclick: actions.closeOutput });
  dress(close, 'close', 'Close the output');
  const area = element('div', { className: 'output' }, log, status, close);
  let shown: RunState | null = null;
  return {
    element: area,
    update({ run }, { text }) {
      area.hidden = run === null;
      const words = run ? describe(run) + (run.text === text ? '' : ' The code has changed since.') : '';
      if (status.textContent !== words) status.textContent = words;
      if (run === shown) return;
      const [before, blocks] = [shown?.output ?? [], run?.output ?? []];
      const follows = log.scrollHeight - log.scrollTop - log.clientHeight < 40;
      let kept = 0;
      while (kept < blocks.length && blocks[kept] === before[kept]) kept++;
      while (log.children.length > kept) log.lastChild!.remove();
      log.append(...blocks.slice(kept).map(drawBlock));
      log.hidden = blocks.length === 0;
      if (follows) log.scrollTop = log.scrollHeight;

      shown = run;
    },
  };
}
