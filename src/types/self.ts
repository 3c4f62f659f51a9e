/**
 * What `self` means. Each interface has a `self` of its own, a type parameter that the interface
 * constrains (`selfOf`), so replacing it is an ordinary substitution that cannot reach into another
 * interface. Where the word may be written is the subject of checker/self/placement.ts.
 */
import { mentions, someComponent } from './components';
import { derivedMethod } from './create';
import type { Method } from './entity';
import type { Found } from './lookup';
import { typeOf, unalias, underlying } from './resolve';
import { selfOf, substitute } from './substitute';
import type { Interface, Signature, Type } from './type';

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
 * Implementing: what `self` has to be in the methods of `subject`. For a concrete type, exactly that
 * type. An interface or a type parameter stands for other types, and promises that each of them
 * returns itself only by saying `self` too.
 */
export function selfRequiredOf(subject: Type): Type {
  const under = underlying(subject);
  return under.kind === 'interface' ? selfOf(under) : subject;
}

/**
 * Implementing: the signature that a type offers. Promotion changes nothing in it, so a method of an
 * embedded interface returns that interface, not the struct.
 */
export function offeredSignature(method: Method, { path, foundOn }: Found): Signature {
  return typeOf(path.length > 0 ? selectedMethod(method, foundOn) : method);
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
