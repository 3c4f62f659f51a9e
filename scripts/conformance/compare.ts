/** Sets our verdict on a package beside Go's. */
import { basename } from 'node:path';
import type { Finding, Verdict } from './go-answers';
import { textOf, type Input, type InputPackage } from './input';
import type { Outcome } from './our-answers';
import type { PartResult } from './part';
import { count, exclude, type Measure } from './tally';

export interface Comparison {
  result: PartResult;
  input: Input;
  pkg: InputPackage;
  go: Verdict;
  ours: Verdict;
}

export type DifferenceKind = 'false' | 'missed' | 'extra' | 'text' | 'type' | 'syntax' | 'verdict' | 'build';

const MAX_SHOWN = 220;
/** Later errors in a valid package are mostly the first ones again. */
const MAX_FALSE_ERRORS_SHOWN = 5;

function firstLine(text: string): string {
  return text.split('\n', 1)[0];
}

function lineKey({ file, line }: Finding): string {
  return `${file}:${line}`;
}

function byLine(findings: Finding[]): Map<string, Finding[]> {
  const lines = new Map<string, Finding[]>();
  for (const finding of findings)
    lines.set(lineKey(finding), [...(lines.get(lineKey(finding)) ?? []), finding]);
  return lines;
}

export function differ(
  { result, input, pkg }: Comparison,
  kind: DifferenceKind,
  go: Finding[],
  ours: Finding[],
): void {
  const place = go[0] ?? ours[0];
  const file = pkg.files[place.file];
  const name = input.packages.length + pkg.files.length > 2 ? `${input.id}/${basename(file.path)}` : input.id;
  const shown = (finding: Finding): string =>
    (finding.line === place.line ? '' : `line ${finding.line}: `) + firstLine(finding.text);
  const lines = [
    `at: ${textOf(file).split('\n')[place.line - 1]?.trim() ?? ''}`,
    ...go.map((finding) => `go: ${shown(finding)}`),
    ...ours.map((finding) => `us: ${shown(finding)}`),
  ];
  const detail = lines.map((line) => line.slice(0, MAX_SHOWN)).join('\n');
  result.differences.push({ id: `${name}:${place.line} ${kind}`, detail });
}

/** One comparison for each package; none if we crashed or hung, which is recorded. */
export function comparisons(result: PartResult, input: Input, go: Verdict[], outcome: Outcome): Comparison[] {
  count(result, 'survived', outcome.kind === 'verdicts');
  if (outcome.kind === 'failure') {
    result.differences.push({ id: `${input.id} crash`, detail: outcome.reason });
    return [];
  }
  if (go.length === 0) exclude(result, 'go/types itself panics', 1);
  return go.flatMap((verdict, index) => {
    const pkg = input.packages[index];
    return pkg.onlyImported ? [] : { result, input, pkg, go: verdict, ours: outcome.verdicts[index] };
  });
}

export function errorsOf(verdict: Verdict): Finding[] {
  return verdict.typeErrors.length > 0 ? verdict.typeErrors : verdict.syntaxErrors;
}

function compareValid(comparison: Comparison): void {
  const { result, go, ours } = comparison;
  if (!count(result, 'accepted', errorsOf(ours).length === 0)) {
    const lines = [...byLine(errorsOf(ours)).values()].slice(0, MAX_FALSE_ERRORS_SHOWN);
    for (const errors of lines) differ(comparison, 'false', [], errors);
  }
  const placeKey = (finding: Finding): string => `${lineKey(finding)}:${finding.column}`;
  const ourVariables = new Map(ours.variables.map((variable) => [placeKey(variable), variable]));
  for (const variable of go.variables) {
    const our = ourVariables.get(placeKey(variable));
    const agrees = count(result, 'variables', our?.text === variable.text);
    if (!agrees && errorsOf(ours).length === 0) differ(comparison, 'type', [variable], our ? [our] : []);
  }
}

function compareMessages(comparison: Comparison, measure: Measure, go: Finding[], ours: Finding[]): void {
  const texts = new Set(ours.map(({ text }) => firstLine(text)));
  const reworded = go.filter(({ text }) => !count(comparison.result, measure, texts.has(firstLine(text))));
  if (reworded.length > 0) differ(comparison, 'text', reworded, ours);
}

