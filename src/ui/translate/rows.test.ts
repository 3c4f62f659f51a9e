import { expect, test } from 'vitest';
import { stretchesOf } from './rows';

const spanOf = (text, part) => ({ from: text.indexOf(part), to: text.indexOf(part) + part.length });
const emptyAt = (text, part) => ({ from: text.indexOf(part), to: text.indexOf(part) });

test('each sentence stands by its change, not twice in a row, and lines that only moved sideways are unchanged', () => {
  const source = 'a  :=  1\nold()\nsame\ngone\nend\n';
  const result = 'a := 1\nnew()\nmore\nsame\nend\n';
  const stretches = stretchesOf(source, result, [
    { source: spanOf(source, 'old'), result: spanOf(result, 'new'), sentence: 'Renamed.' },
    { source: emptyAt(source, 'same'), result: spanOf(result, 'more\n'), sentence: 'Renamed.' },
    { source: spanOf(source, 'go'), result: emptyAt(result, 'end'), sentence: 'Renamed.' },
    { source: spanOf(source, 'gone\n'), result: emptyAt(result, 'end'), sentence: 'Removed.' },
  ]);
  expect(stretches).toEqual([
    { source: [1], result: [1], isChanged: false, sentences: [] },
    { source: [2], result: [2, 3], isChanged: true, sentences: ['Renamed.'] },
    { source: [3], result: [4], isChanged: false, sentences: [] },
    { source: [4], result: [], isChanged: true, sentences: ['Removed.'] },
    { source: [5], result: [5], isChanged: false, sentences: [] },
  ]);
});

test('texts with too little in common are shown whole', () => {
  const [source, result] = ['a', 'b'].map((letter) => `${letter}\n`.repeat(800));
  const [only, ...rest] = stretchesOf(source, result, []);
  expect([only.source.length, only.result.length, rest]).toEqual([800, 800, []]);
});
