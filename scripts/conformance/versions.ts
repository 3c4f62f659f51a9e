/** One program that uses every newer feature, under each older version of the language. */
import { readFileSync } from 'node:fs';
import { GO_VERSION } from '../../src/syntax/version';
import { compareErrors } from './compare';
import { type Input, select } from './input';
import { judge } from './judge';
import type { PartOptions, PartResult } from './part';
import { emptyResult } from './tally';

const OLDEST = 8;

export async function versionsPart(options: PartOptions): Promise<PartResult> {
  const files = [
    { path: 'features.go', text: readFileSync(new URL('features.go', import.meta.url), 'utf8') },
  ];
  const inputs = Array.from({ length: GO_VERSION - OLDEST + 1 }, (_, i): Input => {
    const goVersion = `go1.${OLDEST + i}`;
    return { id: `versions/${goVersion}`, packages: [{ path: 'p', importedAs: [], files, goVersion }] };
  });
  const result = emptyResult();
  await judge(result, 'versions', select(inputs, options, 1), (comparison) =>
    compareErrors(comparison, ['versionLines', 'versionOwnLines', 'versionMessages']),
  );
  return result;
}
