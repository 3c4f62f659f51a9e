/** The peer as a command: `peer FOLDER FILE...`. Go's own `wasm_exec.js` is put before this code. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare function goCheck(text: string): number;

const [folder, ...files] = process.argv.slice(2);
const exportData = { get: (path: string): Uint8Array => readFileSync(join(folder, `${path}.a`)) };
Object.assign(globalThis, { exportData });

const go = new Go();
const { instance } = await WebAssembly.instantiate(readFileSync(join(folder, 'peer.wasm')), go.importObject);
void go.run(instance);
const invalid = files.filter((file) => goCheck(readFileSync(file, 'utf8')) > 0);
for (const file of invalid) console.error(`${file} has errors`);
// Else Node would wait for the engine to optimize code that has had its use.
process.exit(invalid.length > 0 ? 1 : 0);
