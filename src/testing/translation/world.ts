/**
 * The declarations of a random program: interfaces that say `self`, and types that implement them or
 * only seem to. Names are written as `api.Cloner`, whichever package they end up in.
 */
import type { Dice } from './dice';

export interface MethodShape {
  name: string;
  /** With `$` for `self`. */
  signature: string;
  args: string;
  /** The body of an implementation, given an expression for a new value of its result type. */
  body(next: (by: string) => string): string;
  results: number;
  /** The type for `E` in the signature, which an interface may take as a type parameter. */
  element?: string;
  /** Makes its interface a constraint only. */
  isExtended?: boolean;
}

const method = (
  name: string,
  signature: string,
  args: string,
  body: MethodShape['body'],
  results = 1,
): MethodShape => ({ name, signature, args, body, results });

const METHODS: MethodShape[] = [
  method('Clone', '() $', '', (next) => `return ${next('1')}`),
  method('Clone', '() $', '', (next) => `return ${next('1')}`),
  method('UTC', '() $', '', (next) => `return ${next('3')}`),
  method('dup', '() $', '', (next) => `return ${next('2')}`),
  method(
    'With',
    '(key string, more ...int) $',
    '"k", 1, 2',
    (next) => `return ${next('len(key) + len(more)')}`,
  ),
  method(
    'Step',
    '(by int, why error) (next $, err error)',
    '3, nil',
    (next) => `return ${next('by')}, why`,
    2,
  ),
  method('split', '() (left, right $)', '', (next) => `return ${next('4')}, ${next('5')}`, 2),
  {
    ...method('Round', '(m E) $', 'time.Hour', (next) => `return ${next('int(m.Hours())')}`),
    element: 'time.Duration',
  },
  {
    ...method('Fill', '(items []E) $', 'nil', (next) => `return ${next('len(items) + 6')}`),
    element: 'float64',
  },
];

const EXTENDED: MethodShape[] = [
  method('Equal', '(other $) bool', '@', () => 'return true'),
  method('Kids', '() []$', '', (next) => `return []$ {${next('7')}}`),
  method('Each', '(visit func($)) int', 'nil', () => 'return 8'),
  method('Weights', '() map[$]int', '', (next) => `return map[$]int{${next('1')}: 9}`),
  method('Wrap', '() util.Cell[$]', '', (next) => `return util.Cell[$]{V: ${next('3')}}`),
].map((shape) => ({ ...shape, isExtended: true }));

/** `time.Time` has the method. */
function isOfTime({ name }: MethodShape): boolean {
  return name === 'Round' || name === 'UTC';
}

export interface SelfInterface {
  /** As a type: `api.Filler[float64]`. */
  type: string;
  /** As the name of an embedded field. */
  name: string;
  methods: MethodShape[];
  isForValues: boolean;
}

export interface Value {
  type: string;
  expr: string;
  /** It is meant to implement the interfaces. */
  fits: boolean;
}

export interface World {
  methods: MethodShape[];
  interfaces: SelfInterface[];
  values: Value[];
  api: string[];
  impl: string[];
}

/** The method as an interface lists it. */
export function specOf(
  { name, signature, element = 'E' }: MethodShape,
  self: string,
  isGeneric: boolean = false,
): string {
  return name + signature.replaceAll('$', self).replace(/\bE\b/, isGeneric ? 'E' : element);
}

function declareInterface(
  dice: Dice,
  world: World,
  name: string,
  own: MethodShape[],
  embedded: SelfInterface[],
): void {
  const methods = [...new Set([...own, ...embedded.flatMap((inner) => inner.methods)])];
  const isGeneric = embedded.length === 0 && own[0].element !== undefined && dice.chance(0.6);
  const self = own.length > 0 && dice.chance(0.2) ? 'C' : 'self';
  const params = [...(self === 'C' ? ['C self'] : []), ...(isGeneric ? ['E any'] : [])];
  const elements = [
    ...(own.some((shape) => shape.name === 'Weights') ? ['comparable'] : []),
    ...embedded.map(({ type }) => type),
    ...own.map((shape) => specOf(shape, self, isGeneric)),
    ...(dice.chance(0.3) && !own.some(isOfTime) ? ['Tag() string'] : []),
  ];
  const body = dice.chance(0.3)
    ? `{ ${elements.join('; ')} }`
    : `{\n${elements.map((e) => `// ${name} has this.\n${e}\n`).join('')}}`;
  const alias = params.length === 0 && dice.chance(0.08) ? '= ' : '';
  world.api.push(
    `type ${name}${params.length > 0 ? `[${params.join(', ')}]` : ''} ${alias}interface ${body}`,
  );
  const isForValues = !methods.some((shape) => shape.isExtended) && dice.chance(0.7);
  world.interfaces.push({
    type: `api.${name}${isGeneric ? `[${own[0].element}]` : ''}`,
    name,
    methods,
    isForValues,
  });
}

