/** A prebuilt package (format.ts). Each type, entity and function is read when it is first asked for. */
import { newInfo } from '../../checker/context';
import type { Info } from '../../checker/result';
import { lookupHere } from '../../checker/scope';
import { universeOf, unsafePackage } from '../../checker/universe';
import type * as ast from '../../syntax/tree/ast';
import { boolConstant, type Constant, type Real } from '../../types/constants/constant';
import { newInterface, newMethod, newNamed, newTypeName, newTypeParam } from '../../types/create';
import type { Entity, Field, Func, Method, Package, TypeName, Variable } from '../../types/entity';
import { typeOf } from '../../types/resolve';
import { instantiate } from '../../types/substitute';
import type { Named, Param, Signature, Type, TypeParam, Underlying } from '../../types/type';
import type { CodePackage, LibraryCode, LibraryInitializer } from '../linking/code-package';
import { BASIC_TYPES, ConstantTag, DIRECTIONS, EntityTag, TypeTag, type PrebuiltPackage } from './format';
import { Numbers } from './numbers';
import { CodeReader } from './read-code';

export class PackageReader implements LibraryCode {
  readonly pkg: Package;
  readonly info: Info = newInfo();
  /** One for each piece of code that has been read. */
  readonly files: ast.SourceFile[] = [];
  readonly imports: CodePackage[];
  private readonly data: PrebuiltPackage;
  private typeEntries: string[] | undefined;
  private entityEntries: string[] | undefined;
  private readonly knownTypes = new Map<number, Type>();
  private readonly knownEntities = new Map<number, Entity>();
  /** Of a function or variable: the rest of its entry, and then what that held. */
  private readonly unread = new Map<Entity, Numbers>();
  private readonly functions = new Map<Entity, ast.FuncDecl>();
  private readonly initializers = new Map<Entity, LibraryInitializer | null>();
  private readonly errors = new Map<ast.Span, string>();

  constructor(path: string, data: PrebuiltPackage, imports: CodePackage[]) {
    this.data = data;
    this.imports = imports;
    const lookup = (name: string): Entity | undefined => {
      const index = data.members.indexOf(name);
      return index < 0 ? undefined : this.entityAt(index);
    };
    this.pkg = { path, name: data.name, lookup, names: () => data.members, missing: false };
  }

  functionOf(entity: Func | Method): ast.FuncDecl {
    if (!this.functions.has(entity))
      this.functions.set(entity, this.code(this.unread.get(entity)!) as ast.FuncDecl);
    return this.functions.get(entity)!;
  }

  initializerOf(variable: Variable): LibraryInitializer | null {
    if (!this.initializers.has(variable)) {
      const from = this.unread.get(variable)!;
      const variables = from.list(() => this.entityAt(from.next()) as Variable);
      const initializer =
        variables.length === 0 ? null : { variables, rank: from.next(), value: this.code(from) as ast.Expr };
      this.initializers.set(variable, initializer);
    }
    return this.initializers.get(variable)!;
  }

  inits(): Func[] {
    return this.data.inits.map((index) => this.entityAt(index) as Func);
  }

  variablesWithEffects(): Variable[] {
    return this.data.variablesWithEffects.map((index) => this.entityAt(index) as Variable);
  }

  errorIn(root: ast.Span): string | undefined {
    return this.errors.get(root);
  }

  private code(from: Numbers): ast.Node {
    const languageVersion = from.next();
    const error = from.flag() ? this.string(from) : undefined;
    const root = new CodeReader(from, this, (this.files.at(-1)?.to ?? 0) + 1).node(null)!;
    if (error !== undefined) this.errors.set(root, error);
    this.files.push({
      kind: 'SourceFile',
      from: root.from,
      to: root.to,
      path: '',
      packageName: null,
      languageVersion,
      versionSource: 'default',
      decls: [],
    });
    return root;
  }

  string(from: Numbers): string {
    return this.data.strings[from.next()];
  }

  constant(from: Numbers): Constant {
    const tag = from.next();
    if (tag === ConstantTag.int) return { kind: 'int', value: this.integer(from) };
    if (tag === ConstantTag.string) return { kind: 'string', value: this.string(from) };
    if (tag === ConstantTag.float) return { kind: 'float', value: this.real(from) };
    if (tag === ConstantTag.complex) return { kind: 'complex', re: this.real(from), im: this.real(from) };
    return boolConstant(tag === ConstantTag.true);
  }

  private integer(from: Numbers): bigint {
    const successor = from.next();
    return BigInt(successor === 0 ? this.string(from) : successor - 1);
  }

  private real(from: Numbers): Real {
    return from.flag()
      ? { form: 'fraction', numerator: this.integer(from), denominator: this.integer(from) }
      : { form: 'binary', mantissa: this.integer(from), exponent: Number(this.integer(from)) };
  }

  private package(from: Numbers): Package {
    let { pkg, imports } = this as Pick<PackageReader, 'pkg' | 'imports'>;
    for (const path of this.data.packages[from.next()]) {
      const next = imports.find((imported) => imported.pkg.path === path)!;
      [pkg, imports] = [next.pkg, next.onDemand!.imports];
    }
    return pkg;
  }

  type(from: Numbers): Type {
    return this.typeAt(from.next());
  }

  types(from: Numbers): Type[] {
    return from.list(() => this.type(from));
  }

