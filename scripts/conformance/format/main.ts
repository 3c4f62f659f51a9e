/** `tsx scripts/conformance/format/main.ts DIR [EVERY]`: compares Format's gofmt with Go's on a folder's files. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { goEnv } from '../../stdlib/go-tool';

register('../../fuzz/wasm-hooks.ts', import.meta.url);
const { loadGofmt } = await import('../../../src/service/editing/formatting/gofmt');

const MAX_BYTES = 40_000;

const variants: Record<string, (text: string) => string> = {
  'as they are': (text) => text,
  'with each method made generic': (text) =>
    text.replace(/^func \(([^()]*)\) (\w+)\(/gm, 'func( $1 )$2[P  any]('),
  'without indentation': (text) => text.replace(/^\t+/gm, ''),
};

const [folder, every = '1'] = process.argv.slice(2);
if (folder === undefined || !(Number(every) >= 1)) {
  console.error('Name a folder of Go files, and perhaps N to take only every Nth.');
  process.exit(2);
}
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.go') && !name.includes('testdata'))
  .map((name) => join(folder, name))
  .filter((path) => statSync(path).isFile() && statSync(path).size < MAX_BYTES)
  .sort()
  .filter((_, index) => index % Number(every) === 0);
const oracle = join(goEnv('GOROOT'), 'bin', 'gofmt');

async function formatted(text: string): Promise<string | null> {
  try {
    return (await loadGofmt())(text);
  } catch {
    return null;
  }
}

for (const [name, vary] of Object.entries(variants)) {
  let [compared, agreed] = [0, 0];
  for (const path of files) {
    const original = readFileSync(path, 'utf8');
    const text = vary(original);
    if (text === original && name !== 'as they are') continue;
    const { status, stdout } = spawnSync(oracle, { input: text, encoding: 'utf8' });
    if (status !== 0) continue;
    compared++;
    if ((await formatted(text)) === stdout) agreed++;
    else console.log(`  differs: ${path}`);
  }
  console.log(`${agreed} of ${compared} files agree ${name}`);
}
