import type { Expr, Ident, ValueSpec } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import type { Variable } from '../../types/entity';
import { isInvalid } from '../../types/predicates';
import { typeOf } from '../../types/resolve';
import type { Type } from '../../types/type';
import { initialize, type Initialized, initializeOne } from '../statements/assignments';
import { evaluateAnyway, evaluateValue } from '../expressions/expressions';
import { msg } from '../diagnostics/message';
import { report } from '../diagnostics/report';
import type { Context } from '../context';
import { guarded } from './cycles';
import { declareLocal, newVariable } from './declare';
import { resolveValueType } from '../type-expressions/type-expressions';

/** The types that the variables of one spec or group get from their values. */
function initializeGroup(
  ctx: Context,
  { names, values }: VariableGroup,
  declared: Type | null,
): Initialized[] {
  if (names.length === values.length) {
    return values.map((value, i) => {
      const target = declared && { type: declared, description: names[i].name };
      return initializeOne(ctx, declared, evaluateValue(ctx, value, target), 'variable declaration');
    });
  }
  if (values.length === 1)
    return initialize(
      ctx,
      names,
      names.map(() => declared),
      values,
      'assignment',
    );
  const [lacking, extra] = [names.at(values.length), values.at(names.length)];
  const message =
    extra === undefined ? `missing init expr for ${lacking!.name}` : msg`extra init expr ${extra}`;
  report(ctx, extra ?? lacking!, 'wrong-value-count', message);
  evaluateAnyway(ctx, values);
  return names.map(() => ({ type: declared ?? basic.invalid, isValid: false }));
}

export function checkLocalVariables(ctx: Context, spec: ValueSpec): void {
  const { names, values } = spec;
  const declared = spec.type && resolveValueType(ctx, spec.type);
  const results = values.length === 0 ? null : initializeGroup(ctx, spec, declared);
  const isValid =
    declared === null ? (results?.every((result) => result.isValid) ?? false) : !isInvalid(declared);
  names.forEach((name, i) =>
    declareLocal(ctx, name, results?.[i].type ?? declared ?? basic.invalid, spec, isValid),
  );
}

/** Package-level variables that are initialized together. */
export interface VariableGroup {
  names: Ident[];
  type: Expr | null;
  values: Expr[];
}

/** `var a, b = 1, 2` is two independent declarations; `var a, b = f()` is one. */
export function variableGroups({ names, type, values }: ValueSpec): VariableGroup[] {
  if (names.length !== values.length) return [{ names, type, values }];
  return names.map((name, i) => ({ names: [name], type, values: [values[i]] }));
}

export function newPackageVariables(
  ctx: Context,
  { names, type, values }: VariableGroup,
): { variables: Variable[]; complete(): void } {
  let declared: Type | null = null;
  let isStarted = false;
  const checkValues = (): void => {
    if (isStarted || values.length === 0) return;
    isStarted = true;
    const results = initializeGroup(ctx, { names, type, values }, declared);
    variables.forEach((variable, i) => (variable.knownType = results[i].type));
  };
  const resolve = (variable: Variable): Type | null => {
    if (type !== null) return (declared ??= resolveValueType(ctx, type));
    checkValues();
    return variable.knownType;
  };
  const variables = names.map((name) => {
    const variable = newVariable(ctx, name, 'package', null);
    variable.resolve = () => guarded(ctx, variable, () => resolve(variable)) ?? basic.invalid;
    return variable;
  });
  return {
    variables,
    complete() {
      variables.forEach((variable) => typeOf(variable));
      checkValues();
    },
  };
}
