/** Builds the site, the probe and the peers, and serves them to a Chromium. */
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { chromium, type Browser, type Page } from '@playwright/test';
import { build, type Plugin } from 'vite';
import { respond } from '../../src/cli/serve';
import { chromiumFlags, findChromium } from '../build/chromium';
import { buildGoTool, cacheFolder, goEnv, repositoryRoot } from '../stdlib/go-tool';

export interface Stage {
  folder: string;
  origin: string;
  /** The path of the site's check worker. */
  workerPath: string;
  browser: Browser;
  /** The paths asked for since this was last emptied. */
  requested: Set<string>;
  close(): Promise<void>;
}

const ARCHIVE_MAGIC_BYTES = 8;
const MEMBER_HEADER_BYTES = 60;

/** Puts beside the peer the export data of the packages, without the object code that follows it. */
export function stageExportData({ folder }: Stage, imports: string[]): void {
  const format = '{{.ImportPath}} {{.Export}}';
  const listing = execFileSync('go', ['list', '-export', '-f', format, ...imports], { encoding: 'utf8' });
  for (const [, path, file] of listing.matchAll(/^(\S+) (.+)$/gm)) {
    const archive = readFileSync(file);
    const start = ARCHIVE_MAGIC_BYTES + MEMBER_HEADER_BYTES;
    const size = parseInt(archive.toString('latin1', start - 12, start - 2));
    const target = join(folder, 'peer', `${path}.a`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, archive.subarray(0, start + size));
  }
}

function goRuntimePlugin(): Plugin {
  const runtime = readFileSync(join(goEnv('GOROOT'), 'lib/wasm/wasm_exec.js'), 'utf8');
  return {
    name: 'go-runtime',
    transform: (code: string, id: string) =>
      /(peer|program)\.worker\.ts$/.test(id) ? `${runtime}\n${code}` : null,
  };
}

async function buildAll(folder: string): Promise<void> {
  await build({ root: repositoryRoot, logLevel: 'error', build: { outDir: folder } });
  await build({
    root: join(import.meta.dirname, 'probe'),
    configFile: false,
    base: '/probe/',
    logLevel: 'error',
    worker: { format: 'es', plugins: () => [goRuntimePlugin()] },
    build: { outDir: join(folder, 'probe'), target: 'es2022' },
  });
  mkdirSync(join(folder, 'peer'));
  const peer = buildGoTool('scripts/bench/peer', { GOOS: 'js', GOARCH: 'wasm' });
  copyFileSync(peer, join(folder, 'peer/peer.wasm'));
}

export async function openStage(): Promise<Stage> {
  // A folder of its own, since building empties it under any other run.
  const folder = mkdtempSync(join(cacheFolder(), 'bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  await buildAll(folder);
  const worker = readdirSync(join(folder, 'assets')).find((name) => /^check\.worker-.*\.js$/.test(name));
  if (!worker) throw new Error('The built site has no check worker.');
  const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumFlags });
  const requested = new Set<string>();
  const server = createServer((request, response) => {
    requested.add(request.url ?? '/');
    // An isolated page gets a clock that is exact to 5 microseconds, not 100.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    void respond(folder, request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://localhost:${(server.address() as AddressInfo).port}`;
  async function close(): Promise<void> {
    await browser.close();
    server.close().closeAllConnections();
  }
  return { folder, origin, workerPath: `/assets/${worker}`, browser, requested, close };
}

/** Works with a page that has nothing cached. */
export async function withPage<T>({ browser, origin }: Stage, work: (page: Page) => Promise<T>): Promise<T> {
  const context = await browser.newContext({ baseURL: origin, serviceWorkers: 'block' });
  try {
    return await work(await context.newPage());
  } finally {
    await context.close();
  }
}

export function withProbe<T>(stage: Stage, work: (page: Page) => Promise<T>): Promise<T> {
  return withPage(stage, async (page) => {
    await page.goto('/probe/');
    return work(page);
  });
}

/** The bytes in use, after collecting garbage, by the one worker whose address contains `name`. */
export async function workerHeap({ browser }: Stage, name: string): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const target = targetInfos.find(({ type, url }) => type === 'worker' && url.includes(name));
  if (!target) throw new Error(`No worker named ${name} is running.`);
  const { sessionId } = await session.send('Target.attachToTarget', { targetId: target.targetId });
  const ask = (id: number, method: string): Promise<{ usedSize: number }> =>
    new Promise((resolve, reject) => {
      session.on('Target.receivedMessageFromTarget', ({ message }) => {
        const answer = JSON.parse(message);
        if (answer.id !== id) return;
        if (answer.error) reject(new Error(`${method}: ${answer.error.message}`));
        else resolve(answer.result);
      });
      const message = JSON.stringify({ id, method });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  await ask(1, 'HeapProfiler.collectGarbage');
  const { usedSize } = await ask(2, 'Runtime.getHeapUsage');
  await session.detach();
  return usedSize;
}
