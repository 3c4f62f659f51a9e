/** The part of the conformance run that compares what programs do. See src/compiler/README.md. */
import { seedOf } from '../input';
import type { PartOptions, PartResult } from '../part';
import { addFigure, emptyResult, exclude } from '../tally';
import { MEASURES, projectSamples, randomSamples, testSamples } from './corpus';
import { goBehaviour, type Behaviour } from './go-run';
import { linkedToolchain, runText } from './run-text';

/** A quick run takes one program in so many. */
const QUICK_SAMPLE = 32;

/** Traces hold addresses and paths of the machine, so they are left out of the comparison. */
function withoutTrace(stderr: string): string {
  return stderr.replace(/(^\[signal .*\n)?\ngoroutine \d+ [^]*/m, '');
}

function firstDifference(stream: string, theirs: string, ours: string): string | null {
  if (theirs === ours) return null;
  const [wanted, got] = [theirs, ours].map((text) => text.split('\n'));
  const line = Math.max(
    0,
    [...wanted, ''].findIndex((text, i) => text !== got[i]),
  );
  const shown = (lines: string[]): string =>
    JSON.stringify(
      lines
        .slice(line, line + 5)
        .join('\n')
        .slice(0, 300),
    );
  return `${stream}, line ${line + 1}\n  Go: ${shown(wanted)}\n  we: ${shown(got)}`;
}

async function differenceFrom(go: Behaviour, text: string): Promise<string | null> {
  try {
    const { stdout, stderr, outcome } = await runText(text, 'go', linkedToolchain());
    if (outcome.kind === 'refused')
      return outcome.obstacles.map(({ line, message }) => `${line}: ${message}`).join('\n');
    if (outcome.kind === 'limit') return outcome.message;
    const isSameStderr = withoutTrace(go.stderr) === withoutTrace(stderr);
    return (
      (isSameStderr ? null : firstDifference('stderr', go.stderr, stderr)) ??
      firstDifference('stdout', go.stdout, stdout) ??
      (outcome.status === go.status ? null : `status ${outcome.status}, Go's is ${go.status}`)
    );
  } catch (error) {
    return `crash: ${error instanceof Error ? error.stack?.split('\n').slice(0, 5).join('\n') : String(error)}`;
  }
}

export async function compare({ quick, filter }: PartOptions): Promise<PartResult> {
  const result = emptyResult();
  const { samples, withOtherImports } = testSamples();
  if (!quick && filter === '')
    exclude(result, '`// run` programs that import a package that Run lacks', withOtherImports);
  for (const sample of [...samples, ...projectSamples(), ...randomSamples()]) {
    const { id, measure } = sample;
    if (!id.includes(filter) || (quick && seedOf(id) % QUICK_SAMPLE !== 0)) continue;
    const { text } = sample;
    const go = goBehaviour(text);
    if (go === null && measure === 'random') throw new Error(`Go does not build ${id}`);
    if (go === null) {
      exclude(result, 'programs to run that Go does not build', 1);
      continue;
    }
    const detail = await differenceFrom(go, text);
    const [name, target] = MEASURES[measure];
    addFigure(result, { measure: name, count: Number(detail === null), total: 1, target });
    // Much of those packages is known to be lacking. Such a program counts against us, but is no news.
    const isForeseen = target === null && /(^\d+|fatal error): Run does not /.test(detail ?? '');
    if (detail !== null && !isForeseen) result.differences.push({ id, detail });
  }
  return result;
}
