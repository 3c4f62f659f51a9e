/** The things that a random program does with its interfaces. Some turn out invalid, and are dropped. */
import type { Dice } from './dice';
import { type MethodShape, type SelfInterface, specOf, type World } from './world';

export interface Scene {
  dice: Dice;
  world: World;
  /** Ends each name that the use declares at the top level. */
  id: number;
  subject: SelfInterface;
  method: MethodShape;
  /** A value that is meant to implement the subject, and its type. */
  value: string;
  type: string;
}

export interface Use {
  /** The body of a function that is given `values []any`. */
  body: string;
  declarations?: string;
}

/** Calls the method in one of the ways that Go has, and shows the results. */
function call({ dice, method }: Scene, receiver: string, type: string | null = null): string {
  const { name, results } = method;
  const args = method.args.replace('@', receiver);
  const plain = `${receiver}.${name}(${args})`;
  const ways = [
    `util.Show(${plain})`,
    `util.Show(${plain})`,
    `{ bound := ${receiver}.${name}; util.Show(bound(${args})) }`,
    `${plain}\ndefer ${plain}`,
    `util.Show((${receiver}.${name})(${args}))`,
  ];
  if (type !== null)
    ways.push(`util.Show((${type}).${name}(${[receiver, args].filter(Boolean).join(', ')}))`);
  if (name === 'Step')
    ways.push(`util.Show(${receiver}.Step(func() (int, error) { return 2, fmt.Errorf("why") }()))`);
  if (name === 'With') ways.push(`util.Show(${receiver}.With("spread", []int{1, 2, 3}...))`);
  if (method.isExtended) return dice.pick(ways);
  if (results === 1) ways.push(`util.Show(${plain}. // again\n${name}(${args}))`);
  if (type !== null)
    ways.push(
      `{ var kept ${type}; kept${results > 1 ? ', _' : ''} = ${plain}; util.Show(kept, &kept != nil) }`,
    );
  return dice.pick(ways);
}

/** For a function in which the element type is the parameter `E`, and `e` a value of it. */
function withElement(scene: Scene): Scene {
  const { method } = scene;
  return { ...scene, method: { ...method, args: method.signature.includes('(m E)') ? 'e' : method.args } };
}

function literalOf({ subject }: Scene, self: string = 'self'): string {
  return `interface{ ${subject.methods.map((shape) => specOf(shape, self)).join('; ')} }`;
}

function forEachValue(body: string): string {
  return `for _, x := range values {\n${body}\n}`;
}

function asserting(scene: Scene, type: string): string {
  return forEachValue(`c, ok := x.(${type})\nutil.Show(x, ok)\nif ok {\n${call(scene, 'c', type)}\n}`);
}

function typeSwitch(scene: Scene): Use {
  const { dice, world, subject } = scene;
  const others = world.interfaces.filter(
    (other) => other.isForValues && other.name !== 'Renamed' && subject.name !== 'Renamed',
  );
  const clauses = [
    ...dice.some(['case nil:\nutil.Show("nil", v)', `case ${scene.type}: util.Show("exact", v)`], 0.3),
    ...dice
      .some(others, 0.4)
      .flatMap(({ type }) =>
        type === subject.type ? [] : `case int, ${type}: // several\nutil.Show("other", v)`,
      )
      .slice(0, 1),
    `case ${subject.type}:\nif len(values) == 3 { break }\n${call(scene, 'v', subject.type)}`,
    ...dice.some(
      ['case string:\ncontinue', 'case fmt.Stringer:\nv = nil', 'default:\nutil.Show("none")'],
      0.5,
    ),
  ];
  const header = dice.pick(['v := x.(type)', 'y := x; v := y.(type)', 'v := any(x).(type)']);
  return { body: forEachValue(`switch ${header} {\n${clauses.join('\n')}\n}`) };
}

