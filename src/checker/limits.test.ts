import { describe, expect, test } from 'vitest';
import { outcomeOf } from '../testing/checking';
import { MAX_NESTING } from '../syntax/limits';
import { MAX_TYPE_TEXT } from '../types/limits';
import { MAX_DIAGNOSTICS } from './limits';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

async function outcome(source) {
  const { errors, hints } = await outcomeOf({ text: `package p\n${source}`, dialect: 'extended' });
  return { messages: errors.map(({ message }) => message), lastType: hints.at(-1)?.type };
}

describe('long programs are checked in full', () => {
  const depth = MAX_NESTING - 10;
  test.each([
    ['a sum', `var a int8\nvar x = a${' + a'.repeat(5000)}`, 'int8'],
    ['an untyped sum', `var n uint\nvar x = int8(1<<n${' + 1<<n'.repeat(5000)})`, 'int8'],
    ['a method chain', `type T int\nfunc (T) M() T\nvar x = T(0)${'.M()'.repeat(2000)}`, 'T'],
    [
      'else if',
      `func f(a int) int {\n${lines(1000, (i) => `if a == ${i} { return 0 } else`).replaceAll('\n', ' ')} { x := a; return x } }`,
      'int',
    ],
    ['parentheses', `var x = ${'('.repeat(depth)}1${')'.repeat(depth)}`, 'int'],
    [
      'nested calls',
      `func f[T any](T) T { panic(0) }\nvar x = ${'f('.repeat(depth)}1${')'.repeat(depth)}`,
      'int',
    ],
    [
      'constants that wait for later ones',
      `${lines(5000, (i) => `const c${i} = c${i + 1} + 1`)}\nconst c5000 = 0\nvar x = [c0]int{}`,
      '[5000]int',
    ],
    [
      'variables that wait for later ones',
      `${lines(5000, (i) => `var v${i} = v${i + 1}`)}\nvar v5000 = 'a'\nvar x = v0`,
      'rune',
    ],
    [
      'embedded structs',
      `${lines(5000, (i) => `type T${i} struct{ T${i + 1} }`)}\ntype T5000 struct{ f bool }\nvar x = T0{}.f`,
      'bool',
    ],
    [
      'embedded interfaces',
      `${lines(15_000, (i) => `type I${i} interface{ I${i + 1} }`)}\ntype I15000 interface{ M() self }\nvar x = I0(nil).M()`,
      'I0',
    ],
  ])('%s', async (_, source, lastType) => {
    expect(await outcome(source)).toEqual({ messages: [], lastType });
  });
});

describe('types that double with each declaration', () => {
  const doubling = (name, first, next) =>
    `type ${name}0 = ${first}\n${lines(80, (i) => `type ${name}${i + 1} = ${next(name + i)}`)}\n`;
  const struct = (inner) => `struct{ a, b ${inner} }`;

  test.each([
    ['structs', struct],
    ['functions', (inner) => `func(${inner}) ${inner}`],
    ['interfaces', (inner) => `interface{ M(${inner}) ${inner} }`],
  ])('%s are compared, unified and told apart', async (_, next) => {
    const types = doubling('A', 'int', next) + doubling('B', 'int', next) + doubling('C', 'bool', next);
    const { messages } = await outcome(`${types}
      func same[T any](a, b T) {}
      func f(a A80, b B80, c C80) { a = b; same(a, b); a = c }`);
    expect(messages).toEqual([expect.stringContaining('cannot use c')]);
  });

  test('may be generic aliases', async () => {
    const aliases = lines(80, (i) => `type A${i + 1}[T any] = struct{ a A${i}[T]; b A${i}[T] }`);
    const source = `type A0[T any] = T0[T]\ntype T0[T any] struct{}\n${aliases}\nvar x = A80[int]{}.b.a`;
    expect(await outcome(source)).toEqual({ messages: [], lastType: 'A78[int]' });
  });

  test('have a size and can be map keys', async () => {
    const source = `import "unsafe"\n${doubling('A', 'int8', struct)}var _ map[A80]int\nvar x = &[unsafe.Sizeof(A40{})]bool{}`;
    expect(await outcome(source)).toEqual({ messages: [], lastType: `*[${2 ** 40}]bool` });
  });

  test('are inferred, and printed cut short', async () => {
    const { messages, lastType } = await outcome(`
      func twice[T any](x T) struct{ a, b T } { panic(0) }
      var x0 = struct{}{}
      ${lines(80, (i) => `var x${i + 1} = twice(x${i})`)}`);
    expect(messages).toEqual([]);
    expect(lastType.length).toBeLessThanOrEqual(MAX_TYPE_TEXT + 1);
    expect(lastType).toMatch(/^struct\{a struct\{a .*…$/);
  });

  test('embedded along every path are looked into once', async () => {
    const diamond = (i) =>
      `type T${i} struct{ L${i}; R${i} }\ntype L${i} struct{ T${i + 1} }\ntype R${i} struct{ T${i + 1} }`;
    const { messages } = await outcome(`${lines(80, diamond)}\ntype T80 struct{ f int }\nvar _ = T0{}.f`);
    expect(messages).toEqual(['ambiguous selector T0{}.f']);
  });
});

describe('what is past a limit is refused', () => {
  test.each([
    [
      'a string that doubles',
      `const s0 = "ab"\n${lines(60, (i) => `const s${i + 1} = s${i} + s${i}`)}`,
      'constant result is not representable',
    ],
    [
      'a struct that grows',
      'type T[P any] struct{ next T[[]P] }\nvar _ map[T[int]]int',
      'invalid recursive type',
    ],
    [
      'an interface that grows',
      'type I[P any] interface{ I[[]P] }\nvar _ I[int] = 0',
      'invalid recursive type',
    ],
    ['a pointer that grows', 'type T[P any] struct{ *T[[]P] }\nvar _ = T[int]{}.missing', 'undefined'],
    [
      'aliases that double in depth',
      `type A0[T any] = []T\n${lines(60, (i) => `type A${i + 1}[T any] = A${i}[A${i}[T]]`)}`,
      'checking stops here',
    ],
    [
      'instances that double in number',
      `type T0[P any] struct{}\n${lines(60, (i) => `type T${i + 1}[P any] struct{ a T${i}[*P]; b T${i}[[]P] }`)}\nvar _ map[T60[int]]int`,
      'too many instances',
    ],
    ['a long cycle', lines(5000, (i) => `const c${i} = c${(i + 1) % 5000}`), 'wait for each other'],
    [
      'types of any depth',
      `type (A0 = int; B0 = int)\n${lines(20_000, (i) => `type (A${i + 1} = *A${i}; B${i + 1} = *B${i})`)}\nvar _ A20000 = *new(B20000)`,
      'nested too deeply',
    ],
  ])('%s', async (_, source, message) => {
    expect((await outcome(source)).messages).toContainEqual(expect.stringContaining(message));
  });

  test('errors stop at the limit, and say so', async () => {
    const { messages } = await outcome(lines(3000, (i) => `var _ = missing${i}`));
    expect(messages).toHaveLength(MAX_DIAGNOSTICS + 1);
    expect(messages.at(-1)).toContain('too many errors');
  });
});
