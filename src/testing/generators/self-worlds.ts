/** Generates small worlds of types and interfaces for the laws of `self`, and writes them as Go. */
import fc from 'fast-check';

/** How far a world goes: no `self`, `self` as whole results, or `self` anywhere in a signature. */
export type Reach = 'none' | 'results' | 'anywhere';

/** In a signature, `$` stands for the subject: `self`, a receiver's type, or some other type. */
const RESULT_SIGNATURES = ['() $', '(int) $', '() ($, error)', '() (next $, ok bool)', '() ($, $)', '() int'];
const OTHER_SIGNATURES = ['($) bool', '($) $', '(...$)', '() *$', '() []$', '() func($) $', '() Box[$]'];
const METHOD_NAMES = ['A', 'B'];
const CONCRETE_NAMES = ['T0', 'T1', 'T2'];
export const INTERFACE_NAMES = ['I0', 'I1', 'I2'];
export const CONCRETE_TYPES = CONCRETE_NAMES.flatMap((name) => [name, `*${name}`]);

interface MethodModel {
  name: string;
  signature: string;
  subject: string;
}

interface ConcreteModel {
  name: string;
  definition: string;
  methods: (MethodModel & { receiver: string })[];
}

export interface InterfaceModel {
  name: string;
  /** Comes earlier in the world. */
  embeds: string | null;
  methods: MethodModel[];
}

export interface World {
  concretes: ConcreteModel[];
  interfaces: InterfaceModel[];
}

/** Near misses teach most, so `usual` comes seven times in eight. */
function mostly<T>(usual: T, others: T[]): fc.Arbitrary<T> {
  return fc.oneof({ arbitrary: fc.constant(usual), weight: 7 }, fc.constantFrom(...others));
}

/** The signature that each method name usually has, and those it may have instead. */
type Signatures = Map<string, fc.Arbitrary<string>>;

function method(
  name: string,
  signatures: Signatures,
  subject: fc.Arbitrary<string>,
): fc.Arbitrary<MethodModel> {
  return fc.record({ name: fc.constant(name), signature: signatures.get(name)!, subject });
}

function concrete(index: number, signatures: Signatures, embeddable: string[]): fc.Arbitrary<ConcreteModel> {
  const name = CONCRETE_NAMES[index];
  const embedding = [...CONCRETE_TYPES.slice(0, 2 * index), ...embeddable].map(
    (field) => `struct{ ${field} }`,
  );
  const methodOn = (methodName: string): fc.Arbitrary<ConcreteModel['methods'][number]> =>
    fc.constantFrom(name, `*${name}`).chain((receiver) => {
      const subject = mostly(receiver, [...CONCRETE_TYPES, ...embeddable]);
      return method(methodName, signatures, subject).map((model) => ({ ...model, receiver }));
    });
  return fc.record({
    name: fc.constant(name),
    definition: fc.constantFrom('struct{}', 'int', '[]string', ...embedding),
    methods: mostly(METHOD_NAMES, [[], ['A'], ['B']]).chain((names) => fc.tuple(...names.map(methodOn))),
  });
}

function iface(
  index: number,
  signatures: Signatures,
  subject: fc.Arbitrary<string>,
): fc.Arbitrary<InterfaceModel> {
  return fc.record({
    name: fc.constant(INTERFACE_NAMES[index]),
    embeds: fc.constantFrom(null, ...INTERFACE_NAMES.slice(0, index)),
    methods: fc
      .constantFrom(['A'], ['B'], METHOD_NAMES)
      .chain((names) => fc.tuple(...names.map((name) => method(name, signatures, subject)))),
  });
}

/** Own and embedded. */
export function methodsOf(world: World, name: string | null): MethodModel[] {
  const model = world.interfaces.find((candidate) => candidate.name === name);
  return model ? [...model.methods, ...methodsOf(world, model.embeds)] : [];
}

/** Drops each method that would clash with an embedded one; one that merely repeats it stays. */
function withoutClashes(world: World): World {
  const settled: World = { ...world, interfaces: [] };
  for (const model of world.interfaces) {
    const embedded = methodsOf(settled, model.embeds);
    const fits = (own: MethodModel): boolean =>
      embedded.every(
        (other) => other.name !== own.name || methodText(other, 'self') === methodText(own, 'self'),
      );
    settled.interfaces.push({ ...model, methods: model.methods.filter(fits) });
  }
  return settled;
}

