import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliFolder, siteFolder } from '../scripts/build/settings';
import { button, code, expect, test, TOUCH } from './support/sharing';

test.use({ ...TOUCH, serviceWorkers: 'allow' });

const isLinked = existsSync(join(siteFolder, 'assets/linked'));

const program = (path, expr) => `package main\nimport "${path}"\nfunc main() { println(${expr}) }\n`;
const ESCAPE = program('html', 'html.EscapeString("<b>")');
const SEEDED = program('math/rand', 'rand.New(rand.NewSource(42)).Intn(1000)');

async function run(page, text) {
  await code(page).fill(text);
  await button(page, 'Run').click();
}

const runCommand = (input) =>
  spawnSync(process.execPath, [join(cliFolder, 'main.js'), 'run', '-'], { input, encoding: 'utf8' });

test.describe('a build with Go', () => {
  test.skip(!isLinked);

  test('fetches a package when it is used, and keeps it for offline use', async ({ page, context, host }) => {
    expect(readFileSync(join(siteFolder, 'sw.js'), 'utf8')).not.toContain('linked/');
    await context.addInitScript(() =>
      navigator.serviceWorker?.addEventListener('controllerchange', () => (window.takenOver = true)),
    );
    await page.goto(host.url);
    await page.waitForFunction(() => window.takenOver, null, { timeout: 90_000 });
    await run(page, SEEDED);
    await expect(page.getByRole('log')).toHaveText('305');

    host.folder = null;
    await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
    await page.reload();
    await run(page, SEEDED);
    await expect(page.getByRole('log')).toHaveText('305');
    await run(page, program('sort', 'sort.SearchInts([]int{1, 5}, 5)'));
    await expect(page.getByRole('log')).toHaveText('1');
    await run(page, ESCAPE);
    await expect(page.getByText('could not load the standard package "html"')).toBeVisible();
  });

  test("checks and runs with the site's modules", async ({ page, host }) => {
    await page.goto(host.url);
    await run(
      page,
      program(
        'golang.org/x/sync/semaphore',
        'func() bool { s := semaphore.NewWeighted(1); return s.TryAcquire(2) }()',
      ),
    );
    await expect(page.locator('.editor .code-hint')).toHaveText([/\*semaphore\.Weighted/]);
    await expect(page.getByRole('log')).toHaveText('false');
  });

  test('gives the command the same packages, and ships their licences', () => {
    expect(runCommand(ESCAPE)).toMatchObject({ status: 0, stderr: '&lt;b&gt;\n' });
    const notices = readFileSync(join(siteFolder, 'licenses.txt'), 'utf8');
    expect(notices).toMatch(/## The library of go[\d.]+, in assets\/linked\n\nCopyright \d+ The Go Authors/);
    expect(notices).toContain('The Gonum Authors');
  });
});

test('a build without Go runs our own packages, and says how to get the others', async ({ page, host }) => {
  test.skip(isLinked);
  const advice = 'Build it with a go command on PATH';
  await page.goto(host.url);
  await run(page, SEEDED);
  await expect(page.getByRole('log')).toHaveText(/^\d+\n$/);
  await run(page, ESCAPE);
  await expect(page.getByText(advice)).toBeVisible();
  expect(runCommand(ESCAPE)).toMatchObject({ status: 1, stderr: expect.stringContaining(advice) });
});
