/** The `to-self` part: random programs go to Go, and back. See docs/translating.md. */
import { randomProgram } from '../../../src/testing/translation/random-program';
import type { PartOptions, PartResult } from '../part';
import { emptyResult, exclude } from '../tally';
import { library, translateToGo } from '../translate/tools';
import { count, judge } from './judge';

const [PROGRAMS, QUICK_PROGRAMS] = [500, 25];

export async function compare({ quick, filter }: PartOptions): Promise<PartResult> {
  const result = emptyResult();
  for (let seed = 1; seed <= (quick ? QUICK_PROGRAMS : PROGRAMS); seed++) {
    const id = `to-self/random/${seed}`;
    if (!id.includes(filter)) continue;
    const there = await translateToGo(await randomProgram(seed, library));
    if (!there.ok) {
      exclude(result, 'programs with no translation to Go', 1);
      continue;
    }
    const back = await judge(result, 'Round trips', id, there.text);
    if (back !== null)
      count(result, 'Round trips: some interface says self again', null, back.changes.length > 0);
  }
  return result;
}
