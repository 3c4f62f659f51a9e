import type { Expr } from '../../syntax/tree/ast';
import type { Method } from '../../types/entity';
import { signatureText } from '../../types/print';
import { typeOf } from '../../types/resolve';
import type { Context } from '../context';
import { about, type Message, msg } from '../diagnostics/message';
import { relatedAt, report } from '../diagnostics/report';

/** An interface is used as the type of a value, though this method makes it a constraint only. */
export function reportSelfBeyondResults(ctx: Context, expr: Expr, lead: Message, method: Method): void {
  const type = typeOf(method);
  const signature = about([type], (qualifier) => signatureText(type, qualifier));
  const message = msg`${lead}: method ${method.name}${signature} uses self other than as a whole result`;
  report(ctx, expr, 'constraint-only', message, {
    notes: [
      'Two values of this interface could hold different types, so the method could not be called safely. Use it as the constraint of a type parameter.',
    ],
    related: relatedAt(method.place, `${method.name} is declared here`),
  });
}
