/** From the checker's types to the runtime's, with the type arguments of one instance filled in. */
import { encodeText } from '../runtime/values/strings';
import {
  idsOf,
  TypeTable,
  type BasicKind,
  type MemberName,
  type MethodInfo,
  type RuntimeType,
  type Shape,
} from '../runtime/descriptors/types';
import { basic } from '../types/basic';
import type { Entity, Func, Method, Package } from '../types/entity';
import { isExported } from '../types/names';
import { defaultType } from '../types/predicates';
import { methodsOf, typeOf, unalias, underlying } from '../types/resolve';
import { typeSetOf } from '../types/type-set';
import type { Basic, Named, Param, Type, TypeParam, Underlying } from '../types/type';

export interface TypeEnvironment {
  readonly args: Map<TypeParam, RuntimeType>;
  /** Those of the enclosing function, which tell the instances of its local types apart. */
  readonly outer: RuntimeType[];
  readonly lowered: Map<Type, RuntimeType>;
}

export function environmentOf(params: TypeParam[], args: RuntimeType[]): TypeEnvironment {
  return { args: new Map(params.map((param, i) => [param, args[i]])), outer: args, lowered: new Map() };
}

/** All that the function's body can name: its receiver's, then its own. */
export function typeParamsOf(entity: Func | Method): TypeParam[] {
  const { typeParams } = typeOf(entity);
  return entity.kind === 'method' ? [...entity.receiverTypeParams, ...typeParams] : typeParams;
}

function runtimePath(pkg: Package | null): string {
  return pkg === null ? '' : pkg.name === 'main' ? 'main' : encodeText(pkg.path);
}

export function memberName({ name, pkg }: Entity): MemberName {
  // Only `Error` belongs to no package.
  return { name: encodeText(name), pkgPath: isExported(name) ? '' : runtimePath(pkg) };
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

export interface MethodDeclaration {
  method: Method;
  /** For its own type parameters; its receiver's are its owner's. */
  typeArgs: RuntimeType[];
}

export class Lowering {
  readonly table = new TypeTable();
  readonly plain = environmentOf([], []);
  /** The type of `nil` until it is given one. */
  readonly untypedNil = this.table.define({ ...this.table.self.definition!, name: 'nil' });
  readonly int = this.table.of({ kind: 'int' });
  readonly bool = this.table.of({ kind: 'bool' });
  readonly any = this.table.of({ kind: 'interface', methods: [] });
  /** Where each method of a defined type was declared. */
  readonly declarations = new Map<MethodInfo, MethodDeclaration>();
  private readonly instances = new Map<Entity, Map<string, RuntimeType>>();

  lower(type: Type, environment: TypeEnvironment): RuntimeType {
    let lowered = environment.lowered.get(type);
    if (lowered === undefined) environment.lowered.set(type, (lowered = this.lowerAnew(type, environment)));
    return lowered;
  }

  private lowerAnew(type: Type, environment: TypeEnvironment): RuntimeType {
    const actual = unalias(type);
    if (actual === basic.untypedNil) return this.untypedNil;
    if (actual.kind === 'named') return this.lowerNamed(actual, environment);
    if (actual.kind !== 'typeParam') return this.table.of(this.shapeOf(actual, environment));
    const argument = actual.selfOf === null ? environment.args.get(actual) : this.table.self;
    if (argument === undefined) throw new Error(`type parameter ${actual.name} has no argument`);
    return argument;
  }

  private shapeOf(type: Underlying, environment: TypeEnvironment): Shape {
    const lower = (inner: Type): RuntimeType => this.lower(inner, environment);
    const lowerAll = (params: Param[]): RuntimeType[] => params.map((param) => lower(param.type));
    switch (type.kind) {
      case 'basic':
        if (type === basic.invalid) throw new Error('a type is invalid');
        return { kind: (defaultType(type) as Basic).name as BasicKind };
      case 'pointer':
      case 'slice':
        return { kind: type.kind, element: lower(type.element) };
      case 'array':
        return { kind: 'array', element: lower(type.element), length: type.length };
      case 'map':
        return { kind: 'map', key: lower(type.key), element: lower(type.element) };
      case 'chan':
        return { kind: 'chan', element: lower(type.element), direction: type.direction };
      case 'signature':
        return {
          kind: 'func',
          params: lowerAll(type.params),
          results: lowerAll(type.results),
          variadic: type.variadic,
        };
      case 'struct': {
        const fields = type.fields.map((f) => ({
          ...memberName(f),
          type: lower(f.type),
          embedded: f.embedded,
          tag: f.tag,
        }));
        return { kind: 'struct', fields };
      }
      case 'interface':
        return {
          kind: 'interface',
          methods: typeSetOf(type).methods.map((m) => this.methodInfo(m, () => environment)),
        };
      case 'tuple':
      case 'union':
        throw new Error(`a ${type.kind} is not the type of a value`);
    }
  }

  /** A generic method of `owner`, with arguments for its own type parameters. */
  instantiateMethod(generic: MethodInfo, owner: RuntimeType, typeArgs: RuntimeType[]): MethodInfo {
    const { method } = this.declarations.get(generic)!;
    const all = [...owner.definition!.typeArgs, ...typeArgs];
    return this.methodInfo(method, () => environmentOf(typeParamsOf(method), all), typeArgs);
  }

  private methodInfo(
    method: Method,
    environment: () => TypeEnvironment,
    typeArgs: RuntimeType[] = [],
  ): MethodInfo {
    const signature = once(() => this.lower(typeOf(method), environment()));
    const isGeneric = (): boolean => typeOf(method).typeParams.length > typeArgs.length;
    const info = { ...memberName(method), pointerReceiver: method.pointerReceiver, isGeneric, signature };
    this.declarations.set(info, { method, typeArgs });
    return info;
  }

  private lowerNamed(named: Named, environment: TypeEnvironment): RuntimeType {
    const origin = named.origin ?? named;
    const { entity } = origin;
    // Inside its own declaration a generic type may stand for its instance with its own parameters.
    const typeArgs = (named.origin === null ? named.typeParams : named.typeArgs).map((t) =>
      this.lower(t, environment),
    );
    const outer = entity.local ? environment : this.plain;
    const key = `${idsOf(outer.outer)};${idsOf(typeArgs)}`;
    let known = this.instances.get(entity);
    if (known === undefined) this.instances.set(entity, (known = new Map()));
    if (!known.has(key)) known.set(key, this.define(origin, typeArgs, outer));
    return known.get(key)!;
  }

  private define(origin: Named, typeArgs: RuntimeType[], outer: TypeEnvironment): RuntimeType {
    const { name, pkg } = origin.entity;
    const inner = (): TypeEnvironment => {
      if (typeArgs.length === 0) return outer;
      const own = environmentOf(origin.typeParams, typeArgs);
      return { ...own, args: new Map([...outer.args, ...own.args]), outer: outer.outer };
    };
    const methodInfo = (method: Method): MethodInfo =>
      this.methodInfo(method, () => environmentOf(method.receiverTypeParams, typeArgs));
    return this.table.define({
      name: encodeText(name),
      pkgName: encodeText(pkg?.name ?? ''),
      pkgPath: runtimePath(pkg),
      outerArgs: outer.outer,
      typeArgs,
      underlying: once(() => this.lower(underlying(origin), inner())),
      methods: once(() =>
        methodsOf(origin)
          .filter((method) => method.name !== '_')
          .map(methodInfo),
      ),
    });
  }
}
