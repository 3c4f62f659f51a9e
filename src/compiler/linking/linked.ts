/** Which standard packages are ours, which are linked (see stdlib/linked.ts), and which do not run at all. */

/** Ours is for builds without Go. Programs can see the exact algorithm, or Go's other packages build on it. */
const REPLACED =
  'math/cmplx math/rand net/url regexp runtime/debug slices sort testing/fstest text/template'.split(' ');
const REPLACED_TREES = ['crypto/', 'encoding/json', 'hash/', 'math/rand/'];

export function isReplaced(path: string): boolean {
  return REPLACED.includes(path) || REPLACED_TREES.some((start) => path.startsWith(start));
}

/**
 * Go's takes ten times as long to compile as ours. So a program gets it only if it uses a name that ours
 * lacks, or with a linked package that imports it or lies below it.
 */
export const REPLACED_ON_NEED = 'encoding/json';

/** Our packages import ours, to need no download, unless their API has the other's types. */
export function isInOurApi(path: string): boolean {
  return path === 'math/rand';
}

const NO_PROCESSES = 'a program cannot start another';
const NO_PROFILES = "the JavaScript engine has none of the profiles and statistics of Go's runtime";

/** The standard packages that no build runs, each with its reason. */
export const REFUSED = new Map([
  ['go/importer', 'there are no compiled packages and no Go source to import'],
  ['log/syslog', 'there is no system log'],
  ['net/http/cgi', NO_PROCESSES],
  ['net/http/pprof', NO_PROFILES],
  ['os/exec', NO_PROCESSES],
  ['os/user', 'there are no user accounts'],
  ['plugin', 'machine code cannot be loaded'],
  ['runtime/cgo', 'there is no C'],
  ['runtime/coverage', 'programs are not built for coverage'],
  ['runtime/metrics', NO_PROFILES],
  ['runtime/pprof', NO_PROFILES],
  ['runtime/race', 'there is no race detector'],
  ['runtime/trace', NO_PROFILES],
  ['weak', 'the JavaScript engine frees nothing that is weakly held while a program runs'],
]);

export function whyMissing(path: string): string {
  const reason =
    REFUSED.get(path) ?? 'this Selfplay was built without Go. Build it with a go command on PATH to get it';
  return `Run does not have package ${path}: ${reason}`;
}
