/** The receiver of a method, with the type parameters that it declares. */
import type { Expr, FieldGroup, FuncDecl, Ident } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { basic } from '../../types/basic';
import { pointerTo } from '../../types/create';
import type { Method } from '../../types/entity';
import { isGeneric, isInvalid } from '../../types/predicates';
import { constraintOf, unalias, underlying } from '../../types/resolve';
import { instantiate, substitute } from '../../types/substitute';
import type { Type } from '../../types/type';
import { type Context, validateLater } from '../context';
import { declare, newVariable } from './declare';
import { record } from '../expressions/expressions';
import { type Message, msg, plural } from '../diagnostics/message';
import { operand } from '../operands/operand';
import { report } from '../diagnostics/report';
import { resolveAllowingGeneric, resolveValueType } from '../type-expressions/type-expressions';
import { declareTypeParam } from '../generics/type-parameters';
import { requireFeature } from '../versions';

/** A receiver's type as it is written: `*List[E]`. */
export interface ReceiverSyntax {
  isPointer: boolean;
  base: Expr;
  typeParams: Expr[];
}

export function receiverSyntax(type: Expr): ReceiverSyntax {
  const outer = unparen(type);
  const inner = outer.kind === 'Star' ? unparen(outer.operand) : outer;
  const isPointer = outer.kind === 'Star';
  if (inner.kind !== 'Index') return { isPointer, base: inner, typeParams: [] };
  return { isPointer, base: unparen(inner.base), typeParams: inner.indices };
}

/** Resolves the receiver's type, and gives a function that declares its name. */
export function resolveReceiver(ctx: Context, decl: FuncDecl, method: Method): (() => void) | null {
  const groups: FieldGroup[] = decl.receiver ?? [];
  if (groups.length === 0) {
    report(ctx, decl.name, 'invalid-receiver', 'method has no receiver');
    return null;
  }
  const [{ names, type: typeExpr }] = groups;
  const extra = names.at(1) ?? groups.at(1);
  if (extra !== undefined) report(ctx, extra, 'invalid-receiver', 'method has multiple receivers');
  const syntax = receiverSyntax(typeExpr);
  const type =
    syntax.typeParams.length === 0
      ? resolveValueType(ctx, typeExpr)
      : resolveGenericReceiver(ctx, typeExpr, syntax, method);
  validateLater(ctx, () => checkReceiverType(ctx, syntax, type));
  if (names.length === 0) return null;
  method.receiverName = names[0].name;
  return () => declare(ctx, names[0], newVariable(ctx, names[0], 'receiver', type));
}

/** The receiver's type parameters are new names for those of its base type. */
function resolveGenericReceiver(ctx: Context, typeExpr: Expr, syntax: ReceiverSyntax, method: Method): Type {
  const base = resolveAllowingGeneric(ctx, syntax.base);
  requireFeature(ctx, typeExpr, 'generics', 'type instantiation');
  const declared = base.kind === 'named' ? base.typeParams : [];
  method.receiverTypeParams = syntax.typeParams.map((expr, i) => {
    if (expr.kind !== 'Ident' && expr.kind !== 'BadExpr') {
      report(ctx, expr, 'invalid-receiver', msg`receiver type parameter ${expr} must be an identifier`);
    }
    const name: Ident =
      expr.kind === 'Ident' ? expr : { kind: 'Ident', from: expr.from, to: expr.to, name: '_' };
    return declareTypeParam(ctx, name, i);
  });
  const params = method.receiverTypeParams;
  const refuse = (message: Message): Type => {
    if (!isInvalid(base)) report(ctx, syntax.base, 'invalid-receiver', message);
    return basic.invalid;
  };
  if (!isGeneric(base)) return refuse(msg`${base} is not a generic type`);
  if (base.kind !== 'named') return refuse(msg`cannot define new methods on generic alias type ${base}`);
  if (params.length !== declared.length) {
    return refuse(
      `receiver declares ${plural(params.length, 'type parameter')}, but receiver base type declares ${declared.length}`,
    );
  }
  params.forEach((param, i) => {
    param.resolve = () => substitute(constraintOf(declared[i]), declared, params);
    ctx.findings.flows.push({
      source: declared[i],
      target: param,
      argument: declared[i],
      grows: false,
      at: typeExpr,
    });
  });
  const instance = instantiate(base, params);
  return record(ctx, operand('type', syntax.isPointer ? pointerTo(instance) : instance, typeExpr)).type;
}

/** An instance of a generic alias on the way from a receiver's type to its base type. */
function aliasInstanceIn(type: Type): Type | null {
  while (type.kind === 'pointer' || (type.kind === 'alias' && type.origin === null)) {
    type = type.kind === 'pointer' ? type.element : type.target;
  }
  return type.kind === 'alias' ? type : null;
}

function checkReceiverType(ctx: Context, syntax: ReceiverSyntax, type: Type): void {
  const refuse = (message: Message): void => report(ctx, syntax.base, 'invalid-receiver', message);
  const instance = syntax.typeParams.length === 0 ? aliasInstanceIn(type) : null;
  if (instance !== null) return refuse(msg`cannot define new methods on instantiated type ${instance}`);
  const outer = unalias(type);
  const written = outer.kind === 'pointer' ? outer.element : type;
  const base = unalias(written);
  if (base === basic.invalid) return;
  if (base.kind !== 'named' && base.kind !== 'basic') return refuse(msg`invalid receiver type ${type}`);
  if (base.kind === 'basic' || base.entity.pkg !== ctx.checker.pkg) {
    return refuse(msg`cannot define new methods on non-local type ${written}`);
  }
  if (syntax.typeParams.length === 0 && base.origin !== null)
    return refuse(msg`cannot define new methods on instantiated type ${base}`);
  const under = underlying(base);
  if (under === basic.unsafePointer) refuse(msg`invalid receiver type ${written} (unsafe.Pointer)`);
  if (under.kind === 'pointer' || under.kind === 'interface')
    refuse(msg`invalid receiver type ${written} (pointer or interface type)`);
}
