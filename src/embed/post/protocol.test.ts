import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseQuestion } from './protocol';

const question = { post: { dialect: 'go', blocks: [{ text: 'x' }] }, block: 0, offset: 1 };

test('a question is taken only if its place is in its post', () => {
  expect(parseQuestion(question)).toEqual(question);
  for (const wrong of [{ block: 1 }, { block: '0' }, { offset: 2 }, { offset: -1 }, { offset: 0.5 }])
    expect(parseQuestion({ ...question, ...wrong })).toBeNull();
});

test('anything else in a post’s place is refused', () => {
  const post = fc.oneof(
    fc.anything(),
    fc.record({
      dialect: fc.constant('go'),
      blocks: fc.sparseArray(fc.anything({ key: fc.constant('other') })),
    }),
  );
  fc.assert(fc.property(post, (post) => parseQuestion({ ...question, post }) === null));
});
