/** Which type each method belongs to. It goes by syntax alone, so that no signature is resolved for it. */
import type { Expr, SourceFile, TypeSpec } from '../../syntax/tree/ast';
import type { Method } from '../../types/entity';
import { sameName } from '../../types/names';
import { underlying } from '../../types/resolve';
import type { Named } from '../../types/type';
import { type Context, validateLater } from '../context';
import { receiverSyntax } from './receivers';
import { groupBy } from '../graph';
import { msg } from '../diagnostics/message';
import { otherDeclaration, positionText, report } from '../diagnostics/report';

export interface DeclaredMethod {
  method: Method;
  receiver: Expr | null;
}

/** Groups methods by the name of their receiver's base type, through aliases and at most one `*`. */
export function methodsByReceiver(
  methods: DeclaredMethod[],
  files: SourceFile[],
): Map<string, DeclaredMethod[]> {
  const aliases = new Map<string, TypeSpec>();
  for (const decl of files.flatMap((file) => file.decls)) {
    if (decl.kind !== 'TypeDecl') continue;
    for (const spec of decl.specs) if (spec.isAlias) aliases.set(spec.name.name, spec);
  }
  return groupBy(methods, ({ method, receiver }) => {
    let stars = 0;
    for (let expr = receiver, steps = 0; expr !== null && steps <= aliases.size; steps++) {
      const { isPointer, base, typeParams } = receiverSyntax(expr);
      stars += Number(isPointer);
      if (base.kind !== 'Ident' || stars > 1 || (steps > 0 && typeParams.length > 0)) break;
      method.pointerReceiver = stars === 1;
      if (!aliases.has(base.name)) return base.name;
      expr = aliases.get(base.name)!.type;
    }
    return '';
  });
}

export function attachMethods(ctx: Context, named: Named, declared: DeclaredMethod[]): Method[] {
  const byName = new Map<string, Method>();
  for (const { method } of declared) {
    method.owner = named;
    const { name, place } = method;
    const earlier = byName.get(name);
    if (earlier === undefined) {
      if (name !== '_') byName.set(name, method);
    } else if (place !== null && earlier.place !== null && !method.damaged && !earlier.damaged) {
      const message = msg`method ${named.entity.name}.${name} already declared at ${positionText(ctx, earlier.place)}`;
      report(ctx, place, 'duplicate-method', message);
    }
  }
  if (byName.size > 0) validateLater(ctx, () => reportFieldClashes(ctx, named, byName));
  return [...byName.values()];
}

function reportFieldClashes(ctx: Context, named: Named, methods: Map<string, Method>): void {
  const under = underlying(named);
  for (const field of under.kind === 'struct' ? under.fields : []) {
    const method = methods.get(field.name);
    if (method === undefined || method.place === null || !sameName(field, method)) continue;
    report(
      ctx,
      method.place,
      'duplicate-method',
      `field and method with the same name ${field.name}`,
      otherDeclaration(field),
    );
  }
}
