/** The checker and the runtime each have the rules of `self`. These laws hold them to one another. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../testing/checking';
import {
  assignment,
  CONCRETE_TYPES,
  declarations,
  INTERFACE_NAMES,
  worlds,
} from '../testing/generators/self-worlds';
import { runForTest } from '../testing/running';

const SETTINGS = { seed: 28254, numRuns: 40, endOnFailure: true };

function pairsOf(types) {
  return types.flatMap((type) => INTERFACE_NAMES.map((target) => [type, target]));
}

async function checkerVerdicts(world, pairs) {
  const head = ['package p', ...declarations(world)];
  const text = [...head, ...pairs.map(([type, target]) => assignment(type, target))].join('\n');
  const { errors } = await outcomeOf({ text, dialect: 'proposal' });
  return pairs.map((_, i) => !errors.some(({ line }) => line === head.length + i + 1));
}

async function printedBy(declared, statements) {
  const text = [
    'package main',
    'import "reflect"',
    'var _ reflect.Type',
    ...declared,
    'func main() {',
    ...statements,
    '}',
  ];
  const { stderr, outcome } = await runForTest(text.join('\n'));
  expect(outcome, stderr).toMatchObject({ kind: 'exited', status: 0 });
  return stderr.split('\n').slice(0, -1);
}

test('the checker, an assertion, a type switch and reflect agree on who implements what', async () => {
  const verdicts = [];
  const law = fc.asyncProperty(worlds('results'), async (world) => {
    const pairs = pairsOf([...CONCRETE_TYPES, ...INTERFACE_NAMES]);
    const expected = await checkerVerdicts(world, pairs);
    const printed = await printedBy(
      declarations(world),
      pairs.map(([type, target]) => {
        const reflected = `reflect.TypeFor[${type}]().Implements(reflect.TypeFor[${target}]())`;
        if (INTERFACE_NAMES.includes(type)) return `println("${type} ${target}", ${reflected})`;
        return `{ v := any(*new(${type})); _, asserted := v.(${target}); switched := false
          switch v.(type) { case ${target}: switched = true }
          println("${type} ${target}", ${reflected}, asserted, switched) }`;
      }),
    );
    expect(printed).toEqual(
      pairs.map(
        ([type, target], i) =>
          `${type} ${target}${` ${expected[i]}`.repeat(INTERFACE_NAMES.includes(type) ? 1 : 3)}`,
      ),
    );
    verdicts.push(...expected);
  });
  await fc.assert(law, SETTINGS);
  const share = verdicts.filter(Boolean).length / verdicts.length;
  expect(share).toBeGreaterThan(0.15);
  expect(share).toBeLessThan(0.85);
});

test('a self result is a whole value of the dynamic type, however the method got there', async () => {
  const declared = [
    'type Cloner interface{ Clone() self }',
    'type Inner struct{ a int }',
    'func (i Inner) Clone() Inner { return i }',
    'type Pointer struct{ a int }',
    'func (p *Pointer) Clone() *Pointer { return p }',
    'type Outer struct{ Inner; b int }',
    'type Holder struct{ *Pointer; b int }',
    'type Boxed struct{ Cloner; b int }',
  ];
  const values = [
    'Inner{1}',
    '&Inner{1}',
    '&Pointer{2}',
    'Outer{Inner{1}, 3}',
    'Holder{&Pointer{2}, 3}',
    'Boxed{Inner{1}, 3}',
  ];
  const printed = await printedBy(
    declared,
    values.map(
      (value) => `if c, ok := any(${value}).(Cloner); ok { println(reflect.DeepEqual(c.Clone(), c)) }`,
    ),
  );
  expect(printed.length).toBeGreaterThanOrEqual(2);
  expect(printed).toEqual(printed.map(() => 'true'));
});