export function compareErrors(comparison: Comparison, [found, confirmed, worded]: Measure[]): void {
  const { result } = comparison;
  const [goLines, ourLines] = [byLine(comparison.go.typeErrors), byLine(errorsOf(comparison.ours))];
  for (const [line, errors] of goLines) {
    const ours = ourLines.get(line) ?? [];
    if (!count(result, found, ours.length > 0)) {
      differ(comparison, 'missed', errors, []);
      continue;
    }
    compareMessages(comparison, worded, errors, ours);
  }
  for (const [line, errors] of ourLines) {
    if (!count(result, confirmed, goLines.has(line))) differ(comparison, 'extra', [], errors);
  }
}

function compareInvalid(comparison: Comparison): void {
  if (!count(comparison.result, 'refused', errorsOf(comparison.ours).length > 0)) {
    differ(comparison, 'verdict', comparison.go.typeErrors.slice(0, 1), []);
  }
  compareErrors(comparison, ['errorLines', 'ownLines', 'messages']);
}

/** The compiler stops after the first of its passes that fails, so further lines of ours are no difference. */
function compareUnbuilt(comparison: Comparison, go: Finding[]): void {
  const ourLines = byLine(errorsOf(comparison.ours));
  if (!count(comparison.result, 'unbuilt', ourLines.size > 0))
    return differ(comparison, 'build', go.slice(0, 1), []);
  for (const [line, errors] of byLine(go)) {
    const ours = ourLines.get(line);
    if (count(comparison.result, 'unbuiltLines', ours !== undefined))
      compareMessages(comparison, 'unbuiltMessages', errors, ours!);
    else differ(comparison, 'missed', errors, []);
  }
}

/** The two parsers recover differently, so only what Go finds on the other lines is looked for. */
function compareRecovered(comparison: Comparison): void {
  const broken = byLine(comparison.go.syntaxErrors);
  const ourLines = byLine(errorsOf(comparison.ours));
  for (const [line, errors] of byLine(comparison.go.typeErrors)) {
    if (broken.has(line)) continue;
    if (count(comparison.result, 'recoveredLines', ourLines.has(line))) {
      compareMessages(comparison, 'recoveredMessages', errors, ourLines.get(line)!);
    } else {
      differ(comparison, 'missed', [...errors, comparison.go.syntaxErrors[0]], []);
    }
  }
}

export function compareTypes(comparison: Comparison): void {
  if (comparison.go.syntaxErrors.length > 0) compareRecovered(comparison);
  else if (comparison.go.typeErrors.length > 0) compareInvalid(comparison);
  else if (comparison.go.buildErrors?.length) compareUnbuilt(comparison, comparison.go.buildErrors);
  else compareValid(comparison);
}

/**
 * Go divides some errors between its parser and its checker otherwise than we do. So a syntax error
 * of either side is matched by any error of the other on that line.
 */
export function compareSyntax(
  comparison: Comparison,
  [parsed, rejected, sameLine]: Measure[] = ['parsed', 'rejected', 'firstLine'],
): void {
  const { result, go, ours } = comparison;
  const [goFirst] = go.syntaxErrors;
  if (!goFirst) {
    const goLines = byLine(go.typeErrors);
    const unfounded = ours.syntaxErrors.filter((error) => !goLines.has(lineKey(error)));
    if (!count(result, parsed, unfounded.length === 0))
      differ(comparison, 'false', [], unfounded.slice(0, 1));
    return;
  }
  const onThatLine = ours.typeErrors.filter((error) => lineKey(error) === lineKey(goFirst));
  const ourFirst = [...ours.syntaxErrors, ...onThatLine].sort((a, b) => a.line - b.line).slice(0, 1);
  count(result, rejected, ourFirst.length > 0);
  if (!count(result, sameLine, ourFirst[0]?.line === goFirst.line)) {
    differ(comparison, 'syntax', [goFirst], ourFirst);
  }
}
