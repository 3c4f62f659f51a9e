import type { Channel } from '../../runtime/goroutines/channels';
import { running } from '../../runtime/goroutines/goroutine';
import { fromBig } from '../../runtime/values/integers';
import type { Int64 } from '../../runtime/values/values';

/** Of the elements that start at one place, the first listed wins. */
const LAYOUT_ELEMENT =
  /January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?:0000|:00:00|00|:00)?|[.,](?:0+|9+)(?!\d)/;

/** `Date` reaches 8.64e12 seconds from 1970. */
const FURTHEST_SECOND = 8e12;

/** Making one takes a hundred times as long as using it. */
const clocks = new Map<string, Intl.DateTimeFormat>();

function clockOf(place: string): Intl.DateTimeFormat | undefined {
  try {
    if (!clocks.has(place)) {
      clocks.set(place, new Intl.DateTimeFormat('en-US', { timeZone: place, timeZoneName: 'longOffset' }));
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return clocks.get(place);
}

export const timeNatives = {
  realTime: (): number => Math.round(performance.now() * 1e6),

  isInBubble: (): boolean => running.goroutine.bubble !== null,

  hideBuffer(channel: Channel): void {
    channel.hidesBuffer = true;
  },

  offsetAt(place: string, unix: Int64): [seconds: number, known: boolean] {
    const second = Math.max(-FURTHEST_SECOND, Math.min(FURTHEST_SECOND, Number(unix)));
    const text = clockOf(place)?.format(second * 1000);
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(.)(\d+):(\d+)(?::(\d+))?/.exec(text ?? '') ?? [];
    const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return [sign === '+' ? size : 0 - size, text !== undefined];
  },

  cutElement(layout: string): [literal: string, element: string, rest: string] {
    const found = LAYOUT_ELEMENT.exec(layout);
    if (!found) return [layout, '', ''];
    return [layout.slice(0, found.index), found[0], layout.slice(found.index + found[0].length)];
  },

  remainderOf(seconds: Int64, nanoseconds: Int64, divisor: Int64): Int64 {
    const remainder = (BigInt(seconds) * 1_000_000_000n + BigInt(nanoseconds)) % BigInt(divisor);
    return fromBig(remainder < 0n ? remainder + BigInt(divisor) : remainder);
  },
};
