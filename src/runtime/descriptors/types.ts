/** Types as a running program sees them: without type parameters or aliases, and one object for each. */
import type { MethodPath } from './method-set';
import type { Operations } from '../values/operations';
import type { GoFunction } from '../values/values';
import type { Storage } from '../memory/elements';
import type { MapClass } from '../values/map-keys';
import type { Layout } from './layout';

export type IntegerKind =
  | 'int'
  | 'int8'
  | 'int16'
  | 'int32'
  | 'int64'
  | 'uint'
  | 'uint8'
  | 'uint16'
  | 'uint32'
  | 'uint64'
  | 'uintptr';

export type BasicKind =
  IntegerKind | 'bool' | 'string' | 'float32' | 'float64' | 'complex64' | 'complex128' | 'unsafe.Pointer';

export interface MemberName {
  name: string;
  /** Empty when the name is exported. */
  pkgPath: string;
}

export interface StructField extends MemberName {
  type: RuntimeType;
  embedded: boolean;
  tag: string;
}

export interface MethodInfo extends MemberName {
  pointerReceiver: boolean;
  /** It has type parameters of its own. It has no signature then, and is in no method set. */
  isGeneric(): boolean;
  /** Without the receiver. In an interface it may mention the table's `self`. */
  signature(): RuntimeType;
}

export type Direction = 'both' | 'send' | 'receive';

export type Shape =
  | { kind: BasicKind }
  | { kind: 'pointer'; element: RuntimeType }
  | { kind: 'slice'; element: RuntimeType }
  | { kind: 'array'; element: RuntimeType; length: number }
  | { kind: 'map'; key: RuntimeType; element: RuntimeType }
  | { kind: 'chan'; element: RuntimeType; direction: Direction }
  | { kind: 'struct'; fields: StructField[] }
  | { kind: 'func'; params: RuntimeType[]; results: RuntimeType[]; variadic: boolean }
  | { kind: 'interface'; methods: MethodInfo[] };

export type Kind = Shape['kind'];
export type ShapeOf<K extends Kind> = Extract<Shape, { kind: K }>;

/** A defined type. Its parts are worked out on demand, since they may mention the type itself. */
export interface Definition {
  name: string;
  pkgName: string;
  pkgPath: string;
  /** Those of the generic function that declares the type. */
  outerArgs: RuntimeType[];
  typeArgs: RuntimeType[];
  underlying(): RuntimeType;
  methods(): MethodInfo[];
}

export class RuntimeType {
  /** The compiled methods that interface calls can reach, by `TypeTable.slotOf`. */
  readonly m: Record<string, GoFunction> = {};
  /** Its `reflect.Kind`, once that has been asked for. */
  knownKindNumber = 0;
  knownLayout: Layout | null = null;
  knownPointer: RuntimeType | null = null;
  knownOperations: Operations | null = null;
  knownStorage: Storage | null = null;
  /** Of the maps with such keys. */
  knownMapClass: MapClass | null = null;
  knownMethods: Map<string, MethodPath> | null = null;
  /** By the id of an interface: the first method that this type lacks for it, or '' for none. */
  readonly lacks: (string | undefined)[] = [];
  readonly table: TypeTable;
  readonly id: number;
  readonly definition: Definition | null;
  private knownKind: Kind | null = null;
  private knownShape: Shape | null;

  constructor(table: TypeTable, shape: Shape | null, definition: Definition | null) {
    this.table = table;
    this.id = table.all.push(this) - 1;
    this.knownShape = shape;
    this.definition = definition;
  }

  get underlying(): RuntimeType {
    return this.definition?.underlying() ?? this;
  }

  get shape(): Shape {
    return (this.knownShape ??= this.underlying.shape);
  }

  get kind(): Kind {
    // Shapes differ too much for the engine to read them quickly.
    return (this.knownKind ??= this.shape.kind);
  }

  /** Of a pointer, slice, array, map or channel. */
  get element(): RuntimeType {
    return (this.shape as ShapeOf<'pointer'>).element;
  }

  /** The shape of a type that is known to be of this kind. */
  as<K extends Kind>(kind: K): ShapeOf<K> {
    const { shape } = this;
    if (this.kind !== kind) throw new Error(`expected a ${kind} type, not a ${shape.kind} type`);
    return shape as ShapeOf<K>;
  }
}

/** Structs and arrays are objects that have to be copied, and that are their own address. */
export function isAggregate({ kind }: RuntimeType): boolean {
  return kind === 'struct' || kind === 'array';
}

/** Equal for two members exactly when they have the same name. */
export function memberKey({ name, pkgPath }: MemberName): string {
  return pkgPath === '' ? name : `${name} ${pkgPath}`;
}

export function idsOf(types: RuntimeType[]): string {
  return types.map(({ id }) => id).join();
}

function shapeKey(shape: Shape): string {
  switch (shape.kind) {
    case 'pointer':
      return `*${shape.element.id}`;
    case 'slice':
      return `[]${shape.element.id}`;
    case 'array':
      return `[${shape.length}]${shape.element.id}`;
    case 'map':
      return `map[${shape.key.id}]${shape.element.id}`;
    case 'chan':
      return `${shape.direction} ${shape.element.id}`;
    case 'func':
      return `(${idsOf(shape.params)}${shape.variadic ? '...' : ''})${idsOf(shape.results)}`;
    case 'struct':
      return JSON.stringify(shape.fields.map((f) => [memberKey(f), f.type.id, f.embedded, f.tag]));
    case 'interface':
      return `{${shape.methods.map((method) => `${memberKey(method)}:${method.signature().id}`).join()}}`;
    default:
      return shape.kind;
  }
}

/** The types of one program. */
export class TypeTable {
  /** By id. */
  readonly all: RuntimeType[] = [];
  private readonly unnamed = new Map<string, RuntimeType>();
  private readonly slots = new Map<string, string>();

  /** Stands for `self` in the methods of every interface. */
  readonly self: RuntimeType = this.define({
    name: 'self',
    pkgName: '',
    pkgPath: '',
    outerArgs: [],
    typeArgs: [],
    underlying: () => this.of({ kind: 'interface', methods: [] }),
    methods: () => [],
  });

  of(shape: Shape): RuntimeType {
    const key = shapeKey(shape);
    let type = this.unnamed.get(key);
    if (type === undefined) this.unnamed.set(key, (type = new RuntimeType(this, shape, null)));
    return type;
  }

  pointerTo(element: RuntimeType): RuntimeType {
    return (element.knownPointer ??= this.of({ kind: 'pointer', element }));
  }

  define(definition: Definition): RuntimeType {
    return new RuntimeType(this, null, definition);
  }

  /** The property under which `m` holds a method. Numbered, so that no name of a program is a property. */
  slotOf(method: MemberName): string {
    const key = memberKey(method);
    let slot = this.slots.get(key);
    if (slot === undefined) this.slots.set(key, (slot = `m${this.slots.size}`));
    return slot;
  }
}
