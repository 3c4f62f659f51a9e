/** `tsx scripts/conformance/run/try.ts [--js] FILE`: runs a snippet without a build, or prints its JavaScript. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compile } from '../../../src/compiler/compile';
import { linkIfPossible } from '../../build/linking/link-library';
import { sourceLibrary } from '../../build/linking/prebuild';
import { linkedToolchain, runText, toolchain as ownToolchain } from './run-text';

const { values, positionals } = parseArgs({ options: { js: { type: 'boolean' } }, allowPositionals: true });
const text = readFileSync(positionals[0], 'utf8');
const linked = linkIfPossible(() => {});
// From the source, so that an edit of the library need not wait for all of it to be checked.
const toolchain = {
  api: (linked === null ? ownToolchain : linkedToolchain()).api,
  library: sourceLibrary(linked),
};
if (values.js) {
  const compilation = await compile(text, 'extended', toolchain);
  console.log(compilation.kind === 'compiled' ? compilation.program.code : compilation.refusal);
} else {
  const { stdout, stderr, outcome } = await runText(text, 'extended', toolchain);
  process.stdout.write(stdout);
  process.stderr.write(stderr);
  if (outcome.kind !== 'exited') console.error(outcome);
  process.exitCode = outcome.kind === 'exited' ? outcome.status : 1;
}
