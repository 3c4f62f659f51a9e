/** Valid types that Go's compiler cannot lay out. */
import type { ArrayType, ChanType, InterfaceType } from '../../syntax/tree/ast';
import { pathTo } from '../../syntax/tree/walk';
import { componentsOf } from '../../types/components';
import type { Variable } from '../../types/entity';
import { typeOf, unalias } from '../../types/resolve';
import { layoutOf } from '../../types/sizes';
import type { ArrayOf, Chan, Interface, Type } from '../../types/type';
import { typeSetOf } from '../../types/type-set';
import { type Context, validateLater } from '../context';
import { msg } from '../diagnostics/message';
import { refuseBuild } from './refuse';

const ADDRESS_SPACE = 1n << 50n;
const MAX_CHANNEL_ELEMENT = 0xffffn;
const MAX_SYMBOL = 2_000_000_000n;
/** Generic interfaces can unfold without end, which is an error of its own. */
const MAX_SEARCHED_TYPES = 500;

function sizeOf(type: Type): bigint {
  return layoutOf(type)?.size ?? 0n;
}

/** Constants and constraints take no room, and generic code is compiled only where it is used. */
function isLaidOut({ iota, element, constrained, fn }: Context): boolean {
  return iota === null && element === null && constrained === null && !fn?.typeParams.length;
}

export function refuseLargeArray(ctx: Context, expr: ArrayType, type: ArrayOf): void {
  validateLater(ctx, () => {
    if (isLaidOut(ctx) && sizeOf(type) >= ADDRESS_SPACE && sizeOf(type.element) < ADDRESS_SPACE)
      refuseBuild(ctx, expr, 'too-large', msg`type ${type} larger than address space`);
  });
}

export function refuseLargeChannel(ctx: Context, expr: ChanType, { element }: Chan): void {
  validateLater(ctx, () => {
    if (isLaidOut(ctx) && sizeOf(element) > MAX_CHANNEL_ELEMENT)
      refuseBuild(ctx, expr, 'too-large', 'channel element type too large (>64kB)', [
        'Send a pointer instead.',
      ]);
  });
}

export function refuseLargeVariable(ctx: Context, variable: Variable): void {
  validateLater(ctx, () => {
    const { name, place } = variable;
    const size = sizeOf(typeOf(variable));
    if (name === '_' || size <= MAX_SYMBOL || size >= ADDRESS_SPACE) return;
    const symbol = `${ctx.checker.pkg.name}.${name}`;
    refuseBuild(
      ctx,
      place!,
      'too-large',
      `${symbol}: symbol too large (${size} bytes > ${MAX_SYMBOL} bytes)`,
    );
  });
}

/** What a type's spelling needs once its embedded interfaces are written out. A defined type needs only its name. */
function spelledWith(type: Type): Type[] {
  if (type.kind === 'named') return [];
  if (type.kind !== 'interface') return componentsOf(type).map(unalias);
  return typeSetOf(type).methods.map((method) => typeOf(method));
}

/** `type Link interface{ Next() interface{ Link } }`: the inner interface has no finite spelling. */
export function refuseAnonymousCycle(ctx: Context, expr: InterfaceType, type: Interface): void {
  validateLater(ctx, () => {
    const reached = new Set(spelledWith(type));
    for (const part of reached) {
      if (reached.size < MAX_SEARCHED_TYPES) for (const inner of spelledWith(part)) reached.add(inner);
    }
    if (!reached.has(type) || ctx.file === null) return;
    const outermost = pathTo(ctx.file, expr.from).find(({ kind }) => kind === 'InterfaceType') ?? expr;
    const message =
      'invalid recursive type: anonymous interface refers to itself (see https://go.dev/issue/56103)';
    refuseBuild(ctx, outermost, 'invalid-cycle', message, [
      'Declare the inner interface under a name of its own.',
    ]);
  });
}
