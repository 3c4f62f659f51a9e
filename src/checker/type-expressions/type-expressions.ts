/** From the syntax of a type to the type. Resolving never looks inside a named type; checks that must are postponed. */
import type { Expr, MapType } from '../../syntax/tree/ast';
import { exprText } from '../../syntax/tree/print';
import { basic, Trait } from '../../types/basic';
import { isComparable } from '../../types/comparable';
import { toInt } from '../../types/constants/constant';
import { pointerTo, sliceOf } from '../../types/create';
import { hasTrait, isGeneric, isInvalid, isTypeParam, isUntyped } from '../../types/predicates';
import { unalias, underlying } from '../../types/resolve';
import { whyConstraintOnly } from '../../types/type-set';
import type { Type } from '../../types/type';
import { type Context, validateLater } from '../context';
import { excuseFromUse } from '../declarations/declare';
import { evaluate, evaluateValue, nonGeneric, record } from '../expressions/expressions';
import { evaluateIdent, qualifyingPackage } from '../expressions/identifiers';
import { resolveInstance } from '../generics/instantiation';
import { reportSelfBeyondResults } from '../self/constraint-only';
import { resolveInterface } from './interface-types';
import { type Message, msg } from '../diagnostics/message';
import { isBad, operand } from '../operands/operand';
import { type Details, report } from '../diagnostics/report';
import { lookup, newScope } from '../scope';
import { resolveSignature } from './signatures';
import { resolveStruct } from './struct-types';
import { refuseLargeArray, refuseLargeChannel } from '../building/types';

/** Any type but a generic one; it may be a constraint. */
export function resolveType(ctx: Context, expr: Expr): Type {
  const type = resolveAllowingGeneric(ctx, expr);
  if (!isGeneric(type)) return type;
  // The message prints the type's constraints, and this may be one of them: `type Ord[T Ord]`.
  validateLater(ctx, () => {
    const message = msg`cannot use generic type ${type} without instantiation`;
    report(ctx, expr, 'uninstantiated', message, boundByItself(ctx, expr, type));
  });
  return basic.invalid;
}

/** `[T Cloner]` is right where Cloner says self, and lacks an argument where it has a type parameter. */
function boundByItself({ constrained }: Context, expr: Expr, generic: Type): Details {
  if (constrained?.constraint !== expr || !('typeParams' in generic) || generic.typeParams.length > 1)
    return {};
  const text = `[${constrained.param.name}]`;
  const instance = exprText(expr) + text;
  return {
    notes: [`A generic constraint needs its type argument, as in ${instance}.`],
    fix: { title: `Write ${instance}`, edits: [{ from: expr.to, to: expr.to, text }] },
  };
}

/** A type that values can have. */
export function resolveValueType(ctx: Context, expr: Expr): Type {
  const type = resolveType(ctx, expr);
  requireValueType(ctx, expr, type);
  return type;
}

export function requireValueType(ctx: Context, expr: Expr, type: Type): void {
  const actual = unalias(type);
  if (actual.kind !== 'named' && actual.kind !== 'interface') return;
  if (actual.kind === 'named' && actual.knownUnderlying?.kind === 'struct') return;
  validateLater(ctx, () => {
    const under = underlying(actual);
    const reason = under.kind === 'interface' ? whyConstraintOnly(under) : null;
    if (reason === null) return;
    const message = msg`cannot use type ${type} outside a type constraint`;
    if (reason.kind !== 'self') {
      const cause = reason.kind === 'terms' ? 'contains type constraints' : 'is (or embeds) comparable';
      return report(ctx, expr, 'constraint-only', msg`${message}: interface ${cause}`);
    }
    reportSelfBeyondResults(ctx, expr, message, reason.method);
  });
}

export function resolveAllowingGeneric(ctx: Context, expr: Expr): Type {
  const type = resolveByKind(ctx, expr);
  if (!isInvalid(type)) record(ctx, operand('type', type, expr));
  return type;
}

