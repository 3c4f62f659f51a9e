/** Both sides' verdicts on programs, with the compiler's where go/types may not have the last word. */
import { type Comparison, comparisons, errorsOf } from './compare';
import { goVerdicts, type Verdict } from './go-answers';
import { buildErrors } from './go-build';
import type { Input } from './input';
import { installedImporter, ourTypeVerdicts } from './our-answers';
import type { PartResult } from './part';

function accepts(verdicts: Verdict[]): boolean {
  return verdicts.every((verdict) => errorsOf(verdict).length === 0);
}

export async function judge(
  result: PartResult,
  topic: string,
  inputs: Input[],
  compare: (comparison: Comparison) => void,
): Promise<void> {
  const answers = goVerdicts(topic, inputs, 'types');
  const importer = await installedImporter();
  inputs.forEach((input, index) => {
    const go = answers[index];
    const ours = ourTypeVerdicts(input, importer);
    const isInDoubt = input.mayNotBuild || (ours.kind === 'verdicts' && !accepts(ours.verdicts));
    if (isInDoubt && !input.isListed && go.length > 0 && accepts(go)) {
      buildErrors(input).forEach((errors, i) => (go[i].buildErrors = errors));
    }
    comparisons(result, input, go, ours).forEach(compare);
  });
}
