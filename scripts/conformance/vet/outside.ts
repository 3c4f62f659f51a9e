/** `npx tsx scripts/conformance/vet/outside.ts FOLDER...`: warnings on other people's modules, as they are and with mistakes put in. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { differenceText, figuresText } from '../report';
import { emptyResult } from '../tally';
import { compareModule, compareSeeded } from './modules';

const folders = process.argv.slice(2).map((folder) => resolve(folder));
const stray = folders.find((folder) => !existsSync(join(folder, 'go.mod')));
if (folders.length === 0 || stray !== undefined) {
  console.error(
    stray === undefined ? 'Name the folder of at least one Go module.' : `There is no go.mod in "${stray}".`,
  );
  process.exit(2);
}
// Packages that need other modules are left out, not fetched.
process.env.GOPROXY = 'off';

const result = emptyResult();
for (const folder of folders) {
  await compareModule(result, 'As they are', folder);
  await compareSeeded(result, 'With mistakes put in', folder);
}
for (const difference of result.differences) console.log(differenceText(difference));
console.log(`\n${figuresText(result)}`);
