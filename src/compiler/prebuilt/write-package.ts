/** Checks all of a package that is given by its source, and writes what read-package.ts reads. */
import { unsafePackage } from '../../checker/universe';
import type * as ast from '../../syntax/tree/ast';
import type { Constant, Real } from '../../types/constants/constant';
import type { Entity, Field, Func, Method, Package, TypeName, Variable } from '../../types/entity';
import { isExported } from '../../types/names';
import { constraintOf, methodsOf, typeOf, unalias, underlying, valueOf } from '../../types/resolve';
import type { Alias, Param, Type, TypeParam } from '../../types/type';
import { fileAt, type CodePackage, type LibraryCode } from '../linking/code-package';
import { BASIC_TYPES, ConstantTag, DIRECTIONS, EntityTag, TypeTag, type PrebuiltPackage } from './format';
import { listOf, numbersText } from './numbers';
import { writeCode } from './write-code';

/** Gives each distinct key the next index. */
class Table<Key> {
  private readonly indices = new Map<Key, number>();
  readonly keys: Key[] = [];

  indexOf(key: Key): number {
    if (!this.indices.has(key)) this.indices.set(key, this.keys.push(key) - 1);
    return this.indices.get(key)!;
  }
}

/** The shortest chain of imports to each package. */
function routesFrom(home: CodePackage): Map<Package, string[]> {
  const routes = new Map<CodePackage, string[]>([[home, []]]);
  for (const [{ onDemand }, route] of routes) {
    for (const next of onDemand!.imports) if (!routes.has(next)) routes.set(next, [...route, next.pkg.path]);
  }
  return new Map(Array.from(routes, ([{ pkg }, route]) => [pkg, route]));
}

export class PackageWriter {
  private readonly home: CodePackage;
  private readonly code: LibraryCode;
  private readonly strings = new Table<string>();
  private readonly packages = new Table<Package>();
  /** What is told apart by its identity is a key itself, and is written last. All else is a key by its text. */
  private readonly types = new Table<string | TypeParam>();
  private readonly entities = new Table<string | Entity>();
  private readonly typeIndices = new Map<Type, number>();

  constructor(home: CodePackage) {
    this.home = home;
    this.code = home.onDemand!;
    this.packages.indexOf(home.pkg);
  }

  string(text: string): number {
    return this.strings.indexOf(text);
  }

  constant(constant: Constant): number[] {
    switch (constant.kind) {
      case 'bool':
        return [constant.value ? ConstantTag.true : ConstantTag.false];
      case 'string':
        return [ConstantTag.string, this.string(constant.value)];
      case 'int':
        return [ConstantTag.int, ...this.integer(constant.value)];
      case 'float':
        return [ConstantTag.float, ...this.real(constant.value)];
      case 'complex':
        return [ConstantTag.complex, ...this.real(constant.re), ...this.real(constant.im)];
    }
  }

  private integer(value: bigint): number[] {
    return value >= 0 && value < Number.MAX_SAFE_INTEGER ? [Number(value) + 1] : [0, this.string(`${value}`)];
  }

  private real(real: Real): number[] {
    return real.form === 'fraction'
      ? [1, ...this.integer(real.numerator), ...this.integer(real.denominator)]
      : [0, ...this.integer(real.mantissa), ...this.integer(BigInt(real.exponent))];
  }

  /** Aliases are seen through, and parameters lose their names. */
  type(type: Type): number {
    const actual = unalias(type);
    if (!this.typeIndices.has(actual)) {
      const key = actual.kind === 'typeParam' ? actual : numbersText(this.typeEntry(actual));
      this.typeIndices.set(actual, this.types.indexOf(key));
    }
    return this.typeIndices.get(actual)!;
  }

  private typeList(types: Type[]): number[] {
    return listOf(types, (type) => this.type(type));
  }

  private params(params: Param[]): number[] {
    return this.typeList(params.map(({ type }) => type));
  }

  /** Only an unexported name belongs to a package. */
  private memberName({ name, pkg }: Field | Method): number[] {
    return [this.string(name), isExported(name) ? 0 : this.packages.indexOf(pkg!)];
  }

  private field(field: Field): number[] {
    return [...this.memberName(field), this.type(field.type), Number(field.embedded), this.string(field.tag)];
  }

  private typeEntry(type: Exclude<Type, Alias>): number[] {
    switch (type.kind) {
      case 'basic':
        return [TypeTag.basic, BASIC_TYPES.indexOf(type)];
      case 'pointer':
      case 'slice':
        return [TypeTag[type.kind], this.type(type.element)];
      case 'array':
        return [TypeTag.array, type.length + 1, this.type(type.element)];
      case 'map':
        return [TypeTag.map, this.type(type.key), this.type(type.element)];
      case 'chan':
        return [TypeTag.chan, DIRECTIONS.indexOf(type.direction), this.type(type.element)];
      case 'struct':
        return [TypeTag.struct, ...listOf(type.fields, (field) => this.field(field))];
      case 'signature': {
        const { typeParams, params, results, variadic } = type;
        const lists = [this.typeList(typeParams), this.params(params), this.params(results)];
        return [TypeTag.signature, ...lists.flat(), Number(variadic)];
      }
      case 'tuple':
        return [TypeTag.tuple, ...this.params(type.elements)];
      case 'union':
        return [TypeTag.union, ...listOf(type.terms, (term) => [Number(term.tilde), this.type(term.type)])];
      case 'interface': {
        const methods = listOf(type.methods, (m) => [...this.memberName(m), this.type(typeOf(m))]);
        const flags = [type.implicit, type.isComparable].map(Number);
        return [TypeTag.interface, ...this.typeList(type.embedded), ...methods, ...flags];
      }
      case 'typeParam':
        return [TypeTag.typeParam, this.string(type.name), type.index, this.type(constraintOf(type))];
      case 'named':
        return type.origin === null
          ? [TypeTag.named, this.entity(type.entity)]
          : [TypeTag.instance, this.type(type.origin), ...this.typeList(type.typeArgs)];
    }
  }