function holder(scene: Scene): Use {
  const { dice, id, subject, value, method } = scene;
  const isLocal = dice.chance(0.3);
  const declaration = `type Holder${id} struct{ ${subject.type} }\ntype Outer${id} struct{ *Holder${id}; N int }`;
  const plain = `interface{ ${specOf(method, subject.type)} }`;
  const steps = [
    call(scene, 'h', isLocal ? null : `Holder${id}`),
    call(scene, 'o'),
    `_, isSelf := any(${dice.pick(['h', 'o', '&h'])}).(${subject.type})\nutil.Show(isSelf)`,
    `var p ${plain} = o\n${call(scene, 'p')}`,
    `_, isPlain := any(h).(${plain})\nutil.Show(isPlain)`,
  ];
  const body = `h := Holder${id}{${value}}\no := Outer${id}{&h, 1}\n_ = o\n${[dice.pick(steps), ...dice.some(steps, 0.3)].map((step) => `{\n${step}\n}`).join('\n')}`;
  return isLocal ? { body: `${declaration}\n${body}` } : { body, declarations: declaration };
}

function localType(scene: Scene): Use {
  const { dice, world, subject } = scene;
  const bases = world.values.filter(({ type }) => /^\*?impl\.(Val|Ptr|Leaf)$/.test(type));
  const { type, expr } = dice.chance(0.5) ? bases.at(-1)! : dice.pick(bases);
  const declaration = type === 'impl.Leaf' ? 'struct{ impl.Base[local] }' : `struct{ ${type} }`;
  const made = type === 'impl.Leaf' ? 'local{}' : `local{${expr}}`;
  const box = world.values.some((value) => value.type.includes('Box'))
    ? ', impl.Box[local]{}, &impl.Box[local]{}'
    : '';
  return {
    body: `type local ${declaration}\nvalues = []any{${made}, &${made}${box}}\n${asserting(scene, subject.type)}`,
  };
}

export const VALUE_USES: Record<string, (scene: Scene) => Use> = {
  variable: (s) => ({ body: `var c ${s.subject.type} = ${s.value}\n${call(s, 'c', s.subject.type)}` }),
  'local type that implements': (s) => ({
    body: `type local struct{ impl.Base[local] }\nvar c ${s.subject.type} = local{}\n${call(s, 'c', s.subject.type)}`,
  }),
  containers: (s) => ({
    body: `all := []${s.subject.type}{${s.value}}\nall = append(all, ${s.value})\nfor _, c := range all {\n${call(s, 'c')}\n}\nfmt.Printf("%T\\n", len(all))`,
  }),
  assertion: (s) => ({ body: asserting(s, s.subject.type) }),
  'panicking assertion': (s) => ({
    body: forEachValue(`util.Try(func() {\nc := x.(${s.subject.type})\n${call(s, 'c')}\n})`),
  }),
  'assertion to a literal': (s) => ({ body: asserting(s, literalOf(s)) }),
  'local interface': (s) => ({ body: `type near ${literalOf(s)}\n${asserting(s, 'near')}` }),
  'type switch': typeSwitch,
  'between interfaces'(s) {
    const other = s.dice.pick(s.world.interfaces.filter(({ isForValues }) => isForValues)).type;
    const step = s.dice.pick([
      `var d ${other} = c\nutil.Show(d, d == c)`,
      `d, ok := c.(${other})\nutil.Show(d, ok)`,
    ]);
    return {
      body: `var c ${s.subject.type} = ${s.value}\n${step}\n_, back := c.(${s.type})\nutil.Show(back)`,
    };
  },
  identity: (s) => ({
    body: `first := ${s.value}\nvar a, b ${s.subject.type} = first, first
seen := map[${s.subject.type}]int{a: 1}\nseen[first]++
c${s.method.results > 1 ? ', _' : ''} := a.${s.method.name}(${s.method.args})\nseen[c]++
util.Show(a == b, a == first, any(a) == any(first), c == a, len(seen), seen[b])`,
  }),
  'nil interface': (s) => ({
    body: `var c ${s.subject.type}\nutil.Show(c == nil)\n${call(s, 'c', s.subject.type)}`,
  }),
  'struct that embeds the interface': holder,
  'local type': localType,
  'assertion to a type parameter': (s) => ({
    body: forEachValue(`util.Show(${s.dice.pick(['util.Is', `fits${s.id}`])}[${s.subject.type}](x))`),
    declarations: `func fits${s.id}[T any](x any) bool {\nswitch x.(type) {\ncase T:\nreturn true\n}\nreturn false\n}`,
  }),
  'interface as a type argument': (s) => ({
    body: `var c ${s.subject.type} = ${s.value}\nuse${s.id}(util.Cell[${s.subject.type}]{V: c}.V)`,
    declarations: `func use${s.id}[T ${s.dice.pick([s.subject.type, literalOf(s), s.dice.pick(s.world.interfaces).type])}](x T) {\n${call(s, 'x', 'T')}\n}`,
  }),
  'constraint to value': (s) => ({
    body: `c := erase${s.id}(${s.value})\n${call(s, 'c')}`,
    declarations: `func erase${s.id}[T ${s.dice.pick([literalOf(s), `interface{ comparable; ${s.subject.type} }`])}](x T) ${s.subject.type} { return x }`,
  }),
  'concrete parameter to value': (s) => ({
    body: `c := erase${s.id}(${s.value})\n${call(s, 'c')}`,
    declarations: `func erase${s.id}[T interface{ ${s.type}; ${literalOf(s, 'T')} }](x T) ${s.subject.type} { return x }`,
  }),
  'inference through a value': (s) => ({
    body: `util.Show(zero${s.id}(${s.value}, 1))`,
    declarations: `func zero${s.id}[E any](c ${s.subject.type.replace(/\[.*/, '[E]')}, e E) E {\n${call(withElement(s), 'c')}\nreturn e\n}`,
  }),
  'package variable': (s) => ({
    body: `util.Show(kept${s.id})`,
    declarations: `var kept${s.id}${s.method.results > 1 ? ', _' : ''} = start${s.id}.${s.method.name}(${s.method.args})\nvar start${s.id} ${s.subject.type} = ${s.value}`,
  }),
};

