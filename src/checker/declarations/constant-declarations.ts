import type { ConstDecl, Expr, Ident, ValueSpec } from '../../syntax/tree/ast';
import { basic, Trait } from '../../types/basic';
import { intConstant } from '../../types/constants/constant';
import type { Const } from '../../types/entity';
import { hasTrait } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import type { Type } from '../../types/type';
import { assign } from '../operands/assignability';
import { type Context, placeOf } from '../context';
import { guarded } from './cycles';
import { evaluateValue } from '../expressions/expressions';
import { msg } from '../diagnostics/message';
import { isBad } from '../operands/operand';
import { positionText, report } from '../diagnostics/report';
import { resolveType } from '../type-expressions/type-expressions';

/** One name of a constant declaration, with the type and value that it has or repeats. */
export interface ConstantSource {
  spec: ValueSpec;
  name: Ident;
  type: Expr | null;
  value: Expr | null;
  iota: number;
  isRepeated: boolean;
}

/** The names of each spec in turn. It reports names without a value and values without a name. */
export function constantSources(ctx: Context, decl: ConstDecl): ConstantSource[][] {
  let model = decl.specs[0];
  return decl.specs.map((spec, iota) => {
    if (spec.type !== null || spec.values.length > 0) model = spec;
    const { type, values } = model;
    const isRepeated = model !== spec;
    const [lacking, extra] = [spec.names.at(values.length), values.at(spec.names.length)];
    if (lacking !== undefined)
      report(ctx, lacking, 'wrong-value-count', `missing init expr for ${lacking.name}`);
    if (extra !== undefined) {
      const message = isRepeated
        ? msg`extra init expr at ${positionText(ctx, model)}`
        : msg`extra init expr ${extra}`;
      report(ctx, isRepeated ? spec : extra, 'wrong-value-count', message);
    }
    return spec.names.map((name, i) => ({ spec, name, type, value: values.at(i) ?? null, iota, isRepeated }));
  });
}

export function newConstant(outer: Context, source: ConstantSource): Const {
  const { name, iota, isRepeated } = source;
  const constant: Const = {
    kind: 'const',
    name: name.name,
    pkg: outer.checker.pkg,
    place: placeOf(outer, name),
    knownType: null,
    resolve: () => {
      const ctx = {
        ...outer,
        iota: intConstant(BigInt(iota)),
        errorPlace: isRepeated ? name : outer.errorPlace,
      };
      return guarded(ctx, constant, () => resolveConstant(ctx, constant, source)) ?? basic.invalid;
    },
    knownValue: null,
  };
  return constant;
}

function resolveConstant(ctx: Context, constant: Const, source: ConstantSource): Type {
  const declared = source.type && resolveType(ctx, source.type);
  if (declared !== null && !hasTrait(declared, Trait.constant)) {
    if (underlying(declared) !== basic.invalid) {
      report(ctx, source.type!, 'invalid-constant', msg`invalid constant type ${declared}`);
    }
    return basic.invalid;
  }
  const x = source.value && evaluateValue(ctx, source.value);
  if (x === null || isBad(x)) return declared ?? basic.invalid;
  if (x.value === null) {
    report(ctx, x.expr, 'invalid-constant', msg`${x} is not constant`);
    return declared ?? basic.invalid;
  }
  constant.knownValue = declared === null ? x.value : assign(ctx, x, declared, 'constant declaration').value;
  return declared ?? x.type;
}
