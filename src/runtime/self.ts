/**
 * What `self` means to assertions, type switches and `reflect`. It must say what types/self.ts says:
 * compiler/self.test.ts holds the two to that.
 */
import type { MethodPath } from './descriptors/method-set';
import type { MethodInfo, RuntimeType } from './descriptors/types';

export function isSelf(type: RuntimeType): boolean {
  return type === type.table.self;
}

/** An interface that has values mentions `self` only as a whole result. */
function fillSelf(signature: RuntimeType, replacement: RuntimeType): RuntimeType {
  const shape = signature.as('func');
  if (!shape.results.some(isSelf)) return signature;
  return signature.table.of({ ...shape, results: shape.results.map((t) => (isSelf(t) ? replacement : t)) });
}

/** Selecting: `self` becomes the interface that the method was found on. */
export function selectedSignature({ method, owner }: MethodPath): RuntimeType {
  return fillSelf(method.signature(), owner);
}

/** Implementing: a concrete type must return exactly itself for `self`; an interface must say `self` too. */
export function hasWantedSignature(type: RuntimeType, found: MethodPath, wanted: MethodInfo): boolean {
  if (type.kind === 'interface') return found.method.signature() === wanted.signature();
  return selectedSignature(found) === fillSelf(wanted.signature(), type);
}