  private typeAt(index: number): Type {
    let type = this.knownTypes.get(index);
    if (type === undefined) {
      this.typeEntries ??= this.data.types.split(' ');
      this.knownTypes.set(index, (type = this.readType(new Numbers(this.typeEntries[index]))));
    }
    return type;
  }

  /** For where a type may lead back to what is being read. */
  private laterType<T extends Type>(from: Numbers): () => T {
    const index = from.next();
    return () => this.typeAt(index) as T;
  }

  private params(from: Numbers): Param[] {
    return from.list(() => ({ name: '', type: this.type(from) }));
  }

  private field(from: Numbers): Field {
    const [name, pkg, type] = [this.string(from), this.package(from), this.type(from)];
    return {
      kind: 'field',
      name,
      pkg,
      place: null,
      type,
      embedded: from.flag(),
      tag: this.string(from),
      origin: null,
    };
  }

  private readType(from: Numbers): Type {
    switch (from.next()) {
      case TypeTag.basic:
        return BASIC_TYPES[from.next()];
      case TypeTag.pointer:
        return { kind: 'pointer', element: this.type(from) };
      case TypeTag.slice:
        return { kind: 'slice', element: this.type(from) };
      case TypeTag.array:
        return { kind: 'array', length: from.next() - 1, element: this.type(from) };
      case TypeTag.map:
        return { kind: 'map', key: this.type(from), element: this.type(from) };
      case TypeTag.chan:
        return { kind: 'chan', direction: DIRECTIONS[from.next()], element: this.type(from) };
      case TypeTag.struct:
        return { kind: 'struct', fields: from.list(() => this.field(from)), damaged: false };
      case TypeTag.signature:
        return {
          kind: 'signature',
          typeParams: this.types(from) as TypeParam[],
          params: this.params(from),
          results: this.params(from),
          variadic: from.flag(),
        };
      case TypeTag.tuple:
        return { kind: 'tuple', elements: this.params(from) };
      case TypeTag.union:
        return { kind: 'union', terms: from.list(() => ({ tilde: from.flag(), type: this.type(from) })) };
      case TypeTag.interface: {
        const type = newInterface(this.types(from));
        type.methods = from.list(() =>
          newMethod(
            { name: this.string(from), pkg: this.package(from), place: null },
            this.type(from) as Signature,
          ),
        );
        type.implicit = from.flag();
        type.isComparable = from.flag();
        return type;
      }
      case TypeTag.typeParam: {
        const entity = newTypeName(this.string(from), this.pkg, null, true);
        const param = newTypeParam(entity.name, entity, from.next());
        param.resolve = this.laterType(from);
        return (entity.knownType = param);
      }
      case TypeTag.named:
        return typeOf(this.entityAt(from.next()));
      default:
        return instantiate(this.type(from) as Named, this.types(from));
    }
  }

  entityAt(index: number): Entity {
    let entity = this.knownEntities.get(index);
    if (entity === undefined) {
      this.entityEntries ??= this.data.entities.split(' ');
      this.knownEntities.set(
        index,
        (entity = this.readEntity(new Numbers(this.entityEntries[index]), index)),
      );
    }
    return entity;
  }

  private readEntity(from: Numbers, index: number): Entity {
    const tag = from.next();
    if (tag === EntityTag.imported) return this.package(from).lookup(this.string(from))!;
    if (tag === EntityTag.field) return this.field(from);
    const name = this.data.members[index] ?? this.string(from);
    if (tag === EntityTag.predeclared)
      return lookupHere(universeOf('go'), name) ?? unsafePackage.lookup(name)!;
    if (tag === EntityTag.named) return this.definedType(from, name);
    if (tag === EntityTag.alias) return this.alias(from, name);
    const { pkg } = this;
    const resolve = this.laterType<Signature>(from);
    if (tag === EntityTag.const) {
      const knownValue = from.flag() ? this.constant(from) : null;
      return { kind: 'const', name, pkg, place: null, knownType: null, resolve, knownValue };
    }
    let entity: Entity;
    if (tag === EntityTag.var)
      entity = { kind: 'var', name, pkg, place: null, knownType: null, resolve, role: 'package' };
    else if (tag === EntityTag.func)
      entity = { kind: 'func', name, pkg, place: null, knownType: null, resolve };
    else {
      entity = newMethod({ name, pkg, place: null }, null);
      entity.resolve = resolve;
      entity.pointerReceiver = from.flag();
      entity.receiverTypeParams = this.types(from) as TypeParam[];
    }
    this.unread.set(entity, from);
    return entity;
  }

  private definedType(from: Numbers, name: string): TypeName {
    const resolve = this.laterType<Underlying>(from);
    const typeParams = this.types(from) as TypeParam[];
    const named = newNamed(newTypeName(name, this.pkg, null, from.flag()));
    named.entity.knownType = named;
    named.typeParams = typeParams;
    named.resolve = resolve;
    named.resolveMethods = () =>
      from.list(() => {
        const method = this.entityAt(from.next()) as Method;
        method.owner = named;
        return method;
      });
    return named.entity;
  }

  private alias(from: Numbers, name: string): TypeName {
    const entity = newTypeName(name, this.pkg, null, false);
    const target = this.type(from);
    const typeParams = this.types(from) as TypeParam[];
    entity.knownType = {
      kind: 'alias',
      entity,
      origin: null,
      typeParams,
      typeArgs: [],
      selfParamName: null,
      target,
      instances: null,
    };
    return entity;
  }
}