/** Its declarations are valid in the least dialect that has that reach. */
export function worlds(reach: Reach): fc.Arbitrary<World> {
  const pool = reach === 'results' ? RESULT_SIGNATURES : [...RESULT_SIGNATURES, ...OTHER_SIGNATURES];
  // With `self` anywhere, an interface may be a constraint only, and so the type of nothing.
  const valueInterfaces = reach === 'anywhere' ? [] : INTERFACE_NAMES;
  const subject = mostly(reach === 'none' ? 'T0' : 'self', [...CONCRETE_TYPES, ...valueInterfaces]);
  return fc.tuple(...METHOD_NAMES.map(() => fc.constantFrom(...pool))).chain((usual) => {
    const signatures = new Map(METHOD_NAMES.map((name, index) => [name, mostly(usual[index], pool)]));
    return fc
      .record({
        concretes: fc.tuple(
          ...CONCRETE_NAMES.map((_, index) => concrete(index, signatures, valueInterfaces)),
        ),
        interfaces: fc.tuple(...INTERFACE_NAMES.map((_, index) => iface(index, signatures, subject))),
      })
      .map(withoutClashes);
  });
}

export function methodText({ name, signature, subject }: MethodModel, self: string): string {
  return name + signature.replaceAll('$', subject === 'self' ? self : subject);
}

function interfaceText({ name, embeds, methods }: InterfaceModel, self: 'self' | 'C'): string {
  const elements = [...(embeds ? [embeds] : []), ...methods.map((model) => methodText(model, self))];
  return `type ${name}${self === 'C' ? '[C self]' : ''} interface{ ${elements.join('; ')} }`;
}

/** One on each line. `self` is spelled bare, or as a `[C self]` parameter. */
export function declarations({ concretes, interfaces }: World, self: 'self' | 'C' = 'self'): string[] {
  return [
    'type Box[E any] struct{ item E }',
    ...concretes.flatMap(({ name, definition, methods }) => [
      `type ${name} ${definition}`,
      ...methods.map((model) => `func (${model.receiver}) ${methodText(model, 'self')} { panic(0) }`),
    ]),
    ...interfaces.map((model) => interfaceText(model, self)),
    ...INTERFACE_NAMES.map((name) => `func need${name}[P ${name}](p P) P { return p }`),
  ];
}

export function assignment(from: string, to: string): string {
  return `var _ ${to} = *new(${from})`;
}

export function satisfaction(type: string, constraint: string): string {
  return `var _ = need${constraint}(*new(${type}))`;
}

/** The methods of an interface as the elements of another, with `self` spelled as given. */
export function spelledOut(world: World, name: string, self: string): string {
  return [...new Set(methodsOf(world, name).map((model) => methodText(model, self)))].join('; ');
}

/** Whether a method of the interface says `self` other than as a whole result. */
export function isConstraintOnly(world: World, name: string): boolean {
  return methodsOf(world, name).some(
    ({ signature, subject }) => subject === 'self' && OTHER_SIGNATURES.includes(signature),
  );
}

/** A type parameter `P` with these elements in its constraint is given for one with those. */
export function passing(id: number, own: string, wanted: string): string {
  return `func want${id}[P interface{ ${wanted} }]() {}; func _[P interface{ ${own} }]() { want${id}[P]() }`;
}

function local(typeParams: string, param: string, value: string): string {
  return `func _${typeParams}(x ${param}) { found := ${value}; _ = found }`;
}

/** Lines that use the world in each way that the rules of `self` speak of. Many are wrong. */
export const USES: string[] = INTERFACE_NAMES.flatMap((name) => [
  ...[...CONCRETE_TYPES, ...INTERFACE_NAMES].flatMap((type) => [
    assignment(type, name),
    satisfaction(type, name),
    local('', name, `x.(${type})`),
  ]),
  ...INTERFACE_NAMES.map((other) => local(`[P ${name}]`, 'P', `need${other}(x)`)),
  ...INTERFACE_NAMES.map((other) => local(`[P interface{ ~int; ${name} }]`, 'P', `need${other}(x)`)),
  ...METHOD_NAMES.flatMap((member) => [
    local('', name, `x.${member}`),
    local('', name, `${name}.${member}`),
    local('', `struct{ ${name} }`, `x.${member}`),
    local(`[P ${name}]`, 'P', `x.${member}`),
  ]),
]);
