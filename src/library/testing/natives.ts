import { currentPlaces } from '../../runtime/panics/trace';
import { session, write } from '../../runtime/session';
import { decodeText, encodeText } from '../../runtime/values/strings';
import { sliceOf, type GoFunction, type Iface, type Slice } from '../../runtime/values/values';
import { timeNatives } from '../time/natives';

/** Go's syntax and JavaScript's agree on what people select tests with, but for this flag. */
const IGNORE_CASE = '(?i)';

function patternOf(text: string): RegExp {
  const ignoresCase = text.startsWith(IGNORE_CASE);
  return new RegExp(decodeText(text.slice(ignoresCase ? IGNORE_CASE.length : 0)), ignoresCase ? 'i' : '');
}

export const testingNatives = {
  realTime: timeNatives.realTime,

  Testing: (): boolean => session.testedFolder !== undefined,

  calls: (): Slice =>
    sliceOf(
      currentPlaces().map(({ functionName, path, line }) => encodeText(`${functionName}\n${path}\n${line}`)),
    ),

  declarationLine: ({ v }: Iface): number =>
    session.functions.get((v as GoFunction | null)?.name ?? '')?.line ?? 0,

  emit: (text: string, line: number): void => write('stdout', text, line || null),

  search(pattern: string, name: string): [found: boolean, fault: string] {
    try {
      return [patternOf(pattern).test(decodeText(name)), ''];
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return [false, encodeText(error.message)];
    }
  },
};