function resolveByKind(ctx: Context, expr: Expr): Type {
  switch (expr.kind) {
    case 'Ident':
      return evaluateIdent(ctx, expr, 'type').type;
    case 'Paren':
      return resolveAllowingGeneric(ctx, expr.inner);
    case 'Index':
      return resolveInstance(ctx, expr, resolveAllowingGeneric(ctx, expr.base));
    case 'Star': {
      const element = resolveValueType(ctx, expr.operand);
      return isInvalid(element) ? element : pointerTo(element);
    }
    case 'SliceType':
      return sliceOf(resolveValueType(ctx, expr.element));
    case 'ArrayType': {
      const length = resolveLength(ctx, expr.length);
      const element = resolveValueType(ctx, expr.element);
      if (length === null) return basic.invalid;
      const type: Type = { kind: 'array', length, element };
      refuseLargeArray(ctx, expr, type);
      return type;
    }
    case 'MapType':
      return resolveMap(ctx, expr);
    case 'ChanType': {
      const type: Type = {
        kind: 'chan',
        direction: expr.direction,
        element: resolveValueType(ctx, expr.element),
      };
      refuseLargeChannel(ctx, expr, type);
      return type;
    }
    case 'StructType':
      return resolveStruct(ctx, expr);
    case 'InterfaceType':
      return resolveInterface(ctx, expr);
    case 'FuncType':
      return resolveSignature(ctx, expr, newScope(null)).signature;
    case 'BadExpr':
      return basic.invalid;
    case 'Ellipsis':
      report(ctx, expr, 'invalid-spread', 'invalid use of ...');
      return basic.invalid;
    default: {
      if (expr.kind === 'Selector' && qualifyingPackage(ctx, expr) === null) {
        // Selecting looks inside the base, which is a cycle if that is the type being declared.
        const base = nonGeneric(ctx, evaluate(ctx, expr.base));
        if (!isBad(base) && (base.mode !== 'type' || underlying(base.type) !== basic.invalid))
          report(ctx, expr.name, 'not-a-type', msg`${expr} is not a type`);
        return basic.invalid;
      }
      const x = evaluate(ctx, expr);
      if (x.mode === 'type') return x.type;
      if (!isBad(x))
        report(ctx, expr, 'not-a-type', msg`${expr.kind === 'Selector' ? x : expr} is not a type`);
      return basic.invalid;
    }
  }
}

function resolveMap(ctx: Context, expr: MapType): Type {
  const key = resolveValueType(ctx, expr.key);
  validateLater(ctx, () => {
    if (isComparable(key)) return;
    const cause = isTypeParam(key) ? ' (missing comparable constraint)' : '';
    report(ctx, expr.key, 'incomparable', msg`invalid map key type ${key}${cause}`);
  });
  return { kind: 'map', key, element: resolveValueType(ctx, expr.element) };
}

function resolveLength(ctx: Context, expr: Expr): number | null {
  const refuse = (message: Message): null => {
    report(ctx, expr, 'invalid-array-length', message);
    return null;
  };
  if (expr.kind === 'Ellipsis') return refuse('invalid use of [...] array (outside a composite literal)');
  if (expr.kind === 'Ident') {
    // `type T[P] …` parses as an array, so the name may be a type parameter that lacks its constraint.
    const entity = lookup(ctx.scope, expr.name);
    if (entity === undefined) return refuse(`undefined array length ${expr.name} or missing type constraint`);
    excuseFromUse(ctx, expr);
    if (entity.kind !== 'const' && entity.kind !== 'unknown')
      return refuse(`invalid array length ${expr.name}`);
  }
  const x = evaluateValue({ ...ctx, selfSite: null }, expr);
  if (isBad(x)) return null;
  if (x.value === null) return refuse(msg`array length ${x} must be constant`);
  const length = isUntyped(x.type) || hasTrait(x.type, Trait.integer) ? toInt(x.value) : null;
  if (length?.kind === 'int' && length.value >= 0n && length.value < 1n << 63n) return Number(length.value);
  return refuse(
    hasTrait(x.type, Trait.integer) ? msg`invalid array length ${x}` : msg`array length ${x} must be integer`,
  );
}
