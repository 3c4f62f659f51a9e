/** Whether the linked packages fit ours: all of each is checked against what Run gives it. */
import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { functionsOf, type CodePackage } from '../../../src/compiler/linking/code-package';
import { MODULES_INDEX } from '../../../src/stdlib/linked';
import type { Variable } from '../../../src/types/entity';
import { typeOf } from '../../../src/types/resolve';
import { linkLibrary } from '../../build/linking/link-library';
import { linkedToolchain } from './run-text';

export function linkedPaths(): string[] {
  return readdirSync(linkLibrary(console.error), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.api|\.doc)\.json$/.test(file) && file !== MODULES_INDEX)
    .map((file) => file.replaceAll(sep, '/').slice(0, -'.json'.length))
    .sort();
}

function errorsIn(home: CodePackage): string[] {
  const { pkg, files } = home;
  const source = home.onDemand!;
  for (const name of pkg.names()) {
    const entity = pkg.lookup(name)!;
    if (entity.kind === 'var') source.initializerOf(entity as Variable);
    else typeOf(entity);
  }
  for (const decl of functionsOf(home)) source.checkBody(decl);
  const bodiless = functionsOf(home).filter(({ body }) => body === null);
  const fileAt = (offset: number): string | undefined => files.findLast(({ from }) => from <= offset)?.path;
  return [
    ...source.diagnostics.map(({ from, message }) => `${fileAt(from)}: ${message}`),
    ...bodiless.map(({ from, name }) => `${fileAt(from)}: ${name.name} has no body`),
  ];
}

export async function linkedErrors(path: string): Promise<string[]> {
  const { packages } = await linkedToolchain().library.load([path], true);
  return [...new Set(errorsIn(packages.at(-1)!))];
}
