/** The elements of a struct literal: by position, or by the name of a field, which may be promoted. */
import type { CompositeLit, Expr, Ident, KeyValue } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import type { Field } from '../../types/entity';
import { type Found, lookupMember, similarMember } from '../../types/lookup';
import { isExported } from '../../types/names';
import type { Struct, Type } from '../../types/type';
import type { Context } from '../context';
import { type Message, msg } from '../diagnostics/message';
import { closer, report } from '../diagnostics/report';
import { evaluateAnyway, evaluateAssigned } from './expressions';
import { nearMissText } from './selectors';
import { allows, requireFeature } from '../versions';
import { underlying } from '../../types/resolve';

interface Literal {
  type: Type;
  struct: Struct;
  /** The fields that its keys have named so far, by their paths. */
  given: Map<string, Found>;
  hasPromotedKey: boolean;
}

export function checkStructLiteral(ctx: Context, expr: CompositeLit, type: Type, struct: Struct): void {
  const { elements } = expr;
  if (elements.length === 0) return;
  const isKeyed = elements.find((element) => element.kind !== 'BadExpr')?.kind === 'KeyValue';
  const literal: Literal = { type, struct, given: new Map(), hasPromotedKey: false };
  for (const [i, element] of elements.entries()) {
    if (element.kind === 'BadExpr') continue;
    if (isKeyed !== (element.kind === 'KeyValue')) {
      report(ctx, element, 'invalid-literal', 'mixture of field:value and value elements in struct literal');
      evaluateAnyway(ctx, [element]);
      continue;
    }
    const [field, value] =
      element.kind === 'KeyValue'
        ? [keyedField(ctx, element, literal), element.value]
        : [positionalField(ctx, element, i, literal), element];
    evaluateAssigned(ctx, value, field?.type ?? basic.invalid, 'struct literal');
  }
  const isWhole = !struct.damaged && elements.every((element) => element.kind !== 'BadExpr');
  if (!isKeyed && isWhole && elements.length < struct.fields.length) {
    report(ctx, closer(expr), 'invalid-literal', msg`too few values in struct literal of type ${type}`);
  }
}

function keyedField(ctx: Context, { key }: KeyValue, literal: Literal): Field | null {
  const refuse = (message: Message): null => {
    report(ctx, key, 'invalid-literal', message);
    return null;
  };
  if (key.kind === 'BadExpr') return null;
  if (key.kind !== 'Ident') return refuse(msg`invalid field name ${key} in struct literal`);
  // In the struct itself, so that a method of the literal's type hides no field.
  const found = lookupMember(literal.struct, key.name, ctx.checker.pkg);
  if (found.kind !== 'found') {
    if (found.kind === 'ambiguous' || !found.damaged)
      report(ctx, key, 'unknown-field', unknownFieldText(ctx, key, literal));
    return null;
  }
  const { member, path } = found;
  if (member.kind !== 'field') return refuse(`${key.name} is not a field`);
  ctx.checker.info.uses.set(key, member);
  if (found.indirect) return refuse(`invalid implicit pointer indirection to reach ${key.name}`);
  if (path.length > 1) {
    ctx.checker.info.promotedKeys.set(key, path);
    literal.hasPromotedKey = true;
    if (!allows(ctx, 'promotedKey')) {
      const what = msg`use of promoted field ${pathText(literal.struct, path)} in struct literal of type ${literal.type}`;
      requireFeature(ctx, key, 'promotedKey', what);
    }
  }
  const clash = clashText(found, literal);
  if (clash !== null) report(ctx, key, 'duplicate-key', clash);
  else literal.given.set(path.join(), found);
  return member;
}

/** `Outer.Inner.Field` */
function pathText({ fields }: Struct, [index, ...rest]: number[]): string {
  const { name, type } = fields[index];
  return rest.length === 0 ? name : `${name}.${pathText(underlying(type) as Struct, rest)}`;
}

/** No part of the struct may be given twice: not by one name, nor by itself and with what embeds it. */
function clashText({ member: { name }, path }: Found, { given, hasPromotedKey }: Literal): string | null {
  if (given.has(path.join())) return `duplicate field name ${name} in struct literal`;
  if (!hasPromotedKey) return null;
  const other = [...given.values()].findLast((earlier) =>
    earlier.path.every((index, i) => index === (path[i] ?? index)),
  );
  if (other === undefined) return null;
  return other.path.length < path.length
    ? `cannot specify promoted field ${name} and enclosing embedded field ${other.member.name}`
    : `cannot specify embedded field ${name} and enclosed promoted field ${other.member.name}`;
}

function unknownFieldText(ctx: Context, { name }: Ident, { type, struct }: Literal): Message {
  const similar = similarMember(struct, name)?.member ?? null;
  if (similar?.name === name)
    return msg`cannot refer to unexported field ${name} in struct literal of type ${type}`;
  return nearMissText(
    ctx,
    similar,
    name,
    (hint) =>
      msg`unknown field ${name} in struct literal of type ${type}${hint.replace(/(field|method) /, '')}`,
  );
}

function positionalField(
  ctx: Context,
  element: Expr,
  index: number,
  { type, struct }: Literal,
): Field | null {
  if (struct.damaged) return null;
  const field = struct.fields.at(index);
  if (index === struct.fields.length) {
    report(ctx, element, 'invalid-literal', msg`too many values in struct literal of type ${type}`);
  }
  if (field === undefined || isExported(field.name) || field.pkg === ctx.checker.pkg) return field ?? null;
  const message = msg`implicit assignment to unexported field ${field.name} in struct literal of type ${type}`;
  report(ctx, element, 'unexported-name', message);
  return null;
}
