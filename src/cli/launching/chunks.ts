/**
 * Loads the build's CommonJS chunks, each with the bytecode that the build kept for it. Parsing and compiling
 * them would take longer than a small program's whole run. Node's own cache needs version 22 and a folder to write to.
 */
import type { Script } from 'node:vm';

// An `import` of these would evaluate all their lazy parts, such as streams.
const { readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');
const vm = process.getBuiltinModule('node:vm');

export interface Chunks {
  /** Takes a chunk's name, such as `./command.cjs`, or that of a module of Node. */
  require(name: string): unknown;
  /** Keeps the bytecode of all that has run so far. Only the build does this. */
  saveBytecode(): void;
}

interface Chunk {
  source: Buffer;
  script: Script;
  module: { exports: unknown };
}

/** What a cache starts with. The engine itself looks only at its own version and flags, and the source's length. */
function stampOf(source: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`${process.version} ${process.arch} ${source.length}\n`), source]);
}

/** Undefined unless there is a cache that this Node made from this very source. */
export function bytecodeFor(path: string, source: Buffer): Buffer | undefined {
  try {
    const [cache, stamp] = [readFileSync(`${path}.cache`), stampOf(source)];
    return stamp.equals(cache.subarray(0, stamp.length)) ? cache.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

export function chunksIn(folder: string): Chunks {
  const loaded = new Map<string, Chunk>();

  function load(path: string): void {
    const source = readFileSync(path);
    const script = new vm.Script(`(function(exports,require,module,__filename,__dirname){${source}\n})`, {
      filename: path,
      cachedData: bytecodeFor(path, source),
    });
    const module = { exports: {} };
    // Before it runs, since chunks may require each other.
    loaded.set(path, { source, script, module });
    script.runInThisContext()(module.exports, require, module, path, folder);
  }

  function require(name: string): unknown {
    if (!name.startsWith('./')) return process.getBuiltinModule(name);
    const path = join(folder, name);
    if (!loaded.has(path)) load(path);
    return loaded.get(path)!.module.exports;
  }

  function saveBytecode(): void {
    for (const [path, { source, script }] of loaded)
      writeFileSync(`${path}.cache`, Buffer.concat([stampOf(source), script.createCachedData()]));
  }

  return { require, saveBytecode };
}
