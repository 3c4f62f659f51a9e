/** The law of the prebuilt library: a program compiles with it to what it compiles to with the source. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from '../../../src/compiler/compile';
import { sourceStore } from '../../../src/compiler/linking/source-store';
import { prebuiltStore } from '../../../src/compiler/prebuilt/store';
import { PackageWriter } from '../../../src/compiler/prebuilt/write-package';
import { GO_VERSION } from '../../../src/syntax/version';
import { isPublicPath } from '../../../src/stdlib/paths';
import { isGeneric } from '../../../src/types/predicates';
import { typeOf } from '../../../src/types/resolve';
import { methodSet } from '../../../src/types/lookup';
import { pointerTo } from '../../../src/types/create';
import { isExported } from '../../../src/types/names';
import { linkedToolchain, toolchain } from '../../conformance/run/run-text';
import { libraryPackages } from '../../library/sources';
import { projectRoot } from '../settings';
import { linkIfPossible } from './link-library';
import { sourceLibrary } from './prebuild';

async function compiled(text, tools) {
  const { program, refusal } = await compile(text, 'extended', tools);
  expect(refusal).toBeUndefined();
  const types = program.types.all.map(({ kind, definition }) => definition?.name ?? kind);
  return { lines: program.code.split('\n'), constants: program.constants, types };
}

function lawOf(prebuilt, linked) {
  const source = { ...prebuilt, library: sourceLibrary(linked) };
  return async (text) => expect(await compiled(text, prebuilt)).toEqual(await compiled(text, source));
}

/** A program that mentions each exported variable, function and method that needs no type arguments. */
async function mentioningAll({ api, library }, paths) {
  await api.load(paths);
  const { importer } = await library.load(paths);
  const values = paths.flatMap((path, i) => {
    const names = importer(path).names();
    return names
      .filter((name) => isExported(name) && api.importer(path).lookup(name))
      .flatMap((name) => {
        const entity = importer(path).lookup(name);
        const type = typeOf(entity);
        if (entity.kind === 'const' || isGeneric(type) || type.typeParams?.length > 0) return [];
        if (entity.kind !== 'type') return `p${i}.${name}`;
        const known = methodSet(pointerTo(typeOf(api.importer(path).lookup(name)))).map(
          ({ member }) => member.name,
        );
        return methodSet(pointerTo(type))
          .map(({ member }) => member)
          .filter((m) => isExported(m.name) && known.includes(m.name) && typeOf(m).typeParams.length === 0)
          .map((method) => `(*p${i}.${name}).${method.name}`);
      });
  });
  const imports = paths.map(
    (path, i) => `import ${values.some((v) => v.includes(`p${i}.`)) ? `p${i}` : '_'} "${path}"`,
  );
  return `package main\n${imports.join('\n')}\nfunc main() { _ = []any{\n${values.map((v) => `${v},\n`).join('')}} }`;
}

const folderOf = (name) => join(projectRoot, 'src/testing/programs', name);
const program = (folder, name) => readFileSync(join(folderOf(folder), name), 'utf8');

describe('our own packages', () => {
  const holdsFor = lawOf(toolchain, null);
  const programs = readdirSync(folderOf('run')).filter((name) => name.endsWith('.go'));

  test.each(programs)('in %s', (name) => holdsFor(program('run', name)));

  // Their source uses far less of the language than these programs do.
  test.each(programs.filter((name) => name !== 'self.go'))('beneath %s as a linked package', async (name) => {
    const text = `${program('run', name).replace('package main', 'package html')}\nfunc init() { main() }`;
    const files = [{ path: name, text, languageVersion: GO_VERSION }];
    const source = await sourceStore([], async () =>
      JSON.stringify({ files, needs: [], isEager: true }),
    ).linked('html');
    const { packages } = await toolchain.library.load(['runtime', ...source.imports]);
    const imports = source.imports.map((path) => packages.find(({ pkg }) => pkg.path === path));
    const written = JSON.stringify(new PackageWriter(source.open(imports)).write([]));
    const prebuilt = await prebuiltStore({ paths: [] }, async () => written).linked('html');
    const compiledWith = (home) => {
      const load = async () => ({ packages: [...packages, home], importer: () => home.pkg });
      return compiled('package main\nimport _ "html"\nfunc main() {}', {
        ...toolchain,
        library: { has: () => true, load },
      });
    };
    expect(await compiledWith(prebuilt.open(imports))).toEqual(await compiledWith(source.open(imports)));
  });

  test('in all that they export', async () => {
    const paths = libraryPackages().map(({ path }) => path);
    await holdsFor(await mentioningAll(toolchain, paths.filter(isPublicPath)));
  });
});

const linked = linkIfPossible(() => {});

describe.skipIf(linked === null)('the linked packages', () => {
  test.each(['seeded.go', 'new_packages.go'])('in %s', (name) =>
    lawOf(linkedToolchain(), linked)(program('linked', name)),
  );
});
