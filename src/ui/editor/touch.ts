/** Monaco supports neither touch nor the width of a phone. */
export const phoneQuery = '(pointer: coarse), (max-width: 480px)';

/** There, focus in the editor raises a keyboard over half of the page. */
export function isTouch(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
