import { element } from '../dom';
import { button, dress } from '../controls';
import { createIsland } from './island';
import type { Actions, Engine, Scroller } from './state';

export function createOutputArea(
  actions: Actions,
  engine: Engine,
  onMishap: (message: string) => void,
): Scroller & { stop(): void } {
  const panel = element('div', { className: 'embed-output-panel' });
  const close = button('quiet', actions.closeOutput);
  close.dataset.iconOnly = 'always';
  dress(close, 'close', 'Close the output');
  const content = element('div', { className: 'embed-output' }, panel, close);
  const area = element('section', { className: 'embed-drawer', ariaLabel: 'Output' }, content);
  const output = createIsland(engine.kind === 'live' ? () => engine.mountOutput(panel) : null, actions, () =>
    onMishap('Run could not be loaded. Check your connection, and reload the page.'),
  );
  return {
    element: area,
    content,
    stop: () => output.loaded()?.stop(),
    update(state) {
      area.hidden = state.runRequest === null;
      output.update(state, !area.hidden);
    },
  };
}
