import { expect, test } from 'vitest';
import { placeText, service, snippetOf } from '../../testing/checking';

test('the outline has members under their types, through files and broken lines', async () => {
  const snippet = snippetOf(`package p
const a, _ = 1, 2
type S[T any] struct{ x int; error }
func (s *S[T]) Push() { if }
-- q/q.go --
package q
type I interface{ M() }
func F() {}`);
  const found = await service.outline(snippet);
  expect(found.map((symbol) => `${symbol.kind} ${symbol.name} ${placeText(snippet, symbol)}`)).toEqual([
    'constant a 2:a',
    'struct S 3:S',
    'field S.x 3:x',
    'method S.Push 4:Push',
    'interface I 7:I',
    'method I.M 7:M',
    'function F 8:F',
  ]);
});
