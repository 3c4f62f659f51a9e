/** Tries a part's inputs in a process of its own, which main.ts caps and watches. */
import { register } from 'node:module';
import { createService } from '../../src/service/service';
import { createStandardLibrary } from '../../src/stdlib/library';
import type { ParsedSnippet } from '../../src/syntax/parsed';
import { readFromDisk } from '../stdlib/disk';
import { createPart, type Input, type Plan } from './inputs';
import { tryPost } from './posts';
import { tryCompiler, tryParser, tryPermalink, tryService } from './trial';

export interface Assignment {
  part: string;
  plan: Plan;
  start: number;
}

/** Sent after each input. */
export interface Outcome {
  index: number;
  failure: string | null;
  cpuMilliseconds: number;
}

/** Resolves once it is sent, so that a hang on the next input cannot hold it back. */
function send(outcome: Outcome): Promise<unknown> {
  return new Promise((resolve) => process.send!(outcome, resolve));
}

register('./wasm-hooks.ts', import.meta.url);

const { part: name, plan, start } = JSON.parse(process.argv[2]) as Assignment;
const part = createPart(name, plan);
const service = createService(createStandardLibrary(readFromDisk));
let previous: ParsedSnippet | null = null;

async function trySnippet(input: Input, index: number): Promise<void> {
  const parsed = tryParser(input, previous);
  // Trees at the limits are too deep to compare, and too large to keep.
  previous = input.expected === undefined ? parsed : null;
  await tryService(service, input, index);
  await tryCompiler(input);
  tryPermalink(input);
}

for (let index = start; index < part.count; index++) {
  const input = part.inputAt(index);
  const before = process.cpuUsage();
  let failure: string | null = null;
  try {
    await (name.startsWith('post') ? tryPost(input) : trySnippet(input, index));
  } catch (error) {
    failure = error instanceof Error ? (error.stack ?? error.message) : String(error);
    previous = null;
  }
  const { user, system } = process.cpuUsage(before);
  await send({ index, failure, cpuMilliseconds: (user + system) / 1000 });
}
process.disconnect();
