/**
 * What `self` means. Each interface has a `self` of its own, a type parameter that the interface
 * constrains (`selfOf`), so replacing it is an ordinary substitution that cannot reach into another
 * interface. Where the word may be written is the subject of checker/self/placement.ts.
 */
import { mentions, someComponent } from './components';
import { derivedMethod } from './create';
import type { Method } from './entity';
import type { Found } from './lookup';
import { constraintInterface, typeOf, unalias, underlying } from './resolve';
import { selfOf, substitute } from './substitute';
import type { Interface, Signature, Type } from './type';
import { typeSetOf } from './type-set';

export function usesSelf(method: Method, owner: Interface): boolean {
  return owner.knownSelf !== null && mentions(typeOf(method), [owner.knownSelf]);
}

/** The signature of a method of `owner`, with `replacement` for `self`. */
export function fillSelf(method: Method, owner: Interface, replacement: Type): Signature {
  const signature = typeOf(method);
  return owner.knownSelf === null ? signature : substitute(signature, [owner.knownSelf], [replacement]);
}

/** Embedding keeps `self` as `self`: it becomes that of the embedding interface. */
export function embeddedMethod(method: Method, embedded: Interface, embedder: Interface): Method {
  if (!usesSelf(method, embedded)) return method;
  return derivedMethod(method, fillSelf(method, embedded, selfOf(embedder)));
}

/**
 * A type parameter that only a concrete type can be given for counts as one. `comparable` is not
 * enough, since an interface satisfies it.
 */
function isConcreteParameter(type: Type): boolean {
  const param = unalias(type);
  if (param.kind !== 'typeParam') return false;
  const constraint = constraintInterface(param);
  const { terms, methods } = typeSetOf(constraint);
  return terms !== null || methods.some((method) => usesSelfBeyondResults(method, constraint));
}

/** An interface, or a type parameter that may be one: its values hold other types. */
export function mayBeInterface(type: Type): boolean {
  return underlying(type).kind === 'interface' && !isConcreteParameter(type);
}

/**
 * Implementing: what `self` has to be in the methods of `subject`. For a concrete type, exactly that
 * type. An interface stands for other types, and promises that each of them returns itself only by
 * saying `self` too.
 */
export function selfRequiredOf(subject: Type): Type {
  return mayBeInterface(subject) ? selfOf(underlying(subject) as Interface) : subject;
}

/**
 * Implementing: the signature that a type offers. Promotion changes nothing in it, so a method of an
 * embedded interface returns that interface, not the struct.
 */
export function offeredSignature(method: Method, { path, foundOn }: Found): Signature {
  const keepsSelf = path.length === 0 && mayBeInterface(foundOn);
  return typeOf(keepsSelf ? method : selectedMethod(method, foundOn));
}

/** Selecting: `self` becomes the interface type or type parameter that the method was found on. */
export function selectedMethod(method: Method, foundOn: Type): Method {
  const owner = underlying(foundOn);
  if (owner.kind !== 'interface') return method;
  const signature = fillSelf(method, owner, foundOn);
  return signature === method.knownType ? method : derivedMethod(method, signature);
}

/** Whether the type has a `self` without the interface that it belongs to, and so means nothing. */
export function hasStraySelf(type: Type): boolean {
  return someComponent(
    type,
    (part) =>
      part.kind === 'typeParam' &&
      part.selfOf !== null &&
      !someComponent(type, (owner) => owner === part.selfOf),
  );
}

/** Such a method makes its interface a constraint only: two values of it may hold different types. */
export function usesSelfBeyondResults(method: Method, owner: Interface): boolean {
  const self = owner.knownSelf;
  if (self === null) return false;
  const { params, results } = typeOf(method);
  return (
    params.some(({ type }) => mentions(type, [self])) ||
    results.some(({ type }) => unalias(type) !== self && mentions(type, [self]))
  );
}
