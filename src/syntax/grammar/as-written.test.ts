import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createFindings } from '../findings';
import { regionEnd } from '../scanning/regions';
import { scanTokens } from '../scanning/scanner';
import { ILLEGAL } from '../scanning/tokens';
import { parseAsWritten } from './as-written';
import { parser } from './parser.generated';
import { kindInContext, runParser } from './run-parser';

const programs = import.meta.glob<string>('../../testing/{cases,programs}/**/*.go', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const regions = Object.values(programs).flatMap((text) => {
  const tokens = scanTokens(createFindings(text), { from: 0, to: text.length });
  const found = [];
  for (let start = 0; start < tokens.length - 1; start = found.at(-1).end)
    found.push({ tokens, start, end: regionEnd(tokens, start) });
  return found;
});

/** Whether the tokens parse. */
function expectAsLezer({ tokens, start, end }) {
  const lezers = runParser((position, stack) => kindInContext(tokens, start + position, end, stack));
  const ours = parseAsWritten('Declarations', tokens, { start, end });
  expect(ours?.map((number, at) => (at % 3 === 0 ? number : number - start)).join()).toBe(lezers?.join());
  return ours !== null;
}

test("every declaration of the tests' programs gets the tree that Lezer gives it", () => {
  expect(regions.filter(expectAsLezer).length).toBeGreaterThan(1000);
});

test('with one token changed, both still parse it alike, or both refuse it', () => {
  const changes = fc.sample(fc.tuple(fc.nat(regions.length - 1), fc.nat(), fc.nat()), {
    numRuns: 3000,
    seed: 1,
  });
  const verdicts = changes.map(([region, place, other]) => {
    const { tokens, start, end } = regions[region];
    const kinds = tokens.kinds.slice();
    kinds[start + (place % (end - start))] = other % 50 === 0 ? ILLEGAL : kinds[other % (tokens.length - 1)];
    return expectAsLezer({ tokens: { ...tokens, kinds }, start, end });
  });
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
});

test('each term has a column of its own in the unpacked tables', () => {
  expect(parser.maxTerm).toBeLessThan(ILLEGAL);
});
