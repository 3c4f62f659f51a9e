import { expect, test } from 'vitest';
import { at, errorsOf, service } from '../../../testing/checking';
import { applyEdits } from '../edits';

const declarations = `type T struct{}
func (T) Clone() T { return T{} }
func scale(n int) int { return n }
func maker() func(int) int { return scale }
func each(f func(int) int) {}
`;

const itemOf = async (source, label) =>
  (await service.complete(...at(source))).items.find((item) => item.label === label);

test.each([
  ['sc‸', 'scale', 'scale($0)'],
  ['T{}.‸', 'Clone', 'Clone()'],
  ['_ = le‸', 'len', 'len($0)'],
  ['strings.‸', 'Fields', 'Fields($0)'],
  ['each(‸)', 'maker', 'maker()'],
  ['each(‸)', 'scale', undefined],
  ['sc‸(1)', 'scale', undefined],
  ['sc‸ale', 'scale', undefined],
  ['_ = T.‸', 'Clone', undefined],
  ['_ = ‸', 'T', undefined],
])('in %j, %s completes as %j', async (statement, label, template) => {
  expect((await itemOf(`${declarations}func f() {\n${statement}\n}`, label)).template).toBe(template);
});

test.each([
  ['', 'panic(err)'],
  ['error', 'return err'],
  ['(int, string, bool, *T, T, [2]int, P, error)', 'return 0, "", false, nil, T{}, [2]int{}, *new(P), err'],
])('iferr in a function that returns %j', async (results, handling) => {
  const source = `${declarations}func f[P any](err error) ${results} {\nife‸\npanic(0)\n}`;
  const { insertText } = await itemOf(source, 'iferr');
  expect(insertText).toBe(`if err != nil {\n\t${handling}\n}`);
  const [snippet, offset] = at(source);
  const text = applyEdits(snippet.text, [{ from: offset - 3, to: offset, text: insertText }]);
  expect(await errorsOf({ ...snippet, text })).toEqual([]);
});

test('snippets stand only where their statement or declaration can', async () => {
  expect(await itemOf('func f() { _ = ife‸ }', 'iferr')).toBeUndefined();
  expect((await itemOf('ty‸\n', 'tys')).insertText).toBe('type Name struct {\n\t\n}');
});

test.each([
  ['type S struct {\nna‸\n}', true],
  ['type I interface {\nCl‸\n}', true],
  ['func f(na‸) {}', true],
  ['type S struct {\nname st‸\n}', false],
  ['func f() st‸ {}', false],
])('in %j, the word may be a new name: %s', async (source, isNew) => {
  expect((await service.complete(...at(source))).mayBeNewName).toBe(isNew);
});
