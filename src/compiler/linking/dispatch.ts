/**
 * What indirect calls may reach. A function value may be any function of its type that is used as a
 * value. An interface call may reach the methods of its name and parameters, on the types that get into
 * an interface, or that reflection can find from those. No other method is compiled for it.
 */
import { dispatchKey } from '../self';
import { selectedSignature } from '../../runtime/self';
import { methodSetOf, type MethodPath } from '../../runtime/descriptors/method-set';
import { memberKey, type MethodInfo, type RuntimeType, type Shape } from '../../runtime/descriptors/types';
import type { Build } from './build';
import { methodFunction } from '../expressions/methods';
import { newCallNode, type CallNode, type Unit } from '../functions/unit';

/** What a program does through reflect that makes more of it reachable. */
export type Reflection = 'pointers' | 'methods';

interface Candidate {
  type: RuntimeType;
  found: MethodPath;
}

function partsOf(shape: Shape): RuntimeType[] {
  if (shape.kind === 'struct') return shape.fields.map((field) => field.type);
  if (shape.kind === 'func') return [...shape.params, ...shape.results];
  if (shape.kind === 'map') return [shape.key, shape.element];
  return 'element' in shape ? [shape.element] : [];
}

function entryOf<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  if (!map.has(key)) map.set(key, create());
  return map.get(key)!;
}

export class Dispatch {
  /** By statement that installs it in its type. */
  readonly installed = new Set<string>();
  /** What `reflect.Value.Call` may reach. */
  readonly anyFunction = newCallNode();
  private readonly bySignature = new Map<RuntimeType, CallNode>();
  /** By name, then by parameters. */
  private readonly byMethod = new Map<string, Map<string, CallNode>>();
  private readonly candidates = new Map<string, Candidate[]>();
  private readonly visible = new Set<RuntimeType>();
  private readonly reflection = new Set<Reflection>();
  /** The type of the function that stands behind all those that `reflect.MakeFunc` makes. */
  private madeFunctions: RuntimeType | null = null;
  private readonly build: Build;

  constructor(build: Build) {
    this.build = build;
  }

  functionsOfType(type: RuntimeType): CallNode {
    return entryOf(this.bySignature, type.underlying, newCallNode);
  }

  methodsLike(method: MethodInfo): CallNode {
    const name = memberKey(method);
    const byParams = entryOf(this.byMethod, name, () => new Map<string, CallNode>());
    return entryOf(byParams, dispatchKey(method), () => {
      this.build.later(() => this.candidates.get(name)?.forEach((candidate) => this.connect(candidate)));
      return newCallNode();
    });
  }

  /** Values of the type may be held by an interface. */
  reveal(type: RuntimeType): void {
    if (this.visible.has(type)) return;
    this.visible.add(type);
    this.build.later(() => {
      for (const part of partsOf(type.shape)) this.reveal(part);
      this.revealPointer(type);
      if (type.kind === 'interface') return;
      for (const found of methodSetOf(type)) {
        entryOf(this.candidates, memberKey(found.method), () => []).push({ type, found });
        this.connect({ type, found });
      }
    });
  }

  allow(use: Reflection): void {
    if (this.reflection.has(use)) return;
    this.reflection.add(use);
    this.build.later(() => {
      for (const type of this.visible) this.revealPointer(type);
      for (const candidate of [...this.candidates.values()].flat()) this.connect(candidate);
    });
  }

  allowMadeFunctions(implementation: RuntimeType): void {
    this.madeFunctions = implementation;
  }

  /** Once all is compiled. */
  finish(): void {
    const made = this.madeFunctions && this.functionsOfType(this.madeFunctions);
    for (const node of this.bySignature.values()) {
      this.anyFunction.callees.add(node);
      if (made !== null && made !== node) node.callees.add(made);
    }
  }

  private revealPointer(type: RuntimeType): void {
    const mayHaveMethods = type.definition !== null || type.kind === 'struct';
    if (mayHaveMethods && this.reflection.has('pointers')) this.reveal(type.table.pointerTo(type));
  }

  private install({ type, found }: Candidate): Unit {
    const unit = methodFunction(this.build, type, found);
    this.installed.add(`types[${type.id}].m.${type.table.slotOf(found.method)}=${unit.name};`);
    return unit;
  }

  private connect(candidate: Candidate): void {
    const { method } = candidate.found;
    this.byMethod.get(memberKey(method))?.get(dispatchKey(method))?.callees.add(this.install(candidate));
    if (this.isReflected(candidate)) this.reflectMethod(candidate);
  }

  private isReflected({ found }: Candidate): boolean {
    return (
      this.reflection.has('methods') &&
      found.method.pkgPath === '' &&
      found.owner.definition?.pkgPath !== 'reflect'
    );
  }

  /** reflect makes function values of a method, with and without its receiver. */
  private reflectMethod(candidate: Candidate): void {
    const unit = this.install(candidate);
    const bound = selectedSignature(candidate.found);
    const shape = bound.as('func');
    const unbound = bound.table.of({ ...shape, params: [candidate.type, ...shape.params] });
    for (const type of [bound, unbound]) this.functionsOfType(type).callees.add(unit);
    this.reveal(bound);
  }
}
