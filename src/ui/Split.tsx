import {
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useMediaQuery } from './use-media-query';
import { usePreference } from './use-preference';

/** The first pane's share, in percent. */
const [least, most] = [25, 80];
const [usual, usualBesideWide] = [60, 34];
const keySteps = new Map([
  ['ArrowLeft', -4],
  ['ArrowUp', -4],
  ['ArrowRight', 4],
  ['ArrowDown', 4],
  ['Home', -100],
  ['End', 100],
]);

interface SplitProps {
  first: ReactNode;
  second: ReactNode;
  /** For a second pane that needs room, the sizes are kept apart. */
  favoursSecond: boolean;
}

/** Two panes with a handle between them: side by side, or stacked where the screen is narrow. Without the second, the first has all the room. */
export function Split({ first, second, favoursSecond }: SplitProps): ReactElement {
  const stacked = useMediaQuery('(max-width: 860px)');
  const narrow = usePreference<number>('split', usual);
  const wide = usePreference<number>('split-wide', usualBesideWide);
  const [share, setShare] = favoursSecond ? wide : narrow;
  const container = useRef<HTMLElement>(null);
  const resize = (percent: number): void => setShare(Math.min(most, Math.max(least, percent)));

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const box = container.current!.getBoundingClientRect();
    resize(100 * (stacked ? (clientY - box.top) / box.height : (clientX - box.left) / box.width));
  }

  function step(event: KeyboardEvent): void {
    const change = keySteps.get(event.key);
    if (!change) return;
    event.preventDefault();
    resize(share + change);
  }

  const shares = { '--first': `${share}fr`, '--second': `${100 - share}fr` } as CSSProperties;
  return (
    <main ref={container} className={second ? 'split' : 'split split-single'} style={shares}>
      {first}
      {second && (
        <div
          className="split-handle"
          role="separator"
          tabIndex={0}
          aria-label="Size of the editor"
          aria-orientation={stacked ? 'horizontal' : 'vertical'}
          aria-valuemin={least}
          aria-valuemax={most}
          aria-valuenow={Math.round(share)}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={drag}
          onDoubleClick={() => resize(favoursSecond ? usualBesideWide : usual)}
          onKeyDown={step}
        />
      )}
      {second}
    </main>
  );
}
