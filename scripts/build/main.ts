/** Builds the site and the `selfplay` command, or only the one that is named. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'vite';
import { writeEntries } from './command/entries';
import { licenses } from './licenses';
import { libraryOnDisk } from './linking/plugin';
import { cliFolder, projectRoot } from './settings';

async function buildSite(): Promise<void> {
  // The config imports without file extensions, like all of our source, so it is always bundled.
  process.env.VITE_CONFIG_NATIVE_IGNORE_WARNING = 'true';
  await build({ root: projectRoot, configLoader: 'bundle', logLevel: 'warn' });
}

async function buildCli(): Promise<void> {
  await build({
    root: projectRoot,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [licenses().emit, libraryOnDisk()],
    ssr: { noExternal: true },
    build: {
      ssr: true,
      ssrEmitAssets: true,
      target: 'node20',
      outDir: cliFolder,
      emptyOutDir: true,
      rolldownOptions: {
        checks: { pluginTimings: false },
        input: {
          command: 'src/cli/command.ts',
          api: 'src/api/index.ts',
          'run-child': 'src/api/run-child.ts',
        },
        // All chunks lie in one folder, so that each finds the site at `../site`.
        output: {
          // Node 20 takes bytecode for scripts alone: see src/cli/launching.
          format: 'cjs',
          dynamicImportInCjs: false,
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
        },
      },
    },
  });
  const tsc = join(projectRoot, 'node_modules/typescript/bin/tsc');
  execFileSync(
    process.execPath,
    [tsc, '-p', join(projectRoot, 'src/api/declarations.json'), '--outDir', join(cliFolder, 'types')],
    { stdio: 'inherit' },
  );
  await writeEntries();
}

const only = process.argv[2];
if (only !== undefined && only !== 'site' && only !== 'cli') {
  console.error(`Cannot build "${only}": name site, cli, or nothing for both.`);
  process.exit(2);
}
if (only !== 'cli') await buildSite();
if (only !== 'site') await buildCli();
