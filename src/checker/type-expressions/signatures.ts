import type { FieldGroup, FuncType } from '../../syntax/tree/ast';
import { newSignature, sliceOf } from '../../types/create';
import type { Variable } from '../../types/entity';
import type { Param, Signature, Type } from '../../types/type';
import type { Context } from '../context';
import { declare, newVariable } from '../declarations/declare';
import { record } from '../expressions/expressions';
import { operand } from '../operands/operand';
import { report } from '../diagnostics/report';
import type { Scope } from '../scope';
import { resolveValueType } from './type-expressions';

export interface ResolvedSignature {
  signature: Signature;
  /** The named results. */
  resultVariables: Variable[];
}

/** Resolves the types in `ctx`, and then declares the names in `scope`, where the types do not see them. */
export function resolveSignature(ctx: Context, expr: FuncType, scope: Scope): ResolvedSignature {
  const last = expr.params.at(-1);
  const variadic = last?.type.kind === 'Ellipsis' && last.names.length <= 1;
  const paramTypes = expr.params.map((group) => resolveGroup(ctx, group, variadic && group === last));
  const resultTypes = expr.results.map((group) => resolveGroup(ctx, group, false));

  const inner = { ...ctx, scope };
  const resultVariables: Variable[] = [];
  const declareAll = (groups: FieldGroup[], types: Type[], role: 'param' | 'result'): Param[] => {
    const params: Param[] = [];
    groups.forEach(({ names }, i) => {
      if (names.length === 0) params.push({ name: '', type: types[i] });
      for (const name of names) {
        const variable = newVariable(ctx, name, role, types[i]);
        declare(inner, name, variable);
        if (role === 'result') resultVariables.push(variable);
        params.push({ name: name.name, type: types[i] });
      }
    });
    return params;
  };
  const params = declareAll(expr.params, paramTypes, 'param');
  const results = declareAll(expr.results, resultTypes, 'result');
  return { signature: newSignature(params, results, variadic), resultVariables };
}

function resolveGroup(ctx: Context, { type }: FieldGroup, isVariadic: boolean): Type {
  if (type.kind !== 'Ellipsis' || type.element === null) return resolveValueType(ctx, type);
  const element = resolveValueType(ctx, type.element);
  if (isVariadic) return record(ctx, operand('type', sliceOf(element), type)).type;
  report(ctx, type, 'invalid-spread', 'can only use ... with final parameter');
  return element;
}