function constrained(s: Scene, constraint: string): Use {
  return {
    body: `use${s.id}(${s.value})`,
    declarations: `func use${s.id}[T ${constraint}](x T) {\n${call(s, 'x', 'T')}\n}`,
  };
}

export const CONSTRAINT_USES: Record<string, (scene: Scene) => Use> = {
  constraint: (s) => constrained(s, s.subject.type),
  'literal constraint': (s) => constrained(s, literalOf(s).replace('{', '{ comparable;')),
  'constraint with terms': (s) => constrained(s, `interface{ ${s.type} | ~string; ${s.subject.type} }`),
  'written self argument': (s) =>
    constrained(
      s,
      s.subject.type.includes('[') ? s.subject.type.replace('[', '[T, ') : `${s.subject.type}[T]`,
    ),
  'shared constraint': (s) => ({
    body: `use${s.id}[${s.type}](${s.value}, ${s.dice.pick(s.world.values.filter(({ fits }) => fits)).expr})`,
    declarations: `func use${s.id}[${s.dice.pick(['_', 'S'])}, T, U ${s.dice.pick([s.subject.type, literalOf(s)])}](x T, y U) {\n${call(s, 'x', 'T')}\n${call(s, 'y', 'U')}\n}`,
  }),
  'generic type': (s) => ({
    body: `Keep${s.id}[${s.type}]{${s.value}}.Use()`,
    declarations: `type Keep${s.id}[T ${s.subject.type}] struct{ x T }\nfunc (k Keep${s.id}[K]) Use() {\n${call(s, 'k.x', 'K')}\n}`,
  }),
  'generic method': (s) => ({
    body: `Tool${s.id}[int]{}.Use(${s.value})`,
    declarations: `type Tool${s.id}[A any] struct{}\nfunc (Tool${s.id}[A]) Use[T ${s.subject.type}](x T) {\n${call(s, 'x', 'T')}\n}`,
  }),
  'parameter passed on': (s) => ({
    body: `outer${s.id}(${s.value})`,
    declarations: `func outer${s.id}[U ${literalOf(s)}](u U) { use${s.id}(u) }\n${constrained(s, s.subject.type).declarations}`,
  }),
  'concrete parameter passed on'(s) {
    const [from, to] = s.dice.pick([
      [s.subject.type, literalOf(s, 'T')],
      [literalOf(s, 'U'), s.subject.type],
    ]);
    return {
      body: `outer${s.id}(${s.value})`,
      declarations: `func outer${s.id}[U interface{ ${s.type}; ${from} }](u U) { use${s.id}(u) }\n${constrained(s, to).declarations}`,
    };
  },
  'inference through a constraint': (s) => ({
    body: `util.Show(zero${s.id}(${s.value}), zero${s.id}[${s.type}](${s.value}))`,
    declarations: `func zero${s.id}[T ${s.subject.type.replace(/\[.*/, '[E]')}, E any](x T) (e E) {\n${call(withElement(s), 'x', 'T')}\nreturn\n}`,
  }),
};
