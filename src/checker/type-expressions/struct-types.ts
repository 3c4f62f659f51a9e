import type { Expr, Ident, StructType } from '../../syntax/tree/ast';
import { stringValue } from '../../syntax/tree/literals';
import { basic } from '../../types/basic';
import type { Field } from '../../types/entity';
import { isInvalid, isTypeParam } from '../../types/predicates';
import { unalias, underlying } from '../../types/resolve';
import type { Struct, Type } from '../../types/type';
import { type Context, placeOf, validateLater } from '../context';
import { otherDeclaration, report } from '../diagnostics/report';
import { resolveValueType } from './type-expressions';

export function resolveStruct(ctx: Context, expr: StructType): Struct {
  const struct: Struct = { kind: 'struct', fields: [], damaged: expr.damaged };
  const byName = new Map<string, Field>();
  for (const group of expr.fields) {
    const type = resolveValueType(ctx, group.type);
    const tag = group.tag === null ? '' : stringValue(group.tag.text);
    const embedded = group.names.length === 0;
    const names = embedded ? embeddedName(group.type) : group.names;
    if (embedded && (names.length === 0 || isInvalid(type))) struct.damaged = true;
    if (embedded) validateLater(ctx, () => checkEmbedded(ctx, group.type, type));
    for (const ident of names) {
      const { name } = ident;
      const place = placeOf(ctx, ident);
      const field: Field = {
        kind: 'field',
        name,
        pkg: ctx.checker.pkg,
        place,
        type,
        embedded,
        tag,
        origin: null,
      };
      ctx.checker.info.defs.set(ident, field);
      const earlier = byName.get(name);
      if (earlier !== undefined) {
        report(ctx, ident, 'redeclared', `${name} redeclared`, otherDeclaration(earlier));
        continue;
      }
      if (name !== '_') byName.set(name, field);
      struct.fields.push(field);
    }
  }
  return struct;
}

/** The one name of an embedded field, or none if it is malformed. */
function embeddedName(type: Expr): Ident[] {
  switch (type.kind) {
    case 'Ident':
      return [type];
    case 'Selector':
      return [type.name];
    case 'Star':
      return embeddedName(type.operand);
    case 'Index':
      return embeddedName(type.base);
    default:
      return [];
  }
}

function checkEmbedded(ctx: Context, expr: Expr, type: Type): void {
  const actual = unalias(type);
  const base = actual.kind === 'pointer' ? actual.element : actual;
  const under = underlying(base);
  const refuse = (what: string): void =>
    report(ctx, expr, 'invalid-embedded', `embedded field type cannot be ${what}`);
  if (isTypeParam(base)) refuse('a (pointer to a) type parameter');
  else if (under === basic.unsafePointer) refuse('unsafe.Pointer');
  else if (under.kind === 'pointer') refuse('a pointer');
  else if (under.kind === 'interface' && base !== actual) refuse('a pointer to an interface');
}
