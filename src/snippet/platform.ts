/** The one platform that programs are built for: linux/amd64, without cgo, as on the Go Playground. */
import { GO_VERSION } from '../syntax/version';

export const PLATFORM = 'linux/amd64';

const SYSTEMS = new Set(
  'aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 solaris wasip1 windows zos'.split(
    ' ',
  ),
);

const ARCHITECTURES = new Set(
  '386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm'.split(
    ' ',
  ),
);

/** Those that are on in the pinned Go: `go list -f '{{context.ToolTags}}' unsafe`. */
const EXPERIMENTS =
  'regabiwrappers regabiargs dwarf5 jsonv2 greenteagc randomizedheapbase64 sizespecializedmalloc';

const TAGS = new Set([
  'linux',
  'unix',
  'amd64',
  'amd64.v1',
  'gc',
  ...EXPERIMENTS.split(' ').map((name) => `goexperiment.${name}`),
]);

/** 21 for `go1.21`; null for any other tag. */
export function releaseOf(tag: string): number | null {
  return /^go1\.[1-9]\d*$/.test(tag) ? Number(tag.slice('go1.'.length)) : null;
}

export function hasTag(tag: string): boolean {
  return TAGS.has(tag) || (releaseOf(tag) ?? Infinity) <= GO_VERSION;
}

/** What a file's name asks for: `windows` and `arm64` for `dns_windows_arm64_test.go`. */
export function tagsInName(name: string): string[] {
  const suffixes = name
    .split('.')[0]
    .replace(/_test$/, '')
    .split('_')
    .slice(1);
  const [previous, last] = ['', '', ...suffixes].slice(-2);
  if (ARCHITECTURES.has(last)) return SYSTEMS.has(previous) ? [previous, last] : [last];
  return SYSTEMS.has(last) ? [last] : [];
}
