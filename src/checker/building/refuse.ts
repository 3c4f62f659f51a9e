/** Errors that go/types does not know, and `go build` reports once the types are right. */
import type { Span } from '../../syntax/tree/ast';
import type { Context } from '../context';
import type { CheckerCode } from '../diagnostics/codes';
import type { Message } from '../diagnostics/message';
import { report } from '../diagnostics/report';

/** As with Go's compiler, it shows only in a program that has no other error. */
export function refuseBuild(
  ctx: Context,
  at: Span,
  code: CheckerCode,
  message: Message,
  notes: string[] = [],
): void {
  report(ctx, at, code, message, { notes, isFollowOn: true });
}
