/** Inputs that `go list` describes: the standard library's tests, Go's commands, and any module. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { groupBy } from '../../src/checker/graph';
import { libraryEnv } from '../stdlib/go-tool';
import type { Input, InputPackage } from './input';

export interface ListedPackage {
  /** A package as it is built for the tests of `p` ends in ` [p.test]`. */
  ImportPath: string;
  Dir: string;
  GoFiles?: string[];
  CgoFiles?: string[];
  Deps?: string[];
  ForTest?: string;
  Standard?: boolean;
  Incomplete?: boolean;
  /** With `-export`, the compiled package. */
  Export?: string;
  Module?: { GoVersion?: string };
}

const FIELDS = 'ImportPath,Dir,GoFiles,CgoFiles,Deps,ForTest,Standard,Incomplete,Module,Export';

export function goList(args: string[], cwd?: string, cgo: '0' | '1' = '0'): ListedPackage[] {
  const listing = execFileSync('go', ['list', '-e', `-json=${FIELDS}`, ...args], {
    cwd,
    env: { ...libraryEnv(), CGO_ENABLED: cgo },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return listing === '' ? [] : listing.split(/^(?=\{)/m).map((entry) => JSON.parse(entry));
}

function pathOf({ ImportPath }: ListedPackage): string {
  return ImportPath.split(' ')[0];
}

export function inputPackage(listed: ListedPackage): InputPackage {
  const path = pathOf(listed);
  return {
    path,
    importedAs: [path, path.replace(/^(cmd\/)?vendor\//, '')],
    files: listed.GoFiles!.map((name) => ({ path: join(listed.Dir, name) })),
    goVersion: listed.Module?.GoVersion && `go${listed.Module.GoVersion}`,
  };
}

/** Both checkers have the standard library already; Go counts its commands as part of it. */
function isInstalled(listed: ListedPackage): boolean {
  return listed.Standard === true && !listed.ForTest && !listed.ImportPath.startsWith('cmd/');
}

function sourcePackages(args: string[], cwd?: string): ListedPackage[] {
  return goList(['-deps', ...args], cwd).filter(
    (listed) =>
      listed.GoFiles && !listed.Incomplete && !isInstalled(listed) && !pathOf(listed).endsWith('.test'),
  );
}

/** The packages and all that they import, as one program, so that each is checked once. */
export function programOf(id: string, patterns: string[], cwd?: string): Input {
  return { id, isListed: true, packages: sourcePackages(patterns, cwd).map(inputPackage) };
}

/** For each package with tests, a program of it with its test files, and of its external tests. */
export function testProgramsOf(prefix: string, patterns: string[], cwd?: string): Input[] {
  const all = sourcePackages(['-test', ...patterns], cwd);
  const isTest = (listed: ListedPackage): boolean =>
    listed.GoFiles!.some((name) => name.endsWith('_test.go'));
  return Array.from(
    groupBy(all.filter(isTest), ({ ForTest }) => ForTest),
    ([path, tests]) => {
      const needed = new Set(tests.flatMap(({ Deps }) => Deps ?? []));
      const imported = all.filter((listed) => needed.has(listed.ImportPath) && !isTest(listed));
      return {
        id: `${prefix}/${path}`,
        isListed: true,
        packages: [
          ...tests.map(inputPackage),
          ...imported.map((listed) => ({ ...inputPackage(listed), onlyImported: true })),
        ],
      };
    },
  );
}
