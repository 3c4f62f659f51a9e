import { stringAt } from '../expressions';
import type { Rule } from '../rule';

const SWAPPED = '2006-02-01';

export const timeformat: Rule = {
  name: 'timeformat',
  reason: 'In a layout, 01 is the month and 02 the day.',
  callees: /^time\.(Parse|Time\.Format)$/,
  on: {
    Call(pass, call) {
      const [layout] = call.args;
      if (!stringAt(pass, layout)?.includes(SWAPPED)) return;
      const from = layout.from + pass.sourceOf(layout).indexOf(SWAPPED);
      pass.warn(
        from < layout.from ? layout : { from, to: from + SWAPPED.length },
        `${SWAPPED} should be 2006-01-02`,
      );
    },
  },
};
