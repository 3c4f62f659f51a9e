/** Asks the go command where the packages of other modules are. It knows the cache, `replace`, `vendor` and `go.work`. */
import { UNSTATED_VERSION } from '../../snippet/module';

export interface Dependency {
  importPath: string;
  folder: string;
  version: number;
}

export interface Dependencies {
  /** Those that were asked for, and all that they import. */
  found: Dependency[];
  /** Why not, by import path. */
  missing: Map<string, string>;
}

interface Listed {
  ImportPath: string;
  Dir?: string;
  Standard?: boolean;
  Module?: { GoVersion?: string };
  Error?: { Err: string };
}

const NO_GO = 'Selfplay asks the go command where other modules are, and there is none on PATH.';

/** Anything else might be read as a flag, a folder or a pattern. */
function isPlainPath(path: string): boolean {
  return (
    /^\w[\w.~+/-]*$/.test(path) &&
    !path.includes('...') &&
    !['all', 'std', 'cmd', 'tool', 'work'].includes(path)
  );
}

export function findDependencies(root: string, imported: string[]): Dependencies {
  const paths = imported.filter(isPlainPath);
  const result: Dependencies = { found: [], missing: new Map() };
  if (paths.length === 0) return result;
  // Loaded on use, as it takes Node some milliseconds.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { error, status, stdout, stderr } = spawnSync(
    'go',
    ['list', '-e', '-deps', '-json=ImportPath,Dir,Standard,Module,Error', ...paths],
    {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: Infinity,
      env: { ...process.env, GOOS: 'linux', GOARCH: 'amd64', CGO_ENABLED: '0' },
    },
  );
  if (error || status !== 0) {
    const reason = error ? NO_GO : stderr.trim();
    return { found: [], missing: new Map(paths.map((path) => [path, reason])) };
  }
  const listed = JSON.parse(`[${stdout.replace(/^\}\s*\{/gm, '},{')}]`) as Listed[];
  for (const { ImportPath: importPath, Dir: folder, Standard, Module, Error: failure } of listed) {
    if (failure) result.missing.set(importPath, failure.Err);
    else if (folder && !Standard) {
      const minor = /^1\.(\d+)/.exec(Module?.GoVersion ?? '')?.[1];
      result.found.push({ importPath, folder, version: Number(minor ?? UNSTATED_VERSION) });
    }
  }
  return result;
}
