/** What is left out of the packages that are linked. What takes its place is in src/overlay. */

export interface Omission {
  files?: RegExp;
  /** Top-level declarations, with `T.m` for a method. Those that the overlay declares need no entry. */
  names?: string[];
}

const ALL: Omission = { files: /./ };

const OMISSIONS: Record<string, Omission> = {
  // These are parts of Go's runtime, or lie right on it.
  'internal/bytealg': ALL,
  'internal/godebug': ALL,
  'internal/poll': ALL,
  'internal/reflectlite': ALL,
  'internal/strconv': ALL,
  'internal/stringslite': ALL,
  'os/signal': ALL,
  'os/exec': ALL,
  'internal/abi': { files: /^(?!symtab\.go)/ },
  'internal/chacha8rand': { files: /_generic/ },
  'crypto/internal/fips140/check': ALL,
  'crypto/internal/fips140/subtle': { files: /_generic/ },
  'crypto/internal/fips140cache': ALL,
  'crypto/internal/sysrand': ALL,
  // Its table is kept as raw memory.
  'crypto/internal/fips140/nistec': { files: /^p256_table/, names: ['init'] },
  'runtime/debug': { files: /^(?!mod\.go)/ },
  'crypto/subtle': { files: /^dit/ },
  'net/url': { names: ['badSetPath'] },
  'go/types': { files: /^badlinkname/ },
  'net/http': { names: ['badRoundTrip', 'badServeHTTP'] },
  // Only net/http/fcgi imports it, for the side that is started as a child.
  'net/http/cgi': { files: /^host/ },
  'hash/maphash': { names: ['runtime_memhash'] },
  net: {
    files:
      /_fake|_wasip1|^(addrselect|cgo_stub|conf|dns\w+_unix|dnsconfig|hook_unix|hosts|interface_stub|lookup_unix|nss|port_unix|rlimit_unix|tcpsockopt_stub)\./,
    names: [
      'Resolver.goLookupSRV',
      'Resolver.goLookupMX',
      'Resolver.goLookupNS',
      'Resolver.goLookupTXT',
      'Resolver.dial',
      'parseCNAMEFromResources',
      'equalASCIIName',
    ],
  },
};

/** Its `init` functions only announce self-tests, for a mode that is off. */
const FIPS_MODULE = /^crypto\/internal\/fips140(\/|$)/;

export function omissionOf(path: string): Omission {
  return OMISSIONS[path] ?? (FIPS_MODULE.test(path) ? { names: ['init'] } : {});
}

/** The standard packages where the order or the effects of initializing unused variables show. */
export const EAGER_PACKAGES = new Set(['encoding/gob']);
