/** The state of compiling one JavaScript function. */
import type { Info } from '../../checker/result';
import type { RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import type { Entity } from '../../types/entity';
import { typeOf } from '../../types/resolve';
import type { Type } from '../../types/type';
import type { Build } from '../linking/build';
import type { CodePackage } from '../linking/code-package';
import type { Facts } from './facts';
import type { FunctionState } from './functions';
import type { Jumps, YieldLoop } from '../statements/jumps';
import type { TypeEnvironment } from '../lowering';
import type { CallNode, Line, Unit } from './unit';
import type { Value } from './value';
import type { Binding } from './variables';
import type { Store } from './fields';

/** What a function shares with the function literals inside it. */
export interface Source {
  home: CodePackage;
  environment: TypeEnvironment;
  facts: Facts;
  bindings: Map<Entity, Binding>;
  /** The declared function, after those that it is written into; see inline.ts. Absent in a variable's value. */
  functions?: ast.FuncDecl[];
  /** It is written into a loop of its caller. */
  isInLoop?: boolean;
}

interface Scope {
  declaration: Line & { kind: 'code' };
  names: string[];
}

export class Body {
  /** The offset that new lines are said to come from. */
  at = 0;
  /** Temporaries below this are in use. */
  liveTemporaries = 0;
  liveVariables = 0;
  /** Holds within a run of straight statements; see fields.ts. */
  lastStore: Store | null = null;
  readonly closures = { literal: 0, range: 0 };
  /** Links of a long chain, compiled ahead; see `shortenChain`. */
  readonly compiled = new Map<ast.Expr, Value>();
  readonly build: Build;
  readonly unit: Unit;
  /** These three are absent in a wrapper, which has no statements to compile. */
  source!: Source;
  state!: FunctionState;
  jumps!: Jumps;
  /** Set when this is the body of a loop over a function. */
  yieldLoop: YieldLoop | null = null;
  private readonly scopes: Scope[] = [];

  constructor(build: Build, unit: Unit) {
    this.build = build;
    this.unit = unit;
  }

  get info(): Info {
    return this.source.home.info;
  }

  lower(type: Type): RuntimeType {
    return this.build.types.lower(type, this.source.environment);
  }

  typeOf(expr: ast.Expr): RuntimeType {
    return this.lower(this.info.operands.get(expr)!.type);
  }

  typeOfEntity(entity: Entity): RuntimeType {
    return this.lower(typeOf(entity));
  }

  locatedAt<T>(offset: number, compile: () => T): T {
    const { at } = this;
    this.at = offset;
    const result = compile();
    this.at = at;
    return result;
  }

  emit(text: string): void {
    this.unit.lines.push({ kind: 'code', text, at: this.at });
  }

  emitCall(result: string | null, callee: string, args: string[], target: CallNode): void {
    this.unit.callees.add(target);
    this.unit.lines.push({ kind: 'call', result, callee, args, target, at: this.at });
  }

  emitWait(attempt: string): void {
    this.unit.waits = true;
    this.unit.lines.push({ kind: 'wait', attempt, isPoll: false, at: this.at });
  }

  /** Gives other goroutines a turn now and then. */
  emitPoll(): void {
    this.unit.waits = true;
    this.unit.lines.push({ kind: 'wait', attempt: 'preempt()', isPoll: true, at: this.at });
  }

  /** Gives the name that holds the new closure. */
  emitClosure(unit: Unit): string {
    const result = this.temporary();
    this.unit.mentions.add(unit);
    this.unit.lines.push({ kind: 'closure', result, unit, at: this.at });
    return result;
  }

  /** Compiles something whose statements must be put under a condition. */
  capture<T>(compile: () => T): [T, Line[]] {
    const start = this.unit.lines.length;
    const result = compile();
    return [result, this.unit.lines.splice(start)];
  }

  /** Lasts until the end of the statement. */
  temporary(): string {
    this.unit.temporaries = Math.max(this.unit.temporaries, this.liveTemporaries + 1);
    return `t${this.liveTemporaries++}`;
  }

  hold(code: string): string {
    const name = this.temporary();
    this.emit(`${name}=${code};`);
    return name;
  }

  holdAll(codes: readonly string[]): string[] {
    const names = codes.map(() => this.temporary());
    this.assignAll(names, codes);
    return names;
  }

  /** One after the other. */
  assignAll(targets: readonly string[], codes: readonly string[]): void {
    this.emit(targets.map((target, i) => `${target}=${codes[i]};`).join(''));
  }

  /** Frees the temporaries that `compile` takes. */
  step(compile: () => void): void {
    const { liveTemporaries } = this;
    compile();
    this.liveTemporaries = liveTemporaries;
  }

  newParam(): string {
    const name = this.build.newName('v');
    this.unit.params.push(name);
    return name;
  }

  /** Declared at the top of the innermost scope, so that `goto` can be a jump between blocks. */
  newVariable(): string {
    const name = this.build.newName('v');
    this.scopes.at(-1)!.names.push(name);
    this.unit.variables = Math.max(this.unit.variables, ++this.liveVariables);
    return name;
  }

  newVariables(codes: readonly string[]): string[] {
    const names = codes.map(() => this.newVariable());
    this.assignAll(names, codes);
    return names;
  }

  /** The value of a package's variable is compiled without one. */
  get hasScope(): boolean {
    return this.scopes.length > 0;
  }

  openScope(): void {
    this.lastStore = null;
    const declaration = { kind: 'code' as const, text: '', at: this.at };
    this.unit.lines.push(declaration);
    this.scopes.push({ declaration, names: [] });
  }

  closeScope(): void {
    this.lastStore = null;
    const { declaration, names } = this.scopes.pop()!;
    this.liveVariables -= names.length;
    if (names.length > 0) declaration.text = `let ${names.join()};`;
  }

  /** `head { … }`, with a scope of its own. */
  block(head: string, compile: () => void): void {
    this.emit(`${head}{`);
    this.openScope();
    compile();
    this.closeScope();
    this.emit('}');
  }
}
