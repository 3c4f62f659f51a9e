/** Valid programs with one seeded change each: do we accept exactly those that Go accepts? */
import { compareErrors, differ, errorsOf, type Comparison } from './compare';
import { exclusionOf, ownInputs, testInputs, testdataInputs } from './corpus';
import { goMutants } from './go-answers';
import { keepDiffering, oneFileInput, seedOf, textOf, type Input } from './input';
import { judge } from './judge';
import type { PartOptions, PartResult } from './part';
import { count, emptyResult } from './tally';

const MUTANTS = 5000;
const QUICK_ORIGINALS = 200;
/** Our own programs are of the kinds that users write most, so they weigh more. */
const PER_OWN_PROGRAM = 60;
const PER_TEST = 3;
const MAX_ORIGINAL_LENGTH = 12_000;

export function isOriginal(input: Input): boolean {
  const files = input.packages.flatMap((pkg) => pkg.files);
  return files.length === 1 && textOf(files[0]).length <= MAX_ORIGINAL_LENGTH && !exclusionOf(input);
}

/** In a seeded order, so that a quick run's mutants are the first of a full run's. */
function mutantInputs(quick: boolean): Input[] {
  const own = new Set(ownInputs());
  const originals = [...own, ...testdataInputs(), ...testInputs()]
    .filter(isOriginal)
    .map((input) => ({ input, seed: seedOf(input.id) }))
    .sort((a, b) => a.seed - b.seed)
    .map(({ input }) => input)
    .slice(0, quick ? QUICK_ORIGINALS : undefined);
  return goMutants(originals, (input) => (own.has(input) ? PER_OWN_PROGRAM : PER_TEST))
    .flatMap((mutants, index) =>
      mutants.map((text, number) =>
        oneFileInput(`mutants/${originals[index].id}~${number}`, { path: 'mutant.go', text }),
      ),
    )
    .slice(0, MUTANTS);
}

function compareMutant(comparison: Comparison): void {
  const { buildErrors } = comparison.go;
  const [go, ours] = [buildErrors ?? errorsOf(comparison.go), errorsOf(comparison.ours)];
  if (!count(comparison.result, 'mutants', go.length > 0 === ours.length > 0)) {
    differ(comparison, 'verdict', go.slice(0, 1), ours.slice(0, 1));
  } else if (comparison.go.syntaxErrors.length === 0 && buildErrors === undefined) {
    compareErrors(comparison, ['mutantLines', 'mutantOwnLines', 'mutantMessages']);
  }
}

export async function mutantsPart({ quick, filter }: PartOptions): Promise<PartResult> {
  const result = emptyResult();
  const inputs = mutantInputs(quick).filter(({ id }) => id.includes(filter));
  await judge(result, 'mutants', inputs, compareMutant);
  keepDiffering(inputs, result);
  return result;
}
