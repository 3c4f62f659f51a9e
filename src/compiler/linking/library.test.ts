import { describe, expect, test } from 'vitest';
import { ownPackages } from '../../cli/toolchain';
import { runForTest, testToolchain } from '../../testing/running';
import { prebuiltStore } from '../prebuilt/store';
import { PackageWriter } from '../prebuilt/write-package';
import { createLibrary } from './library';
import { sourceStore } from './source-store';

/** Stand-ins for Go's packages, under the names that the checker knows. */
const PACKAGES = {
  sort: `package sort
func Ints([]int) { println("linked sort") }`,
  html: `package html
import ("runtime"; "sort")
var order string
var late = note("late ") + early
var early = note("early ")
var dropped = note("dropped ")
func note(s string) string { order += s; return s }
func init() { order += "init"; _ = late }
func EscapeString(s string) string { if s == "gap" { gap() }; sort.Ints(nil); return order }
func gap() { runtime.ReadMemStats(nil) }`,
  'encoding/json': `package json
func Valid([]byte) bool { println("linked json"); return true }
type InvalidUTF8Error struct{ S string }
func DefaultOptionsV1() any { return nil }`,
};

function site({ isEager = false } = {}) {
  const state = { isOnline: true, fetched: [] };
  const needsOf = (path) => (path === 'html' ? ['sort'] : []);
  const { linked } = sourceStore([], async (file) => {
    const path = file.replace('.json', '');
    const files = [{ path: 'a.go', text: PACKAGES[path], languageVersion: 27 }];
    return JSON.stringify({ files, needs: needsOf(path), isEager });
  });
  const source = createLibrary({ ...prebuiltStore(ownPackages), linked });
  const store = prebuiltStore(ownPackages, async (file) => {
    if (!state.isOnline) throw new Error('offline');
    const path = file.replace('.json', '');
    state.fetched.push(path);
    const { packages } = await source.load([path], true);
    return JSON.stringify(new PackageWriter(packages.at(-1)).write(needsOf(path)));
  });
  const library = createLibrary(store);
  const run = async (imports, body) => {
    const text = `package main\nimport (${imports})\nfunc main() { ${body} }`;
    return (await runForTest(text, 'go', { toolchain: { ...testToolchain, library } })).stderr;
  };
  return Object.assign(state, { run });
}

describe('linked packages', () => {
  test('are not fetched for our own packages, whatever those import', async () => {
    const { run, fetched } = site();
    await run('"fmt"; "os"; _ "flag"; _ "log/slog"; _ "encoding/json"', 'fmt.Fprint(os.Stdout)');
    expect(fetched).toEqual([]);
  });

  test('are initialized as far as they are used, or wholly if eager', async () => {
    const body = 'println(html.EscapeString(""))';
    expect(await site().run('"html"', body)).toBe('linked sort\nearly late init\n');
    expect(await site({ isEager: true }).run('"html"', body)).toBe('linked sort\nearly late dropped init\n');
  });

  test('end the run, by name, only when a function that lacks something is called', async () => {
    expect(await site().run('"html"', 'html.EscapeString("gap")')).toMatch(
      /^fatal error: html\.gap: .*runtime\.ReadMemStats/,
    );
  });

  test("give Go's encoding/json to a program that needs it", async () => {
    const { run } = site();
    expect(await run('"encoding/json"', 'json.Valid(nil)')).toBe('');
    expect(await run('"encoding/json"', 'json.DefaultOptionsV1(); json.Valid(nil)')).toBe('linked json\n');
  });

  test('give way to ours while offline, and are fetched once that is over', async () => {
    const state = site();
    state.isOnline = false;
    expect(await state.run('"sort"', 's := []int{2, 1}; sort.Ints(s); println(s[0])')).toBe('1\n');
    await expect(state.run('_ "html"', '')).rejects.toThrow(
      'could not load the standard package "html": offline',
    );
    state.isOnline = true;
    expect(await state.run('"sort"', 'sort.Ints(nil)')).toBe('linked sort\n');
  });
});
