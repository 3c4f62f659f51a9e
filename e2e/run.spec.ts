import { expect, test } from './support/playground';
import { inMain, shapes, shapesWithError } from './support/programs';

const runWorkers = (page) => page.workers().filter((worker) => worker.url().includes('run-worker'));
const LIBRARY = /assets\/library-.*\.json/;

test('nothing runs until asked; errors block Run; Ctrl+Enter runs', async ({ page, playground }) => {
  await playground.open(shapesWithError);
  await expect.poll(() => runWorkers(page)).toHaveLength(1);
  await expect(playground.runStatus).toHaveCount(0);
  await playground.run();
  await expect(playground.runStatus).toHaveText('Not run.');
  await expect(page.getByRole('tabpanel')).toContainText('Square does not implement Cloner');
  await page.getByRole('button', { name: '23:16' }).click();
  await expect(playground.caretLine).toHaveText('23');

  await playground.paste(shapes);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(playground.output).toHaveText('{0}');
  await expect(playground.runStatus).toHaveText('Program exited.');
  await expect(page.locator('.view-line')).toHaveCount(shapes.split('\n').length);
});

test('a browser that saves data loads Run only when asked, and then only what it needs', async ({
  page,
  playground,
}) => {
  await page.addInitScript(() => Object.defineProperty(navigator.connection, 'saveData', { value: true }));
  await playground.open(shapes);
  expect(runWorkers(page)).toEqual([]);
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(playground.output).toHaveText('{0}');
  expect(requests.filter((url) => /run-worker|\.(json|txt)$/.test(url))).toEqual([
    expect.stringContaining('run-worker'),
  ]);
});

test('without the rest of the library fmt still runs, and another package is asked for again', async ({
  page,
  context,
  playground,
}) => {
  await context.route(LIBRARY, (route) => route.fulfill({ status: 503 }));
  await playground.open(shapes);
  await playground.run();
  await expect(playground.output).toHaveText('{0}');
  await playground.paste('package main\nimport "strings"\nfunc main() { print(strings.ToUpper("a")) }');
  await playground.run();
  await expect(playground.runStatus).toHaveText(
    'Run could not load the standard package "strings": the server answered 503.',
  );
  await context.unroute(LIBRARY);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(playground.output).toHaveText('A');
});

test('a panic goes to stderr, with a trace that leads to the editor', async ({ playground }) => {
  await playground.open(
    inMain('\tfmt.Println("before")\n\tfail(nil)', 'func fail(s []int) {\n\ts[3]++\n}\n'),
  );
  await playground.run();
  await expect(playground.runStatus).toHaveText('Program exited with status 2.');
  await expect(playground.output.locator('.stdout')).toHaveText(['before']);
  await expect(playground.output.locator('.stderr').first()).toContainText(
    'panic: runtime error: index out of range [3] with length 0',
  );
  for (const line of ['10', '7']) {
    await playground.output.getByRole('button', { name: `prog.go:${line}` }).click();
    await expect(playground.caretLine).toHaveText(line);
  }
});

test('output streams while the page stays editable, and Stop ends the run', async ({ page, playground }) => {
  await playground.open(inMain('\tfmt.Println("begun")\n\tfor {\n\t}'));
  await playground.run();
  await expect(playground.output).toHaveText('begun');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(playground.runStatus).toHaveText(/stopped/i);

  await playground.paste(inMain('\tfmt.Println("again")'));
  await expect(page.getByText('The code has changed since.')).toBeVisible();
  await playground.run();
  await expect(playground.output).toHaveText('again');
});

