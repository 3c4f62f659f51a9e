/** `npm run stdlib`: renews src/stdlib/api from the Go that is the oracle. */
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isPublicPath } from '../../src/stdlib/paths';
import { describePackages } from './describe';
import { apiFolder } from './disk';
import { cacheFolder, goEnv, installedPackages } from './go-tool';

const packages = installedPackages().filter(isPublicPath);
const draft = cacheFolder('api-draft');
rmSync(draft, { recursive: true });
describePackages(packages, draft);
const index = { go: goEnv('GOVERSION'), packages };
writeFileSync(join(draft, 'index.json'), `${JSON.stringify(index, null, 2)}\n`);

rmSync(apiFolder, { recursive: true, force: true });
cpSync(draft, apiFolder, { recursive: true });
console.log(`Described ${packages.length} packages of ${index.go}.`);
