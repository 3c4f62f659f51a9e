export interface EditorSettings {
  /** In pixels. Phones and embeds draw half a pixel smaller. */
  fontSize: number;
  hints: boolean;
  /** Whether completions and signatures appear unasked. */
  suggestions: boolean;
  vim: boolean;
}

export const usualSettings: EditorSettings = { fontSize: 13.5, hints: true, suggestions: true, vim: false };

/** Both editors draw with these, so that nothing moves when Monaco takes over. */
export function measuresOf(
  { fontSize }: EditorSettings,
  isCompact: boolean,
): { fontSize: number; lineHeight: number } {
  const size = isCompact ? fontSize - 0.5 : fontSize;
  return { fontSize: size, lineHeight: Math.round(size * 1.55) };
}
