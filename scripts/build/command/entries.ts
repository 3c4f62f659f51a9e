/** The two ES modules by which the command's CommonJS chunks are reached, and the bytecode that one of them loads. */
import { execFileSync } from 'node:child_process';
import { chmod, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { cliFolder, projectRoot } from '../settings';

async function writeLauncher(): Promise<void> {
  const outfile = join(cliFolder, 'main.js');
  await build({
    entryPoints: [join(projectRoot, 'src/cli/launching/main.ts')],
    absWorkingDir: projectRoot,
    bundle: true,
    format: 'esm',
    banner: { js: '#!/usr/bin/env node' },
    outfile,
  });
  await chmod(outfile, 0o755);
}

async function writeApi(): Promise<void> {
  const names = Object.keys(createRequire(import.meta.url)(join(cliFolder, 'api.cjs')) as object);
  await writeFile(join(cliFolder, 'api.js'), `export { ${names.join(', ')} } from './api.cjs';\n`);
}

/** In a process without options, since the engine takes bytecode only under the flags that it was made with. */
function keepBytecode(): void {
  execFileSync(process.execPath, ['--import', 'tsx', join(import.meta.dirname, 'keep-bytecode.ts')], {
    cwd: projectRoot,
    env: { ...process.env, NODE_OPTIONS: '' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

export async function writeEntries(): Promise<void> {
  await writeFile(join(cliFolder, 'package.json'), '{ "type": "module" }\n');
  await writeLauncher();
  await writeApi();
  keepBytecode();
}
