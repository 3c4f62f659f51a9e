import { unparen } from '../../syntax/tree/walk';
import { typeOf } from '../../types/resolve';
import { calleeText, entityOf, keyOf, typeKey } from '../names';
import type { Rule } from '../rule';

const PURE_FUNCTIONS = new RegExp(
  `^(${[
    /context\.With(Cancel|Deadline|Timeout|Value)|errors\.New|sort\.Reverse/,
    /fmt\.(Errorf|(Append|Sprint)(f|ln)?)|maps\.(All|Clone|Collect|Equal(Func)?|Keys|Values)/,
    /slices\.(All|AppendSeq|Backward|Chunk|Clip|Clone|Collect|Concat|Grow|Insert|Repeat|Replace|SortedStableFunc|Values)/,
    /slices\.(BinarySearch|Compact|Compare|Contains|Delete|Equal|Index|IsSorted|Max|Min|Sorted)(Func)?/,
  ]
    .map(({ source }) => source)
    .join('|')})$`,
);

export const unusedresult: Rule = {
  name: 'unusedresult',
  reason: 'The result is the whole point of the call.',
  on: {
    ExprStmt(pass, { expr }) {
      const call = unparen(expr);
      const callee = call.kind === 'Call' ? entityOf(pass.info, call.callee) : undefined;
      if (call.kind !== 'Call' || callee === undefined) return;
      const signature =
        callee.kind === 'method' && /^(String|Error)$/.test(callee.name) ? typeOf(callee) : null;
      const describesItself =
        signature?.params.length === 0 &&
        signature.results.map(({ type }) => typeKey(type)).join() === 'string';
      if (describesItself || PURE_FUNCTIONS.test(keyOf(callee)))
        pass.warn(call, `result of ${calleeText(pass.info, call)} call not used`);
    },
  },
};
