/** Type assertions. An interface is implemented by the rules of method-set.ts, which know `self`. */
import { missingMethod } from './method-set';
import { assertionError } from '../panics/panics';
import { typeText } from './type-text';
import type { RuntimeType } from './types';
import type { Iface } from '../values/values';

export function implementsInterface(value: Iface | null, target: RuntimeType): boolean {
  return value !== null && (value.t.lacks[target.id] ?? missingMethod(value.t, target)) === '';
}

export function failAssertion(value: Iface | null, source: RuntimeType, target: RuntimeType): never {
  const wanted = typeText(target);
  const isInterface = target.kind === 'interface';
  if (value === null) assertionError(`${isInterface ? 'interface' : typeText(source)} is nil, not ${wanted}`);
  const actual = typeText(value.t);
  if (isInterface)
    assertionError(`${actual} is not ${wanted}: missing method ${missingMethod(value.t, target)}`);
  const samePackage = value.t.definition?.pkgPath === target.definition?.pkgPath;
  const note = actual === wanted ? ` (types from different ${samePackage ? 'scopes' : 'packages'})` : '';
  assertionError(`${typeText(source)} is ${actual}, not ${wanted}${note}`);
}
