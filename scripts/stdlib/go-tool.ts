/** The Go that we compare with, and our small programs that put questions to it. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repositoryRoot = fileURLToPath(new URL('../..', import.meta.url));

/** The release that is the oracle. The `go` command on PATH fetches it, if it is another. */
export const GO_TOOLCHAIN = 'go1.27.3';

// Every `go` command that a script starts inherits this.
process.env.GOTOOLCHAIN = GO_TOOLCHAIN;

const environments = new Map<string, Record<string, string>>();

function environmentOf(toolchain: string): Record<string, string> {
  if (!environments.has(toolchain)) {
    const env = { ...process.env, GOTOOLCHAIN: toolchain };
    try {
      environments.set(
        toolchain,
        JSON.parse(execFileSync('go', ['env', '-json'], { env, encoding: 'utf8' })),
      );
    } catch (cause) {
      const need = `a \`go\` command on PATH that is, or can fetch, ${GO_TOOLCHAIN}`;
      throw new Error(`This script compares with Go, and needs ${need}.`, { cause });
    }
  }
  return environments.get(toolchain)!;
}

export function goEnv(name: 'GOROOT' | 'GOTOOLDIR' | 'GOVERSION'): string {
  return environmentOf(GO_TOOLCHAIN)[name];
}

/** A folder of Go's own tree. A fetched toolchain lacks some, such as `test`: those are the installed Go's. */
export function goFolder(name: string): string {
  const folder = [GO_TOOLCHAIN, 'local']
    .map((toolchain) => join(environmentOf(toolchain).GOROOT, name))
    .find((candidate) => existsSync(candidate));
  if (!folder) throw new Error(`The installed Go has no ${name}. Install Go from its official archive.`);
  return folder;
}

/** A folder for what was made with this version of Go; safe to delete. */
export function cacheFolder(...parts: string[]): string {
  const folder = join(repositoryRoot, '.cache', goEnv('GOVERSION'), ...parts);
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function digest(...texts: string[]): string {
  return createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, 16);
}

/**
 * Builds the Go program in `folder`, given from the repository's root, and returns its path. The
 * path changes with the program's source, so it can serve as a key for the program's answers.
 */
export function buildGoTool(folder: string, env: Record<string, string> = {}): string {
  const cwd = join(repositoryRoot, folder);
  const sources = readdirSync(cwd).filter((name) => name.endsWith('.go'));
  const key = digest(JSON.stringify(env), ...sources.map((name) => readFileSync(join(cwd, name), 'utf8')));
  const tool = join(cacheFolder('bin'), `${basename(folder)}-${key}`);
  if (!existsSync(tool)) {
    // Only in a module does Go heed the files' build constraints.
    const targets = existsSync(join(cwd, 'go.mod')) ? ['.'] : sources;
    execFileSync('go', ['build', '-ldflags=-s -w', '-o', tool, ...targets], {
      cwd,
      env: { ...process.env, ...env },
      stdio: 'inherit',
    });
  }
  return tool;
}

/** Under which our Go programs read Go's library: as for linux/amd64, without cgo. */
export function libraryEnv(): NodeJS.ProcessEnv {
  return { ...process.env, GOROOT: goEnv('GOROOT'), GOOS: 'linux', GOARCH: 'amd64', CGO_ENABLED: '0' };
}

/** Import paths, with the internal and vendored ones. */
export function installedPackages(): string[] {
  const format = '{{if .GoFiles}}{{.ImportPath}}{{end}}';
  const listing = execFileSync('go', ['list', '-e', '-f', format, 'std', 'runtime/cgo'], {
    env: libraryEnv(),
    encoding: 'utf8',
  });
  return [...new Set(listing.split('\n').filter(Boolean))].sort();
}
