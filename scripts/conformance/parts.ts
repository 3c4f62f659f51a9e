/** The parts of the conformance run that compare the parser and the checker. */
import { compareSyntax, compareTypes, comparisons, type Comparison } from './compare';
import {
  CGO_RULE,
  exclusionOf,
  ownInputs,
  standardCgoFileCount,
  standardInputs,
  syntaxInputs,
  testInputs,
  testdataInputs,
} from './corpus';
import { goVerdicts, type Verdict } from './go-answers';
import { select, textOf, type Input } from './input';
import { judge } from './judge';
import { programOf, testProgramsOf } from './listed';
import { installedImporter, ourSyntaxVerdicts, ourTypeVerdicts } from './our-answers';
import type { PartOptions, PartResult } from './part';
import { emptyResult, exclude, type Measure } from './tally';

/** A quick run takes one input in so many. */
const QUICK_SAMPLE = { programs: 1, testdata: 1, test: 6, std: 12, syntax: 25 };

export async function comparePrograms(topic: string, inputs: Input[]): Promise<PartResult> {
  const result = emptyResult();
  await judge(result, topic, inputs, compareTypes);
  return result;
}

async function compareTests(topic: string, inputs: Input[]): Promise<PartResult> {
  const rules = inputs.map(exclusionOf);
  const kept = inputs.filter((_, index) => rules[index] === undefined);
  const result = await comparePrograms(topic, kept);
  for (const rule of rules) if (rule !== undefined) exclude(result, rule, 1);
  return result;
}

export function programsPart(options: PartOptions): Promise<PartResult> {
  return comparePrograms('programs', select(ownInputs(), options, QUICK_SAMPLE.programs));
}

/** Go's own tests pass over such a file. One builds gigabytes of constants, which takes go/types minutes. */
function isIgnored({ packages }: Input): boolean {
  return packages.some(({ files }) => files.some((file) => /^\/\/go:build ignore\b/m.test(textOf(file))));
}

export function testdataPart(options: PartOptions): Promise<PartResult> {
  const inputs = testdataInputs().filter((input) => !(options.quick && isIgnored(input)));
  return compareTests('testdata', select(inputs, options, QUICK_SAMPLE.testdata));
}

export function testPart(options: PartOptions): Promise<PartResult> {
  return compareTests('test', select(testInputs(), options, QUICK_SAMPLE.test));
}

export async function stdPart(options: PartOptions): Promise<PartResult> {
  const result = await comparePrograms('std', select(standardInputs(), options, QUICK_SAMPLE.std));
  if (!options.quick && options.filter === '') exclude(result, CGO_RULE, standardCgoFileCount());
  return result;
}

/** Too slow for a quick run. */
export async function stdTestsPart(options: PartOptions): Promise<PartResult> {
  if (options.quick) return emptyResult();
  return comparePrograms('stdtests', select(testProgramsOf('stdtests', ['std']), options, 1));
}

export async function cmdPart(options: PartOptions): Promise<PartResult> {
  if (options.quick) return emptyResult();
  return comparePrograms('cmd', select([programOf('cmd', ['cmd'])], options, 1));
}

/** Packages and their tests, as the module in `folder` finds them. */
export function compareModule(folder: string, patterns: string[]): Promise<PartResult> {
  const inputs = [programOf('module', patterns, folder), ...testProgramsOf('module', patterns, folder)];
  // Go's answers are remembered by the question, and these files may change.
  for (const { files } of inputs.flatMap(({ packages }) => packages)) {
    for (const file of files) file.text = textOf(file);
  }
  return comparePrograms('module', inputs);
}

function rejects(verdicts: Verdict[]): boolean {
  return verdicts.some((verdict) => verdict.syntaxErrors.length > 0);
}

export async function compareParsers(
  topic: string,
  inputs: Input[],
  measures?: Measure[],
): Promise<PartResult> {
  const result = emptyResult();
  const compare = (comparison: Comparison): void => compareSyntax(comparison, measures);
  const parsed = goVerdicts(topic, inputs, 'syntax');
  const disputed = inputs.filter((input, index) => {
    const ours = ourSyntaxVerdicts(input);
    // An error from either parser may be matched by the other side's checker.
    if (ours.kind === 'verdicts' && (rejects(parsed[index]) || rejects(ours.verdicts))) return true;
    comparisons(result, input, parsed[index], ours).forEach(compare);
    return false;
  });
  const checked = goVerdicts(topic, disputed, 'types');
  const importer = await installedImporter();
  disputed.forEach((input, index) => {
    comparisons(result, input, checked[index], ourTypeVerdicts(input, importer)).forEach(compare);
  });
  return result;
}

export function syntaxPart(options: PartOptions): Promise<PartResult> {
  return compareParsers('syntax', select(syntaxInputs(), options, QUICK_SAMPLE.syntax));
}
