/** Replacing type parameters, and the instances of generic types that it makes. */
import { spendStep } from './budget';
import { derivedMethod, newInterface, newNamed, newTypeParam } from './create';
import type { Field, Method } from './entity';
import { STEPS_BEFORE_MEMO } from './limits';
import { constraintOf, methodsOf, typeOf, underlying } from './resolve';
import type {
  Alias,
  InstanceCache,
  Interface,
  Named,
  Param,
  Signature,
  Type,
  TypeParam,
  Underlying,
} from './type';

interface Substitution {
  params: readonly TypeParam[];
  args: readonly Type[];
  steps: number;
  done: Map<Type, Type> | null;
}

/** Replaces `params[i]` by `args[i]`, all at once. A type that mentions none is returned as it is. */
export function substitute(type: Signature, params: readonly TypeParam[], args: readonly Type[]): Signature;
export function substitute(type: Underlying, params: readonly TypeParam[], args: readonly Type[]): Underlying;
export function substitute(type: Type, params: readonly TypeParam[], args: readonly Type[]): Type;
export function substitute(type: Type, params: readonly TypeParam[], args: readonly Type[]): Type {
  return params.length === 0 ? type : replace({ params, args, steps: 0, done: null }, type);
}

function replace(substitution: Substitution, type: Type): Type {
  if (type.kind === 'basic') return type;
  if (type.kind === 'typeParam') {
    const { params, args } = substitution;
    return args[params[type.index] === type ? type.index : params.indexOf(type)] ?? type;
  }
  spendStep();
  if (++substitution.steps <= STEPS_BEFORE_MEMO) return replaceInside(substitution, type);
  const done = (substitution.done ??= new Map());
  let result = done.get(type);
  if (result === undefined) done.set(type, (result = replaceInside(substitution, type)));
  return result;
}

function replaceInside(
  substitution: Substitution,
  type: Exclude<Type, { kind: 'basic' | 'typeParam' }>,
): Type {
  switch (type.kind) {
    case 'pointer':
    case 'slice':
    case 'array':
    case 'chan': {
      const element = replace(substitution, type.element);
      return element === type.element ? type : { ...type, element };
    }
    case 'map': {
      const key = replace(substitution, type.key);
      const element = replace(substitution, type.element);
      return key === type.key && element === type.element ? type : { kind: 'map', key, element };
    }
    case 'struct': {
      const fields = mapShared(type.fields, (field) => replaceInField(substitution, field));
      return fields === type.fields ? type : { ...type, fields };
    }
    case 'signature': {
      const params = replaceInParams(substitution, type.params);
      const results = replaceInParams(substitution, type.results);
      return params === type.params && results === type.results ? type : { ...type, params, results };
    }
    case 'tuple': {
      const elements = replaceInParams(substitution, type.elements);
      return elements === type.elements ? type : { kind: 'tuple', elements };
    }
    case 'union': {
      const terms = mapShared(type.terms, (term) => {
        const replaced = replace(substitution, term.type);
        return replaced === term.type ? term : { tilde: term.tilde, type: replaced };
      });
      return terms === type.terms ? type : { kind: 'union', terms };
    }
    case 'interface':
      return replaceInInterface(substitution, type);
    case 'named':
    case 'alias': {
      const typeArgs = mapShared(type.typeArgs, (arg) => replace(substitution, arg));
      if (typeArgs !== type.typeArgs) return instantiate(type.origin ?? type, typeArgs);
      if (type.kind === 'named' || !type.entity.local) return type;
      // An alias inside a generic function can mention the function's type parameters.
      const target = replace(substitution, type.target);
      return target === type.target ? type : target;
    }
  }
}

/** Like `map`, but returns the list itself when no item changes. */
function mapShared<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  let result = items;
  for (let i = 0; i < items.length; i++) {
    const changed = change(items[i]);
    if (changed === items[i]) continue;
    if (result === items) result = items.slice();
    result[i] = changed;
  }
  return result;
}

function replaceInParams(substitution: Substitution, params: Param[]): Param[] {
  return mapShared(params, (param) => {
    const type = replace(substitution, param.type);
    return type === param.type ? param : { name: param.name, type };
  });
}

function replaceInField(substitution: Substitution, field: Field): Field {
  const type = replace(substitution, field.type);
  return type === field.type ? field : { ...field, type, origin: field.origin ?? field };
}

