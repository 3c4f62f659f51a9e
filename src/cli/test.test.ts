import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCommand } from '../testing/command';

const root = mkdtempSync(join(tmpdir(), 'selfplay-test-'));
afterAll(() => rmSync(root, { recursive: true }));

const FILES = {
  'go.mod': 'module example.com/m\n\ngo 1.27\n',
  'main.go': `package main
import ("embed"; "fmt"; "os")
//go:embed static
var static embed.FS
func main() {
	dot, _ := static.ReadFile("static/dot.bin")
	_, err := os.Stat(Folder + "/private.txt")
	fmt.Println(dot, err != nil)
}
const Folder = ${JSON.stringify(root)}
`,
  'static/dot.bin': Buffer.from([0x89, 0x50, 0, 0xff]),
  'private.txt': 'not embedded',
  'broken/broken_test.go': 'package broken\nimport "testing"\nfunc TestB(t *testing.T) { undefined() }\n',
  'good/good.go': 'package good\nconst Want = "é\\n"\n',
  'good/testdata/want.txt': 'é\n',
  'good/good_test.go': `package good_test
import ("os"; "testing"; "example.com/m/good")
func TestData(t *testing.T) {
	if got, err := os.ReadFile("testdata/want.txt"); string(got) != good.Want { t.Fatal(got, err) }
}
func TestOther(t *testing.T) {
	t.Error("wrong")
}
`,
};
for (const [name, content] of Object.entries(FILES)) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), content);
}

test('a package passes with its test data, and flags select its tests', async () => {
  expect(await runCommand(['test', '-v', join(root, 'good'), '--', '-run', 'Data'])).toEqual({
    status: 0,
    stdout: '=== RUN   TestData\n--- PASS: TestData (0.00s)\nPASS\nok  \texample.com/m/good\n',
    stderr: '',
  });
});

test('a package that does not build keeps no other from running', async () => {
  const { status, stdout, stderr } = await runCommand(['test', join(root, '...')]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/broken_test\.go:3:28: undefined: undefined/);
  expect(stdout).toMatch(/^FAIL\texample.com\/m\/broken \[build failed\]\n/);
  expect(stdout).toContain('    good_test.go:7: wrong\n');
  expect(stdout).toMatch(/\nFAIL\nFAIL\texample.com\/m\/good\n$/);
});

test('having no tests is no failure, unless the text does not parse', async () => {
  expect(await runCommand(['test', root])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('[no test files]'),
  });
  expect(await runCommand(['test', '-'], 'package main\nfunc ( {')).toMatchObject({ status: 1 });
});

test('a program from the disk gets what it embeds, byte for byte, and nothing else', async () => {
  expect(await runCommand(['run', root])).toEqual({ status: 0, stdout: '[137 80 0 255] true\n', stderr: '' });
});
