/** For tests: compiles and runs a snippet in this thread. */
import { ownPackages } from '../cli/toolchain';
import type { Dialect } from '../dialects';
import { execute } from '../runtime/execute';
import { readerOf, type Ending, type Host } from '../runtime/host';
import { decodeText } from '../runtime/values/strings';
import { readBundled } from '../stdlib/bundled';
import { createStandardLibrary } from '../stdlib/library';
import { compile, type CompileOptions, type Toolchain } from '../compiler/compile';
import { createLibrary } from '../compiler/linking/library';
import { prebuiltStore } from '../compiler/prebuilt/store';
import type { Refusal } from '../compiler/linking/refusal';

export interface TestRun {
  stdout: string;
  stderr: string;
  /** The lines that the output links to. */
  links: number[];
  outcome: Ending | Refusal;
}

export const testToolchain: Toolchain = {
  api: createStandardLibrary(readBundled),
  library: createLibrary(prebuiltStore(ownPackages)),
};

export interface TestOptions extends CompileOptions {
  stdin?: string;
  args?: string[];
  toolchain?: Toolchain;
}

export async function runForTest(
  text: string,
  dialect: Dialect = 'proposal',
  { stdin = '', args, toolchain = testToolchain, ...options }: TestOptions = {},
): Promise<TestRun> {
  const compilation = await compile(text, dialect, toolchain, options);
  if (compilation.kind === 'refused')
    return { stdout: '', stderr: '', links: [], outcome: compilation.refusal };
  const streams = { stdout: '', stderr: '' };
  const links: number[] = [];
  const host: Host = {
    write(stream, bytes, line) {
      streams[stream] += bytes;
      if (line !== null) links.push(line);
    },
    read: readerOf(stdin),
    args,
  };
  const outcome = execute(compilation.program, host);
  return { stdout: decodeText(streams.stdout), stderr: decodeText(streams.stderr), links, outcome };
}
