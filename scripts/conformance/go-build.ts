/** Asks the compiler that `go build` runs, since it refuses some programs that go/types accepts. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { cacheFolder, goEnv, libraryEnv } from '../stdlib/go-tool';
import { type Finding, remembered } from './go-answers';
import { type Input, type InputPackage, textOf } from './input';
import { goList } from './listed';

/** By import path; empty for a path that names no standard package. */
const standardArchives = new Map<string, string>();

function importsOf({ files }: InputPackage): string[] {
  const declarations = files.flatMap((file) => textOf(file).match(/\bimport\s*(\([^)]*\)|.*)/g) ?? []);
  return declarations.flatMap((text) => Array.from(text.matchAll(/["`]([^"`\s]+)["`]/g), ([, path]) => path));
}

function standardArchive(path: string): string {
  if (!standardArchives.has(path)) {
    const listed = /^[a-z]/.test(path)
      ? goList(['-export', path], undefined, path === 'runtime/cgo' ? '1' : '0').at(0)
      : undefined;
    standardArchives.set(path, listed?.Export ?? '');
  }
  return standardArchives.get(path)!;
}

function findingsIn(output: string, names: string[]): Finding[] {
  const findings = Array.from(
    output.matchAll(/^(?:\.\/)?(\S+?):(\d+)(?::(\d+))?: (.*)/gm),
    ([, name, line, column, text]) => ({
      file: Math.max(0, names.indexOf(name)),
      line: Number(line),
      column: Number(column ?? 1),
      text,
    }),
  );
  return findings.length > 0 ? findings : [{ file: 0, line: 1, column: 1, text: output }];
}

/** Each package is compiled after those that it imports. One that imports a refused one gets no errors. */
function compileAll(packages: InputPackage[], folder: string): Finding[][] {
  const errors = packages.map((): Finding[] => []);
  const archives = new Map<InputPackage, string | null>();

  function archiveOf(path: string): string | null {
    const pkg = packages.find(({ importedAs }) => importedAs.includes(path));
    return pkg === undefined ? standardArchive(path) : compile(pkg);
  }

  function compile(pkg: InputPackage): string | null {
    if (archives.has(pkg)) return archives.get(pkg) ?? null;
    archives.set(pkg, null);
    // The flag -D below makes `./a` the package `test/a`.
    const imports = importsOf(pkg).map((path) => [path.replace(/^\.\//, 'test/'), archiveOf(path)]);
    if (imports.some(([, archive]) => archive === null)) return null;
    const cwd = mkdtempSync(join(folder, 'package-'));
    const names = pkg.files.map(({ path }) => basename(path));
    pkg.files.forEach((file, i) => writeFileSync(join(cwd, names[i]), textOf(file)));
    const lines = imports.flatMap(([path, archive]) => (archive ? `packagefile ${path}=${archive}\n` : []));
    writeFileSync(join(cwd, 'importcfg'), lines.join(''));
    const flags = [
      '-e',
      '-D=test',
      `-p=${packages.length > 1 ? 'test/' : ''}${pkg.path}`,
      `-lang=${pkg.goVersion?.match(/go1\.\d+/) ?? ''}`,
    ];
    const { status, stdout, stderr, error } = spawnSync(
      join(goEnv('GOTOOLDIR'), 'compile'),
      [...flags, '-importcfg=importcfg', '-o=out.a', ...names],
      { cwd, env: libraryEnv(), encoding: 'utf8', maxBuffer: Infinity },
    );
    if (error) throw error;
    if (status === 0) archives.set(pkg, join(cwd, 'out.a'));
    else errors[packages.indexOf(pkg)] = findingsIn(stdout + stderr, names);
    return archives.get(pkg) ?? null;
  }

  packages.forEach(compile);
  return errors;
}

/** The compiler's errors in each package. A function may lack its body, as if assembly supplied it. */
export function buildErrors({ packages }: Input): Finding[][] {
  const file = join(cacheFolder('answers'), 'build.txt');
  return remembered<InputPackage[], Finding[][]>(file, [packages], () => {
    const folder = mkdtempSync(join(tmpdir(), 'selfplay-build-'));
    try {
      return [JSON.stringify(compileAll(packages, folder))];
    } finally {
      rmSync(folder, { recursive: true });
    }
  })[0];
}
