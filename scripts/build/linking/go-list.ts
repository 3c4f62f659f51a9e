/** Asks the `go` command where packages lie, and which of their files are plain Go. */
import { execFileSync } from 'node:child_process';

export interface ListedPackage {
  ImportPath: string;
  Name: string;
  Dir: string;
  GoFiles?: string[];
  EmbedFiles?: string[];
  Imports?: string[];
  Standard?: boolean;
  /** It is listed only because another imports it. */
  DepOnly?: boolean;
  Error?: { Err: string };
  /** From a path as it is written to that of the vendored package. */
  ImportMap?: Record<string, string>;
  /** Absent in the standard library. */
  Module?: { Path: string; Version: string; Dir: string; GoVersion?: string };
}

/** The port with 64-bit integers and the least of an operating system, and the tags that turn assembly off. */
const TARGET = {
  GOOS: 'wasip1',
  GOARCH: 'wasm',
  CGO_ENABLED: '0',
  GOFLAGS: '',
  GOEXPERIMENT: '',
  GOFIPS140: 'off',
  GOWORK: 'off',
};
const TAGS = 'purego,noasm,safe';

/** What programs are checked for, and so what is documented. */
export const CHECKED_PORT = { GOOS: 'linux', GOARCH: 'amd64' };

export function listPackages(
  args: string[],
  cwd?: string,
  port: Partial<typeof TARGET> = {},
): ListedPackage[] {
  const fields =
    '-json=ImportPath,Name,Dir,GoFiles,EmbedFiles,Imports,Standard,DepOnly,Error,ImportMap,Module';
  const text = execFileSync('go', ['list', '-e', `-tags=${TAGS}`, fields, ...args], {
    cwd,
    env: { ...process.env, ...TARGET, ...port },
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(`[${text.replaceAll('\n}\n{', '},{')}]`) as ListedPackage[];
}
