import { expect, test } from 'vitest';
import { analyze } from '../service/analysis';
import { createSession } from '../service/session';
import { library } from '../testing/checking';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

test.each([
  [
    'a long chain of embedded structs',
    `${lines(3000, (i) => `type T${i} struct{ T${i + 1} }`)}\ntype T3000 int`,
  ],
  [
    'structs embedded along every path',
    `${lines(60, (i) => `type T${i} struct{ L${i}; R${i} }\ntype L${i} struct{ T${i + 1} }\ntype R${i} struct{ T${i + 1} }`)}\ntype T60 int`,
  ],
  ['aliases that double', `${lines(60, (i) => `type T${i} = struct{ A, B T${i + 1} }`)}\ntype T60 = int`],
  [
    'instances that double',
    `${lines(40, (i) => `type G${i}[P any] struct{ A G${i + 1}[[]P]; B G${i + 1}[*P] }`)}\ntype G40[P any] int\ntype T0 = *G0[int]`,
  ],
])('vet ends on %s, and still warns of the rest', async (_, types) => {
  const text = `package p\nimport "fmt"\n${types}\nfunc f(t T0) { u := t; fmt.Printf("%d", u) }\nfunc g(x int) { x = x }`;
  const { problems } = await analyze(createSession(library), { text, dialect: 'go' });
  expect(problems.map(({ code }) => code)).toContain('vet-assign');
});
