/** The part of the conformance run for the whole library, as a build with Go has it. Go itself runs nothing here. */
import { execFileSync } from 'node:child_process';
import { REFUSED } from '../../../src/compiler/linking/linked';
import { standardPackages } from '../../../src/stdlib/packages';
import { buildGoTool, libraryEnv } from '../../stdlib/go-tool';
import { seedOf } from '../input';
import type { Example } from '../library/examples';
import { outputsAgree } from '../library/lines';
import type { PartOptions, PartResult } from '../part';
import { addFigure, emptyResult } from '../tally';
import { linkedErrors, linkedPaths } from './linked-errors';
import { linkedToolchain, runText } from './run-text';

/** A quick run takes one in so many. */
const QUICK_SAMPLE = 64;

interface Trial {
  id: string;
  measure: string;
  target: number;
  /** Null if all is well. */
  difference(): Promise<string | null>;
}

async function outputDifference(text: string, output: string, unordered: boolean): Promise<string | null> {
  const { stdout, stderr, outcome } = await runText(text, 'go', linkedToolchain());
  if (outcome.kind === 'refused') return outcome.obstacles.map(({ message }) => message).join('\n');
  if (outcome.kind === 'limit') return outcome.message;
  return outcome.status === 0 && outputsAgree(output, stdout, unordered)
    ? null
    : `go: ${output}\nus: ${stdout}${stderr}`;
}

function exampleTrials(): Trial[] {
  const tool = buildGoTool('scripts/conformance/library/examples');
  const listing = execFileSync(tool, standardPackages, { env: libraryEnv(), maxBuffer: Infinity });
  return (JSON.parse(listing.toString()) as Example[]).flatMap(
    ({ package: path, name, text, output, unordered }) =>
      output === null
        ? []
        : {
            id: `linked/examples/${path}.${name}`,
            measure: 'Examples of the whole library that state an output: print it',
            target: 0.97,
            difference: () => outputDifference(text, output, unordered),
          },
  );
}

function packageTrials(): Trial[] {
  return standardPackages.map((path) => ({
    id: `linked/imports/${path}`,
    measure: 'Standard packages: a program that imports it starts and ends',
    target: 160 / 180,
    difference: () => outputDifference(`package main\nimport _ "${path}"\nfunc main() {}`, '', false),
  }));
}

function fitTrials(): Trial[] {
  return linkedPaths().map((path) => ({
    id: `linked/fit/${path}`,
    measure: 'Linked packages, internal ones too: every function has a body and all that it needs',
    target: 1,
    difference: async () => (await linkedErrors(path)).join('\n') || null,
  }));
}

export async function compare({ quick, filter }: PartOptions): Promise<PartResult> {
  const result = emptyResult();
  for (const { id, measure, target, difference } of [
    ...fitTrials(),
    ...packageTrials(),
    ...exampleTrials(),
  ]) {
    if (!id.includes(filter) || (quick && seedOf(id) % QUICK_SAMPLE !== 0)) continue;
    const detail = await difference();
    addFigure(result, { measure, count: Number(detail === null), total: 1, target });
    // A package that is refused with its reason counts against us, but is no news.
    const isForeseen = [...REFUSED.keys()].some((path) =>
      detail?.startsWith(`Run does not have package ${path}:`),
    );
    if (detail !== null && !isForeseen) result.differences.push({ id, detail });
  }
  return result;
}
