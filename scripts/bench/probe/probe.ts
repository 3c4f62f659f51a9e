/** The benchmarks' side in the browser. */
import { wrap, type Remote } from 'comlink';
import { examples } from '../../../src/examples/examples';
import type { Service } from '../../../src/service/protocol';
import type { TimedChecker } from './checker';
import type { OurWorker } from './ours.worker';
import type { ProgramRun, RunProgram } from './program.worker';

/** About half a screen of code. */
const VISIBLE_RADIUS = 1000;
const TYPED = 'if size := len("abc") * 2; size > 1 { println(size) }';

let ours: Remote<OurWorker> | undefined;
let peer: Remote<TimedChecker> | undefined;
let site: Remote<Service> | undefined;

async function elapsed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The texts while a line is typed at `offset` and erased again; most have a syntax error. */
function typing(text: string, offset: number): string[] {
  const typed = Array.from(
    { length: TYPED.length + 1 },
    (_, length) => `${text.slice(0, offset)}\n${TYPED.slice(0, length)}${text.slice(offset)}`,
  );
  return [...typed, ...typed.toReversed().slice(1), text];
}

const probe = {
  examples,
  ours: (): Remote<OurWorker> =>
    (ours ??= wrap(new Worker(new URL('./ours.worker.ts', import.meta.url), { type: 'module' }))),
  peer: (): Remote<TimedChecker> =>
    (peer ??= wrap(new Worker(new URL('./peer.worker.ts', import.meta.url), { type: 'module' }))),
  site: (url: string): Remote<Service> => (site ??= wrap(new Worker(url, { type: 'module' }))),

  startSite: (url: string, text: string): Promise<number> =>
    elapsed(() => probe.site(url).analyze({ text, dialect: 'go' })),
  startPeer: (text: string, imports: string[]): Promise<number> =>
    elapsed(() => probe.peer().checkAtOnce(text, imports)),

  async runWasm(url: string): Promise<ProgramRun> {
    const worker = new Worker(new URL('./program.worker.ts', import.meta.url), { type: 'module' });
    try {
      return await wrap<RunProgram>(worker)(url);
    } finally {
      worker.terminate();
    }
  },

  /** The time of each of `count` keystrokes, spread over the functions that end in a `return`. */
  async keystrokes(url: string, text: string, count: number): Promise<number[]> {
    const places = Array.from(text.matchAll(/\n\treturn .*\n\}\n/g), ({ index }) => index);
    const lines = Math.ceil(count / (2 * TYPED.length + 2));
    const times: number[] = [];
    await probe.site(url).analyze({ text, dialect: 'go' });
    for (let line = 0; line < lines; line++) {
      const offset = places[Math.floor(((line + 0.5) / lines) * places.length)];
      const visible = { from: offset - VISIBLE_RADIUS, to: offset + VISIBLE_RADIUS };
      for (const version of typing(text, offset)) {
        times.push(await elapsed(() => probe.site(url).analyze({ text: version, dialect: 'go' }, visible)));
      }
    }
    return times;
  },
};

declare global {
  interface Window {
    probe: typeof probe;
  }
}
window.probe = probe;