  entity(entity: Entity): number {
    const { name, pkg } = entity;
    const byText = (...numbers: number[]): number => this.entities.indexOf(numbersText(numbers));
    if (entity.kind === 'field') return byText(EntityTag.field, ...this.field(entity));
    if (pkg === null || pkg === unsafePackage) return byText(EntityTag.predeclared, this.string(name));
    if (pkg === this.home.pkg) return this.entities.indexOf(entity);
    return byText(EntityTag.imported, this.packages.indexOf(pkg), this.string(name));
  }

  /** With the version of the language that it follows, and the first error in it. */
  private codeOf(root: ast.Node): number[] {
    const error = this.code.errorIn(root);
    return [
      fileAt(this.home, root.from).languageVersion,
      ...(error === undefined ? [0] : [1, this.string(error)]),
      ...writeCode(root, this.home.info, this),
    ];
  }

  private variableEntry(variable: Variable): number[] {
    const initializer = this.code.initializerOf(variable);
    const type = this.type(typeOf(variable));
    if (initializer === null) return [EntityTag.var, type, 0];
    const { variables, rank, value } = initializer;
    return [
      EntityTag.var,
      type,
      ...listOf(variables, (each) => this.entity(each)),
      rank,
      ...this.codeOf(value),
    ];
  }

  private functionEntry(entity: Func | Method): number[] {
    const signature = this.type(typeOf(entity));
    const code = this.codeOf(this.code.functionOf(entity));
    if (entity.kind === 'func') return [EntityTag.func, signature, ...code];
    const receiver = [Number(entity.pointerReceiver), ...this.typeList(entity.receiverTypeParams)];
    return [EntityTag.method, signature, ...receiver, ...code];
  }

  private typeNameEntry(entity: TypeName): number[] {
    const type = typeOf(entity);
    const typeParams = this.typeList('typeParams' in type ? type.typeParams : []);
    if (type.kind !== 'named') return [EntityTag.alias, this.type(type), ...typeParams];
    const methods = listOf(methodsOf(type), (method) => this.entity(method));
    return [EntityTag.named, this.type(underlying(type)), ...typeParams, Number(entity.local), ...methods];
  }

  private entityEntry(entity: Entity): number[] {
    switch (entity.kind) {
      case 'const': {
        const value = valueOf(entity);
        return [EntityTag.const, this.type(typeOf(entity)), ...(value ? [1, ...this.constant(value)] : [0])];
      }
      case 'var':
        return this.variableEntry(entity);
      case 'func':
      case 'method':
        return this.functionEntry(entity);
      case 'type':
        return this.typeNameEntry(entity);
      default:
        throw new Error(`${entity.name} is a ${entity.kind}, which no package declares`);
    }
  }

  write(needs: string[]): PrebuiltPackage {
    const { home, code } = this;
    const { pkg } = home;
    // Code has the values of constants in place, so only a program asks for one by name.
    const members = pkg.names().filter((name) => isExported(name) || pkg.lookup(name)!.kind !== 'const');
    for (const name of members) this.entity(pkg.lookup(name)!);
    const inits = code.inits().map((init) => this.entity(init));
    const variablesWithEffects = code.variablesWithEffects().map((variable) => this.entity(variable));
    const entities: string[] = [];
    const types: string[] = [];
    // Writing an entry adds to both tables.
    while (entities.length < this.entities.keys.length || types.length < this.types.keys.length) {
      const [entity, type] = [this.entities.keys[entities.length], this.types.keys[types.length]];
      if (typeof entity === 'string') entities.push(entity);
      else if (entity !== undefined) {
        const name = entities.length < members.length ? [] : [this.string(entity.name)];
        const [tag, ...rest] = this.entityEntry(entity);
        entities.push(numbersText([tag, ...name, ...rest]));
      }
      if (type !== undefined) types.push(typeof type === 'string' ? type : numbersText(this.typeEntry(type)));
    }
    const routes = routesFrom(home);
    return {
      name: pkg.name,
      imports: code.imports.map((imported) => imported.pkg.path),
      needs,
      members,
      inits,
      variablesWithEffects,
      packages: this.packages.keys.map((other) => routes.get(other)!),
      strings: this.strings.keys,
      types: types.join(' '),
      entities: entities.join(' '),
    };
  }
}