function declareInterfaces(dice: Dice, world: World): void {
  world.methods.forEach((shape, i) =>
    declareInterface(dice, world, ['Cloner', 'Builder', 'Stepper'][i], [shape], []),
  );
  const first = dice.pick(world.interfaces);
  if (dice.chance(0.5)) {
    const repeated = dice.chance(0.3) ? first.methods : [];
    declareInterface(dice, world, 'Shape', repeated, [
      first,
      ...dice.some(world.interfaces, 0.5).filter((i) => i !== first),
    ]);
  }
  if (dice.chance(0.3)) declareInterface(dice, world, 'Copier', first.methods, []);
  if (dice.chance(0.2)) {
    world.api.push(`type Renamed ${dice.chance(0.5) ? '= ' : ''}${first.type}`);
    world.interfaces.push({ ...first, type: 'api.Renamed', name: 'Renamed' });
  }
}

function methodsFor(
  shapes: MethodShape[],
  receiver: string,
  result: string,
  next: (by: string) => string,
): string {
  const text = shapes.map(
    (shape) => `func (${receiver}) ${specOf(shape, result)} { ${shape.body(next).replaceAll('$', result)} }`,
  );
  return text.join('\n');
}

function declareTypes(dice: Dice, { methods, impl, values }: World): void {
  const value = (type: string, expr: string, fits: boolean = false): number =>
    values.push({ type, expr, fits });
  function own(
    name: string,
    under: string,
    receiver: string,
    result: string,
    next: (by: string) => string,
  ): void {
    const n = under === 'int' ? 'int(v)' : 'v.N';
    const tag = `func (v ${receiver}) Tag() string { return fmt.Sprint("#", ${n}) }`;
    impl.push(`type ${name} ${under}`, `${methodsFor(methods, `v ${receiver}`, result, next)}\n${tag}`);
  }
  const struct = 'struct{ N int }';
  const [hasVal, hasPtr] = dice.pick([
    [true, false],
    [false, true],
    [true, true],
  ]);
  if (hasVal) {
    own('Val', struct, 'Val', 'Val', (by) => `Val{v.N + ${by}}`);
    value('impl.Val', 'impl.Val{N: 10}', true);
    if (dice.chance(0.5)) value('*impl.Val', dice.chance(0.8) ? '&impl.Val{N: 11}' : '(*impl.Val)(nil)');
  }
  if (hasPtr) {
    own('Ptr', struct, '*Ptr', '*Ptr', (by) => `&Ptr{v.N + ${by}}`);
    value('*impl.Ptr', '&impl.Ptr{N: 20}', true);
    if (dice.chance(0.3)) value('impl.Ptr', 'impl.Ptr{N: 21}');
  }
  const [inner, innerValue] = hasVal ? ['Val', 'Val: impl.Val{N: 30}'] : ['*Ptr', 'Ptr: &impl.Ptr{N: 30}'];
  if (dice.chance(0.3)) {
    own('Num', 'int', 'Num', 'Num', (by) => `v + Num(${by})`);
    value('impl.Num', 'impl.Num(40)', true);
  }
  if (dice.chance(0.25)) {
    const star = dice.pick(['', '*']);
    own(
      'Box[X comparable]',
      'struct{ N int; Item X }',
      `${star}Box[Y]`,
      `${star}Box[Y]`,
      (by) => `${star && '&'}Box[Y]{N: v.N + ${by}}`,
    );
    value(`${star}impl.Box[string]`, `${star && '&'}impl.Box[string]{N: 50}`, true);
  }
  if (dice.chance(0.1)) {
    own('Mixed', struct, 'Mixed', '*Mixed', (by) => `&Mixed{v.N + ${by}}`);
    value('*impl.Mixed', '&impl.Mixed{N: 55}', true);
    value('impl.Mixed', 'impl.Mixed{N: 56}');
  }
  if (dice.chance(0.3)) {
    own('Human', struct, 'Human', inner, (by) => `${inner.replace('*', '&')}{v.N + ${by}}`);
    value('impl.Human', 'impl.Human{N: 60}');
  }
  if (dice.chance(0.35)) {
    const overridden = dice.some(methods, 0.4);
    impl.push(
      `type Derived struct{ ${inner} }`,
      methodsFor(overridden, 'd Derived', 'Derived', () => 'd'),
    );
    value('impl.Derived', `impl.Derived{${innerValue}}`, overridden.length > 0);
  }
  if (dice.chance(0.12)) {
    const type = `struct{ ${inner.replace(/\w/, 'impl.$&')} }`;
    value(type, `${type}{${innerValue}}`);
  }
  if (dice.chance(0.3) && !methods.some(({ name }) => name === 'Weights')) {
    own('Base[T any]', struct, 'Base[T]', 'T', () => '*new(T)');
    impl.push('type Leaf struct{ Base[Leaf] }');
    value('impl.Leaf', 'impl.Leaf{}', true);
  }
  if (methods.some(isOfTime) && dice.chance(0.8)) {
    value('time.Time', 'time.Unix(5000, 0).UTC()', true);
    if (dice.chance(0.5)) value('time.Duration', '100 * time.Minute', true);
  }
}

export function makeWorld(dice: Dice, isExtended: boolean): World {
  const chosen = Array.from({ length: dice.pick([1, 1, 2, 2, 3]) }, (_, i) =>
    dice.pick(isExtended && (i === 0 || dice.chance(0.3)) ? EXTENDED : METHODS),
  );
  const methods = chosen.filter((shape, i) => chosen.findIndex(({ name }) => name === shape.name) === i);
  const world: World = { methods, interfaces: [], values: [], api: [], impl: [] };
  declareInterfaces(dice, world);
  declareTypes(dice, world);
  return world;
}
