/** In the order of the panel. */
export const tabLabels = {
  problems: 'Problems',
  matrix: 'Satisfies',
  dialects: 'Dialects',
  translate: 'Translate',
  output: 'Output',
};

export type TabId = keyof typeof tabLabels;
