/** What an identifier, plain or qualified, denotes. */
import type { Expr, Ident, ImportSpec, Selector } from '../../syntax/tree/ast';
import type { Entity, PackageName } from '../../types/entity';
import { isExported } from '../../types/names';
import { isInvalid } from '../../types/predicates';
import { typeOf, valueOf } from '../../types/resolve';
import { basic } from '../../types/basic';
import { addReference, type Context, type Import } from '../context';
import { constantOperand, invalid, operand } from '../operands/operand';
import { report } from '../diagnostics/report';
import type { Operand } from '../result';
import { lookup } from '../scope';
import { evaluateSelf, evaluateUndefinedSelf } from '../self/placement';
import { iotaEntity } from '../universe';
import { requireFeature } from '../versions';

export function evaluateIdent(ctx: Context, name: Ident, wanted: 'type' | 'any' = 'any'): Operand {
  const entity = lookup(ctx.scope, name.name);
  if (entity === undefined) return evaluateUndefined(ctx, name);
  const { checker } = ctx;
  checker.info.uses.set(name, entity);
  if (entity.kind === 'var' && name !== ctx.overwritten) ctx.fn?.unused.delete(entity);
  if (entity.pkg !== null && entity.pkg !== checker.pkg) {
    const dotImport = dotImportsAt(ctx, name).find(({ imported }) => imported === entity.pkg);
    if (dotImport !== undefined) markImportUsed(ctx, dotImport.spec);
  }
  if (wanted === 'type' && entity.kind !== 'type' && entity.kind !== 'self' && entity.kind !== 'unknown') {
    if (entity.kind === 'package') markImportUsed(ctx, entity);
    report(ctx, name, 'not-a-type', `${name.name} (${entityKindText(entity)}) is not a type`);
    return invalid(name);
  }
  if (entity.pkg === null && (entity.name === 'any' || entity.name === 'comparable'))
    requireFeature(ctx, name, 'generics', `predeclared ${entity.name}`);
  if (entity.kind === 'self') return evaluateSelf(ctx, name);
  return operandOf(ctx, entity, name);
}

const VARIABLE_WORDS = {
  package: 'package-level variable',
  local: 'local variable',
  param: 'parameter',
  result: 'result variable',
  receiver: 'receiver',
};

function entityKindText(entity: Entity): string {
  switch (entity.kind) {
    case 'var':
      return VARIABLE_WORDS[entity.role];
    case 'const':
      return 'constant';
    case 'package':
      return 'package name';
    case 'nil':
      return 'untyped nil';
    case 'builtin':
      return 'built-in';
    default:
      return 'function';
  }
}

function markImportUsed({ findings }: Context, key: PackageName | ImportSpec): void {
  (findings.usedImports ??= new Set()).add(key);
}

function evaluateUndefined(ctx: Context, name: Ident): Operand {
  if (name.name === '_') {
    report(ctx, name, 'invalid-blank', 'cannot use _ as value or type');
  } else if (name.name === 'self' || name.name === 'Self') {
    return evaluateUndefinedSelf(ctx, name);
  } else if (!(isExported(name.name) && dotImportsAt(ctx, name).some(({ imported }) => imported.missing))) {
    report(ctx, name, 'undefined', `undefined: ${name.name}`, { cause: { kind: 'undefined', name } });
  }
  return invalid(name);
}

function dotImportsAt({ checker }: Context, name: Ident): Import[] {
  return checker.imports.filter(
    ({ entity, file }) => entity === null && file.from <= name.from && name.to <= file.to,
  );
}

function operandOf(ctx: Context, entity: Entity, expr: Expr): Operand {
  switch (entity.kind) {
    case 'var':
    case 'func':
    case 'type': {
      const isPackageLevel = entity.kind === 'func' || (entity.kind === 'var' && entity.role === 'package');
      if (isPackageLevel && entity.pkg === ctx.checker.pkg) addReference(ctx, entity);
      const type = typeOf(entity);
      if (isInvalid(type)) return invalid(expr);
      return operand(
        entity.kind === 'var' ? 'variable' : entity.kind === 'func' ? 'value' : 'type',
        type,
        expr,
      );
    }
    case 'const': {
      if (entity === iotaEntity) return evaluateIota(ctx, expr);
      if (entity.pkg === ctx.checker.pkg && entity.visibleAfter === undefined) addReference(ctx, entity);
      const value = valueOf(entity);
      return value === null ? invalid(expr) : constantOperand(typeOf(entity), value, expr);
    }
    case 'nil':
      return operand('value', basic.untypedNil, expr);
    case 'builtin':
      return operand('builtin', basic.invalid, expr);
    case 'package':
      report(ctx, expr, 'package-without-selector', `use of package ${entity.name} not in selector`);
      return invalid(expr);
    default:
      return invalid(expr);
  }
}

function evaluateIota(ctx: Context, expr: Expr): Operand {
  if (ctx.iota !== null) return constantOperand(basic.untypedInt, ctx.iota, expr);
  report(ctx, expr, 'misplaced-iota', 'cannot use iota outside constant declaration');
  return invalid(expr);
}

/** The package that a selector's base names, if the selector is a qualified identifier. */
export function qualifyingPackage(ctx: Context, { base }: Selector): PackageName | null {
  if (base.kind !== 'Ident') return null;
  const entity = lookup(ctx.scope, base.name);
  return entity?.kind === 'package' ? entity : null;
}

export function evaluateQualified(ctx: Context, expr: Selector, packageName: PackageName): Operand {
  const { uses } = ctx.checker.info;
  uses.set(expr.base as Ident, packageName);
  markImportUsed(ctx, packageName);
  const { imported } = packageName;
  const { name } = expr.name;
  if (imported.missing || name === '') return invalid(expr);

  const entity = imported.lookup(name);
  if (entity === undefined) {
    const similar = imported
      .names()
      .find((other) => isExported(other) && other.toLowerCase() === name.toLowerCase());
    const hint = similar === undefined ? '' : ` (but have ${similar})`;
    report(ctx, expr.name, 'undefined', `undefined: ${packageName.name}.${name}${hint}`);
    return invalid(expr);
  }
  uses.set(expr.name, entity);
  if (!isExported(name)) {
    report(ctx, expr.name, 'unexported-name', `name ${name} not exported by package ${imported.name}`);
  }
  return operandOf(ctx, entity, expr);
}
