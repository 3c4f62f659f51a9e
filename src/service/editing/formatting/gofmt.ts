/** gofmt, compiled to WebAssembly. It knows nothing of types, so it formats `self` like any name. */
import { format } from '@wasm-fmt/gofmt/gofmt_binding.js';
import instantiate from '@wasm-fmt/gofmt/gofmt.wasm?init';
import { withGenericMethods } from './generic-methods';

/** Throws an Error that says what is wrong. */
export type Gofmt = (source: string) => string;

/** An instance never frees memory, so one that has grown past this is left to the garbage collector. */
const MAX_KEPT_BYTES = 16 << 20;

let exports: WebAssembly.Exports | null = null;

/** Call it for each job, and do not keep the result: it holds on to its instance. */
export async function loadGofmt(): Promise<Gofmt> {
  if (exports === null) {
    exports = (await instantiate()).exports;
    (exports._initialize as () => void)();
  }
  const loaded = exports;
  return withGenericMethods((source) => {
    try {
      return format(loaded, source);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      // Its stack is small, and an instance that has overflowed it never works again.
      exports = null;
      throw new Error('the code is too large or too deeply nested for the formatter', { cause: error });
    } finally {
      if ((loaded.memory as WebAssembly.Memory).buffer.byteLength > MAX_KEPT_BYTES) exports = null;
    }
  });
}
