/** Runs a snippet from a script, with the library read from the repository. */
import type { Dialect } from '../../../src/dialects';
import { runWithinLimit } from '../../../src/cli/run-within-limit';
import { compile, type Toolchain } from '../../../src/compiler/compile';
import type { Refusal } from '../../../src/compiler/linking/refusal';
import type { Ending, Host } from '../../../src/runtime/host';
import { createStandardLibrary } from '../../../src/stdlib/library';
import { withModules } from '../../../src/stdlib/modules';
import { linkLibrary } from '../../build/linking/link-library';
import { prebuiltLibrary, readerOf } from '../../build/linking/prebuild';
import { readFromDisk } from '../../stdlib/disk';

export interface RunResult {
  stdout: string;
  stderr: string;
  outcome: Ending | Refusal;
}

/** That of a build without Go: only our own packages. */
export const toolchain: Toolchain = {
  api: createStandardLibrary(readFromDisk),
  library: prebuiltLibrary(null),
};

let linked: Toolchain | undefined;

/** That of a build with Go. */
export function linkedToolchain(): Toolchain {
  if (linked === undefined) {
    const from = linkLibrary(console.error);
    linked = { api: withModules(toolchain.api, readerOf(from)), library: prebuiltLibrary(from) };
  }
  return linked;
}

export async function runText(
  text: string,
  dialect: Dialect = 'proposal',
  tools: Toolchain = toolchain,
): Promise<RunResult> {
  const compilation = await compile(text, dialect, tools);
  if (compilation.kind === 'refused' && compilation.refusal.reason === 'fault') throw compilation.error;
  if (compilation.kind === 'refused') return { stdout: '', stderr: '', outcome: compilation.refusal };
  const streams = { stdout: '', stderr: '' };
  const host: Host = { write: (stream, bytes) => (streams[stream] += bytes), read: () => 0 };
  const outcome = runWithinLimit(compilation.program, host);
  const decode = (bytes: string): string => Buffer.from(bytes, 'latin1').toString();
  return { stdout: decode(streams.stdout), stderr: decode(streams.stderr), outcome };
}
