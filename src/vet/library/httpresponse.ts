import type { Expr } from '../../syntax/tree/ast';
import { calledBy, entityOf } from '../names';
import type { Rule } from '../rule';

function rootOf(expr: Expr): Expr {
  return expr.kind === 'Selector' ? rootOf(expr.base) : expr;
}

export const httpresponse: Rule = {
  name: 'httpresponse',
  reason: 'After an error the response is nil.',
  on: {
    Block(pass, { statements }) {
      for (let i = 1; i < statements.length; i++) {
        const request = statements[i - 1];
        const deferral = statements[i];
        if (deferral.kind !== 'DeferStmt' || request.kind !== 'Assignment') continue;
        if (
          !/^net\/http\.(Client\.)?(Do|Get|Head|Post|PostForm)$/.test(calledBy(pass.info, request.right[0]))
        )
          continue;
        const [response, used] = [rootOf(request.left[0]), rootOf(deferral.call.callee)];
        if (used.kind === 'Ident' && entityOf(pass.info, used) === entityOf(pass.info, response))
          pass.warn(used, `using ${used.name} before checking for errors`);
      }
    },
  },
};
