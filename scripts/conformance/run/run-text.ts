/** Runs a snippet from a script, with the library read from the repository. */
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { Dialect } from '../../../src/dialects';
import { runWithinLimit } from '../../../src/cli/run-within-limit';
import { compile, type Toolchain } from '../../../src/compiler/compile';
import { createLibrary } from '../../../src/compiler/linking/library';
import type { Refusal } from '../../../src/compiler/linking/refusal';
import type { Ending, Host } from '../../../src/runtime/host';
import { createStandardLibrary } from '../../../src/stdlib/library';
import { withModules } from '../../../src/stdlib/modules';
import { linkLibrary } from '../../build/linking/link-library';
import { readFromDisk } from '../../stdlib/disk';
import { repositoryRoot } from '../../stdlib/go-tool';

export interface RunResult {
  stdout: string;
  stderr: string;
  outcome: Ending | Refusal;
}

const folder = join(repositoryRoot, 'src/library');
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.go'))
  .map((file) => file.replaceAll(sep, '/'))
  .sort();

const sources = { files, read: (file: string) => readFile(join(folder, file), 'utf8') };

/** That of a build without Go: only our own packages. */
export const toolchain: Toolchain = {
  api: createStandardLibrary(readFromDisk),
  library: createLibrary(sources),
};

let linked: Toolchain | undefined;

/** That of a build with Go. */
export function linkedToolchain(): Toolchain {
  if (linked === undefined) {
    const from = linkLibrary(console.error);
    const read = (file: string): Promise<string> => readFile(join(from, file), 'utf8');
    linked = { api: withModules(toolchain.api, read), library: createLibrary(sources, read) };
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