test('a run ends at the limits of output and recursion, and the text stays', async ({ page, playground }) => {
  await playground.open(
    inMain('\tfor i := 0; ; i++ {\n\t\tfmt.Println("a line of output", i)\n\t\tprintln("and of error")\n\t}'),
  );
  await playground.run();
  await expect(playground.runStatus).toContainText('1 MiB');
  expect(await playground.output.evaluate((log) => log.textContent.length)).toBe(1 << 20);
  expect(await playground.output.locator('*').count()).toBeLessThan(3000);
  await expect(playground.output.locator('.output-block').last()).toBeInViewport();
  await expect
    .poll(() => playground.output.evaluate((log) => log.scrollHeight - log.scrollTop - log.clientHeight))
    .toBeLessThanOrEqual(1);
  await expect(playground.line('for i: int := 0')).toBeVisible();

  await playground.paste(
    inMain(
      '\tfmt.Println(down(10000))\n\tdown(-1)',
      'func down(n int) int {\nif n == 0 { return 0 }\nreturn down(n-1) + 1 }\n',
    ),
  );
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(playground.output).toContainText(/^10000\s.*stack overflow/s);
  await expect(playground.runStatus).toHaveText('Program exited with status 2.');
});

test('a run ends at the limit of time', async ({ playground }) => {
  await playground.visit('package main\n\nfunc main() {\n\tfor {\n\t}\n}\n');
  await playground.run();
  await expect(playground.runStatus).toContainText(/10 s/);
});

test('names and strings of JavaScript stay Go, and output stays text', async ({ playground }) => {
  const markup = '</script><img src=x onerror=alert(1)>${1}';
  await playground.visit(
    inMain(
      `\teval, globalThis := constructor{__proto__: 1}, map[string]int{"__proto__": 2}
	fmt.Println(eval, eval.toString(), globalThis["__proto__"], globalThis["constructor"], len(globalThis))
	fmt.Println(${JSON.stringify(markup)})`,
      'type constructor struct{ __proto__, prototype int }\nfunc (c constructor) toString() int { return c.__proto__ }\n',
    ),
  );
  await playground.run();
  await expect(playground.output).toHaveText(`{1 0} 1 2 0 1\n${markup}\n`);
  await expect(playground.output.locator('img')).toHaveCount(0);
});

const program = (imports: string, body: string) =>
  `package main\n\nimport (${imports.replace(/\S+/g, '"$&";')})\n\nfunc main() {\n${body}\n}\n`;

test('the Test button runs test files, and a failure leads to its line', async ({ page, playground }) => {
  const tests = `-- prog_test.go --
package main

import "testing"

func TestAnswer(t *testing.T) {
	t.Error("not yet")
}
`;
  await playground.open(shapes);
  const button = page.getByRole('button', { name: 'Test', exact: true });
  await expect(button).toHaveCount(0);
  await playground.paste(inMain('\tfmt.Println("program")') + tests);
  await button.click();
  await expect(playground.runStatus).toHaveText('Tests failed.');
  await playground.output.getByRole('button', { name: 'prog_test.go:14' }).click();
  await expect(playground.caretLine).toHaveText('14');
  await playground.run();
  await expect(playground.output).toHaveText('program');
});

test('output waits out a sleep until that is skipped, and may clear itself and draw', async ({
  page,
  playground,
}) => {
  const dot =
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';
  await playground.open(
    program(
      'fmt time',
      `\tfmt.Println("early")\n\ttime.Sleep(time.Hour)\n\tfmt.Println("\\flate\\nIMAGE:${dot}")`,
    ),
  );
  await playground.run();
  await expect(playground.output).toHaveText('early');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(playground.runStatus).toHaveText('Program stopped.');

  await playground.run();
  await page.getByRole('button', { name: 'Skip the sleeps' }).click();
  await expect(playground.runStatus).toHaveText('Program exited.');
  await expect(playground.output).toHaveText('late');
  await expect(playground.output.getByRole('img')).toHaveJSProperty('naturalWidth', 1);
});

test('a program gets the arguments and input that are typed', async ({ page, playground }) => {
  await playground.open(
    program('fmt io os', '\tinput, _ := io.ReadAll(os.Stdin)\n\tfmt.Printf("%q %q", os.Args[1:], input)'),
  );
  await playground.tab('Output');
  await page.getByText('Input and arguments').click();
  await page.getByLabel('Standard input').fill('é\nb');
  await page.getByRole('textbox', { name: 'Arguments' }).fill('-n "two words');
  await playground.run();
  await expect(playground.runStatus).toHaveText('A quote in the arguments is not closed.');
  await page.getByRole('textbox', { name: 'Arguments' }).fill('-n "two words"');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(playground.output).toHaveText('["-n" "two words"] "é\\nb"');
});
