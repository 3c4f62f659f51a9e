/** The compilation of one program: what is reachable so far, and what is left to compile. */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type { Value as RuntimeValue } from '../../runtime/values/values';
import type { FuncDecl } from '../../syntax/tree/ast';
import type { Package, Variable } from '../../types/entity';
import type { CodePackage } from './code-package';
import { Dispatch } from './dispatch';
import { Lowering } from '../lowering';
import { newUnit, type CallNode, type Unit } from '../functions/unit';

/** A few generic functions that each use the next in two ways would otherwise fill the memory. */
const MAX_INSTANCES = 20_000;
const MAX_TYPES = 200_000;

/** Thrown where the program needs something that Run lacks. */
export class Unsupported {
  readonly message: string;
  /** An offset into the snippet. */
  readonly at: number | null;

  constructor(message: string, at: number | null) {
    this.message = message;
    this.at = at;
  }
}

export interface Global {
  name: string;
  type: RuntimeType;
  /** In the library, where a variable is initialized only if it is mentioned. */
  initializer: Unit | null;
}

export class Build {
  readonly types = new Lowering();
  readonly dispatch: Dispatch = new Dispatch(this);
  readonly packages: Map<Package, CodePackage>;
  /** Closures too. */
  readonly units: Unit[] = [];
  readonly topLevel: Unit[] = [];
  /** By the ids of the type arguments. */
  readonly instances = new Map<FuncDecl, Map<string, Unit>>();
  /** Functions that have no declaration, by what they do. */
  readonly wrappers = new Map<string, Unit>();
  readonly globals = new Map<Variable, Global>();
  readonly libraryInitializers: { home: CodePackage; rank: number; unit: Unit }[] = [];
  readonly deferrals: CallNode[] = [];
  /** Constants of the generated code, by name. */
  readonly definitions = new Map<string, string>();
  readonly constants = new Map<RuntimeValue, number>();
  readonly unsupported: Unsupported[] = [];
  /** Goroutines other than the main one may exist. */
  isConcurrent = false;
  /** Of generic functions and methods. */
  instanceCount = 0;
  inlinedCalls = 0;
  private readonly pending: (() => void)[] = [];
  private names = 0;

  constructor(packages: CodePackage[]) {
    this.packages = new Map(packages.map((home) => [home.pkg, home]));
  }

  /** All names in the generated code are made here, so none comes from the program. */
  newName(prefix: string): string {
    return `${prefix}${this.names++}`;
  }

  newClosure(source: Unit['source']): Unit {
    const unit = newUnit(this.newName('f'), source);
    this.units.push(unit);
    return unit;
  }

  /** `fill` runs later, so that a long chain of calls costs no stack. */
  newFunction(source: Unit['source'], fill: (unit: Unit) => void): Unit {
    const unit = this.newClosure(source);
    this.topLevel.push(unit);
    this.later(() => fill(unit));
    return unit;
  }

  later(work: () => void): void {
    this.pending.push(work);
  }

  finishPending(): void {
    for (let work = this.pending.pop(); work !== undefined; work = this.pending.pop()) {
      if (this.instanceCount > MAX_INSTANCES || this.types.table.all.length > MAX_TYPES) {
        const message = `Run does not support more than ${MAX_INSTANCES} instances of generic functions, or ${MAX_TYPES} types`;
        return void this.unsupported.push(new Unsupported(message, null));
      }
      try {
        work();
      } catch (thrown) {
        if (!(thrown instanceof Unsupported)) throw thrown;
        this.unsupported.push(thrown);
      }
    }
  }

  define(name: string, code: string): string {
    if (!this.definitions.has(name)) this.definitions.set(name, code);
    return name;
  }

  /** A value that is handed to the generated code rather than written in it. */
  constant(value: RuntimeValue): string {
    if (!this.constants.has(value)) this.constants.set(value, this.constants.size);
    const index = this.constants.get(value);
    return this.define(`K${index}`, `constants[${index}]`);
  }

  typeName({ id }: RuntimeType): string {
    return this.define(`T${id}`, `types[${id}]`);
  }

  operation(type: RuntimeType, name: 'zero' | 'copy' | 'assign' | 'equal' | 'Class'): string {
    const { id } = type.underlying;
    return this.define(`${name}_${id}`, `operationsOf(types[${id}]).${name}`);
  }
}
