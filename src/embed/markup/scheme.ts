/**
 * Tells a dark page from a light one. Sites switch by a class, an attribute, a style sheet or a media
 * query, and all of those end in the colour of the text.
 */

/** From 0 to 1, for any colour as the browser computes it. */
export function lightness(colour: string): number {
  const [first = 0, second = 0, third = 0] = (colour.match(/(?<![\w.-])-?[\d.]+(e-?\d+)?/g) ?? []).map(
    Number,
  );
  if (colour.startsWith('ok')) return first;
  if (colour.startsWith('l')) return first / 100;
  return (0.3 * first + 0.59 * second + 0.11 * third) / (colour.startsWith('rgb') ? 255 : 1);
}

export function isPainted(colour: string): boolean {
  return !/^(|transparent|rgba\(.*, 0\)|.*\/ 0\))$/.test(colour);
}

/** Generators colour a block's wrappers, so the text is taken from further out. */
export function isPageDark(near: Element): boolean {
  const page = near.closest('article,main,body') ?? document.body ?? document.documentElement;
  return lightness(getComputedStyle(page).color) > 0.55;
}

/** A page that is left in the browser's own colours has not. */
export function hasPageChosen(): boolean {
  return [document.documentElement, document.body].some((part) => {
    const style = part && getComputedStyle(part);
    return (
      style && (isPainted(style.backgroundColor) || /^(only )?(light|dark)( only)?$/.test(style.colorScheme))
    );
  });
}

/** Calls back, once a frame at most, when the colours may have changed. */
export function watchColours(onChange: () => void): void {
  let frame = 0;
  const schedule = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      onChange();
    });
  };
  new MutationObserver(schedule).observe(document, {
    subtree: true,
    attributeFilter: ['class', 'style', 'hidden', 'theme', 'media', 'disabled', 'data-theme'],
  });
  // The root's attributes go by many names.
  new MutationObserver(schedule).observe(document.documentElement, { attributes: true });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', schedule);
  // `change` is for a switch that is a checkbox and a style rule, and `load` for a style sheet.
  for (const type of ['transitionend', 'change', 'load', 'DOMContentLoaded'])
    document.addEventListener(type, schedule, true);
}
