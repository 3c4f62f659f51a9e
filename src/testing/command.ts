/** Runs the `selfplay` command inside the test's own process. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { selfplay } from '../cli/command';

export interface CommandResult {
  status: number;
  stdout: string;
  stderr: string;
}

export async function runCommand(args: string[], stdin: string = ''): Promise<CommandResult> {
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    vi.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((output[stream] += text)));
  }
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(
    Readable.from([Buffer.from(stdin)]) as typeof process.stdin,
  );
  // A running program writes to the descriptors themselves.
  vi.spyOn(fs, 'writeSync').mockImplementation((descriptor, bytes) => {
    output[descriptor === 1 ? 'stdout' : 'stderr'] += String(bytes);
    return bytes.length;
  });
  syncBuiltinESMExports();
  try {
    return { status: await selfplay(args), ...output };
  } finally {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  }
}
