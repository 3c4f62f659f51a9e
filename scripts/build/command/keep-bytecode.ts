/** Puts the built command to work, so that the bytecode of what it commonly needs can be kept. */
import { join } from 'node:path';
import type * as Command from '../../../src/cli/command';
import { chunksIn } from '../../../src/cli/launching/chunks';
import { cliFolder, projectRoot } from '../settings';

/** Between them they use most of the language. What they leave out is compiled on use, as ever. */
const SAMPLES = ['f-bounded.go', 'goroutines.go', 'iterators.go', 'matrix.txtar'];

const chunks = chunksIn(cliFolder);
const { selfplay } = chunks.require('./command.cjs') as typeof Command;
for (const sample of SAMPLES) {
  for (const verb of ['check', 'run']) {
    const status = await selfplay([verb, join(projectRoot, 'src/examples/programs', sample)]);
    if (status !== 0) throw new Error(`The built command cannot ${verb} ${sample}: its status is ${status}.`);
  }
}
chunks.saveBytecode();
