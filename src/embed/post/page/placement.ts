/** Decides, for each block, whether the reader sees the original, ours or nothing. */
import codeStyles from '../../../ui/editor/code.css?inline';
import tokens from '../../../ui/styles/tokens.css?inline';
import { element, styleSheet } from '../../dom';
import { mount, type Mount } from '../../markup/mount';
import type { Block } from '../block/block';
import blockStyles from '../block/block.css?inline';
import controlStyles from '../block/controls.css?inline';
import { fingerprint, measure } from './measure';

/** Every line is drawn again at each key press. A longer block is checked, and left as it was. */
const MAX_DRAWN_LENGTH = 30_000;

const STYLES = styleSheet(tokens.replaceAll(':root', '.block') + codeStyles + blockStyles + controlStyles);
const HIDDEN = styleSheet(':host{display:none!important}');
/** The controls stand above the edge. `contain` keeps margins in, as `overflow` did. */
const UNCLIPPED = styleSheet(':host{overflow:visible!important;contain:layout;min-width:0}');

export interface Placement {
  block: Block;
  /** Null while the original is untouched. */
  mounted: (Mount & { room: HTMLElement }) | null;
  /** The fingerprint at the last measuring; null asks for another. */
  measuredAs: string | null;
}

function wantsOurs({ state: { source, analysis, edits, isEditing, dialect } }: Block): boolean {
  if (source.reading.text.length > MAX_DRAWN_LENGTH) return false;
  if (source.setUp !== '' || edits || isEditing || dialect) return true;
  return analysis !== null && analysis.kind !== 'not-go' && !source.isLeftOut;
}

export function release(placement: Placement, sizes: ResizeObserver): void {
  if (placement.mounted) sizes.unobserve(placement.mounted.room.firstElementChild!);
  placement.mounted?.release();
  placement.mounted = placement.measuredAs = null;
}

function take(placement: Placement, sizes: ResizeObserver): void {
  const { fence, isHidden } = placement.block.state.source;
  const clips = fence.wrapper && getComputedStyle(fence.wrapper).overflowY !== 'visible';
  // It has the room's width and no height, so drawing does not resize it.
  const ruler = element('div');
  const room = element('div', { className: 'room' }, ruler, placement.block.element);
  const mounted = (placement.mounted = { ...mount(fence, room), room });
  mounted.root.adoptedStyleSheets = isHidden ? [HIDDEN] : clips ? [STYLES, UNCLIPPED] : [STYLES];
  if (isHidden) mounted.showOriginal(false);
  else sizes.observe(ruler);
}

/** Reads and writes in turns, so that the page is laid out twice and not twice for each block. */
export function place(placements: Placement[], sizes: ResizeObserver): void {
  for (const placement of placements) {
    const isWanted = placement.block.state.source.isHidden || wantsOurs(placement.block);
    if (!isWanted) release(placement, sizes);
    else if (!placement.mounted) take(placement, sizes);
  }
  const stale = placements.flatMap((placement) => {
    const { block, mounted, measuredAs } = placement;
    if (!mounted || block.state.source.isHidden) return [];
    placement.measuredAs = fingerprint(block.state.source, mounted.host);
    return placement.measuredAs === measuredAs ? [] : [{ block, mounted }];
  });
  for (const { mounted } of stale) mounted.showOriginal(true);
  const appearances = stale.map(({ block, mounted }) =>
    measure(block.state.source, mounted.host, mounted.room),
  );
  const wasDisplayed = stale.map(({ mounted }) => mounted.host.clientWidth > 0);
  stale.forEach(({ block, mounted }, index) => {
    const appearance = appearances[index];
    if (appearance && JSON.stringify(appearance) !== JSON.stringify(block.state.appearance))
      block.change({ appearance });
    // In a closed tab ours stays, to be there when it opens. Where the site hides the <pre> alone, ours goes too.
    block.element.hidden = !appearance && (!block.state.appearance || wasDisplayed[index]);
    mounted.showOriginal(block.element.hidden);
  });
}