function replaceInMethods(substitution: Substitution, methods: Method[]): Method[] {
  return mapShared(methods, (method) => {
    const signature = replace(substitution, typeOf(method)) as Signature;
    return signature === method.knownType ? method : derivedMethod(method, signature);
  });
}

function replaceInInterface(substitution: Substitution, source: Interface): Interface {
  const embedded = mapShared(source.embedded, (type) => replace(substitution, type));
  const methods = replaceInMethods(substitution, source.methods);
  if (embedded === source.embedded && methods === source.methods) return source;

  const copy = newInterface(embedded);
  copy.implicit = source.implicit;
  copy.damaged = source.damaged;
  copy.methods = methods;
  if (source.knownSelf !== null) {
    // The copy gets a `self` of its own in the same step, since an argument may be the original's.
    const params = [...substitution.params, source.knownSelf];
    const args = [...substitution.args.slice(0, substitution.params.length), selfOf(copy)];
    copy.methods = replaceInMethods({ params, args, steps: 0, done: null }, source.methods);
  }
  return copy;
}

/** The type parameter that `self` is inside this interface. */
export function selfOf(owner: Interface): TypeParam {
  if (owner.knownSelf === null) {
    owner.knownSelf = newTypeParam('self', null, 0);
    owner.knownSelf.selfOf = owner;
    owner.knownSelf.knownConstraint = owner;
  }
  return owner.knownSelf;
}

/** `generic[typeArgs]`. It does not check the constraints. */
export function instantiate(generic: Named, typeArgs: Type[]): Named;
export function instantiate(generic: Named | Alias, typeArgs: Type[]): Named | Alias;
export function instantiate(generic: Named | Alias, typeArgs: Type[]): Named | Alias {
  let cache: InstanceCache = (generic.instances ??= { instance: null, next: null });
  for (const arg of typeArgs) {
    const next = (cache.next ??= new WeakMap());
    let entry = next.get(arg);
    if (entry === undefined) next.set(arg, (entry = { instance: null, next: null }));
    cache = entry;
  }
  return (cache.instance ??=
    generic.kind === 'alias' ? newAliasInstance(generic, typeArgs) : newInstance(generic, typeArgs));
}

function newAliasInstance(generic: Alias, typeArgs: Type[]): Alias {
  const target = substitute(generic.target, generic.typeParams, typeArgs);
  return { ...generic, origin: generic, typeParams: [], typeArgs, target, instances: null };
}

function newInstance(generic: Named, typeArgs: Type[]): Named {
  const instance = newNamed(generic.entity);
  instance.origin = generic;
  instance.typeArgs = typeArgs;
  instance.resolve = () => substitute(underlying(generic), generic.typeParams, typeArgs);
  instance.resolveMethods = () =>
    methodsOf(generic).map((declared) => {
      const method = derivedMethod(declared, null);
      method.owner = instance;
      method.resolve = () => methodSignature(declared, typeArgs);
      return method;
    });
  return instance;
}

/** A generic method gets new type parameters in each instance, since their constraints may mention the receiver's. */
function methodSignature(declared: Method, receiverArgs: Type[]): Signature {
  const signature = typeOf(declared);
  const { receiverTypeParams } = declared;
  if (signature.typeParams.length === 0) return substitute(signature, receiverTypeParams, receiverArgs);
  const typeParams = copyTypeParams(signature.typeParams, receiverTypeParams, receiverArgs);
  const params = [...signature.typeParams, ...receiverTypeParams];
  return { ...substitute(signature, params, [...typeParams, ...receiverArgs]), typeParams };
}

/** New type parameters for the same declarations. Their constraints have `outerArgs` for `outer`. */
export function copyTypeParams(
  params: TypeParam[],
  outer: TypeParam[] = [],
  outerArgs: Type[] = [],
): TypeParam[] {
  const copies = params.map(({ name, entity, index }) => newTypeParam(name, entity, index));
  copies.forEach((copy, i) => {
    copy.resolve = () =>
      substitute(constraintOf(params[i]), [...params, ...outer], [...copies, ...outerArgs]);
  });
  return copies;
}

/** The signature of a generic function with its type arguments filled in. */
export function instantiateSignature(generic: Signature, typeArgs: readonly Type[]): Signature {
  return { ...substitute(generic, generic.typeParams, typeArgs), typeParams: [] };
}
