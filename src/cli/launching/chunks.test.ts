import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { bytecodeFor, chunksIn } from './chunks';

let folder;
let path;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'selfplay-'));
  path = join(folder, 'b.cjs');
  writeFileSync(
    join(folder, 'a.cjs'),
    `exports.name = 'a'; exports.said = require('node:path').basename(__filename) + require('./b.cjs').word();`,
  );
  writeFileSync(path, `exports.word = () => ' é1' + require('./a.cjs').name; // no newline`);
  const chunks = chunksIn(folder);
  chunks.require('./a.cjs');
  chunks.saveBytecode();
});

afterEach(() => rmSync(folder, { recursive: true }));

const said = () => chunksIn(folder).require('./a.cjs').said;
const isCached = () => bytecodeFor(path, readFileSync(path)) !== undefined;

function replaceIn(file, from, to) {
  writeFileSync(file, readFileSync(file, 'latin1').replace(from, to), 'latin1');
}

test('chunks reach each other and Node, from their bytecode', () => {
  expect([isCached(), said()]).toEqual([true, 'a.cjs é1a']);
});

test('an edited chunk runs as edited, though its length is the same', () => {
  replaceIn(path, '1', '2');
  expect([isCached(), said()]).toEqual([false, 'a.cjs é2a']);
});

test.each([
  ['is missing', (cache) => rmSync(cache)],
  ['is empty', (cache) => truncateSync(cache)],
  ['is of another Node', (cache) => replaceIn(cache, /^v\d/, 'v0')],
])('a cache that %s is passed over', (_, spoil) => {
  spoil(`${path}.cache`);
  expect([isCached(), said()]).toEqual([false, 'a.cjs é1a']);
});
