/** Runs a program that Go compiled to WebAssembly. The build puts Go's own `wasm_exec.js` before this code. */
import { expose } from 'comlink';

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare const fs: { writeSync(descriptor: number, bytes: Uint8Array): number };

export interface ProgramRun {
  /** From its last write to standard error, with which it marks its start, to its end. */
  running: number;
  output: string;
}

async function runProgram(url: string): Promise<ProgramRun> {
  let [started, output] = [0, ''];
  fs.writeSync = (descriptor, bytes) => {
    if (descriptor === 1) output += new TextDecoder().decode(bytes);
    else started = performance.now();
    return bytes.length;
  };
  const go = new Go();
  const { instance } = await WebAssembly.instantiateStreaming(fetch(url), go.importObject);
  await go.run(instance);
  return { running: performance.now() - started, output };
}

export type RunProgram = typeof runProgram;
expose(runProgram);
