/** Finds the frame's code, in its address or from the page around it. It never touches storage. */
import { decodeLink } from '../../share/permalink';
import { parseHostMessage, readLook, type Embedded, type FrameMessage } from '../../share/embed-contract';
import { element } from '../dom';
import { createPlayground, type Playground } from './playground';
import type { Engine } from './state';

const NO_CODE = 'This embed has no code: its address should end in a permalink.';

export function isSandboxed(): boolean {
  return origin === 'null';
}

/** Any page may embed this one, and the messages hold nothing of the reader's. */
function tellHost(message: FrameMessage): void {
  if (parent !== window) parent.postMessage(message, '*');
}

export function startFrame(engine: Engine): void {
  const root = element('main', { className: 'embed', ariaLabel: 'Go code in Selfplay' });
  document.body.append(root);
  let playground: Playground | null = null;

  function show(embedded: Embedded): void {
    document.documentElement.dataset.theme = embedded.theme;
    if (playground) playground.show(embedded);
    else
      playground = createPlayground(root, embedded, engine, (height) =>
        tellHost({ selfplay: 1, type: 'size', height }),
      );
  }

  const query = new URLSearchParams(location.search);
  const look = readLook((name) => query.get(name));
  const link = decodeLink(location.href);
  addEventListener('hashchange', () => location.reload());
  if (link.kind === 'snippet') return show({ ...link.snippet, ...look });

  document.documentElement.dataset.theme = look.theme;
  root.append(element('p', { className: 'embed-refusal' }, link.kind === 'refused' ? link.message : NO_CODE));
  if (link.kind === 'refused') return;
  addEventListener('message', ({ source, data }) => {
    const embedded = source === parent ? parseHostMessage(data) : null;
    if (embedded) show(embedded);
  });
  tellHost({ selfplay: 1, type: 'ready' });
}
