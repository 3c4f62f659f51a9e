/**
 * `npx tsx scripts/conformance/to-self/outside.ts FOLDER...`: translates other people's code to `self`, and lists
 * what became of each interface. Each package is a snippet, with those of its module that it imports.
 */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { groupBy } from '../../../src/checker/graph';
import { splitArchive } from '../../../src/snippet/archive';
import { readHeader } from '../../../src/snippet/header';
import { GO_VERSION } from '../../../src/syntax/version';
import { checkText, errorsOf } from '../../../src/translate/tools';
import { differenceText, figuresText } from '../report';
import { emptyResult, exclude } from '../tally';
import { library } from '../translate/tools';
import { count, judge } from './judge';

const HAS_INTERFACE = /^type .* interface ?\{\s*[^\s}]/m;

interface File {
  path: string;
  text: string;
}

/** Each package with those of its module that it imports. In a folder with several `main`s each file stands alone. */
function programsIn(root: string, module: string): [name: string, files: File[]][] {
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.go') && statSync(join(root, path)).isFile())
    .sort()
    .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));
  const folders = groupBy(files, ({ path }) => dirname(path));

  function withImports(own: File[]): File[] {
    const all = new Set(own);
    for (const { text } of all) {
      const paths = readHeader(text).imports.filter((path) => `${path}/`.startsWith(`${module}/`));
      const imported = paths.flatMap((path) => folders.get(posix.relative(module, path) || '.') ?? []);
      for (const file of imported) if (!file.path.endsWith('_test.go')) all.add(file);
    }
    return [...all];
  }

  return [...folders].flatMap(([folder, own]): [string, File[]][] => {
    if (!own.some(({ text }) => HAS_INTERFACE.test(text))) return [];
    if (own.filter(({ text }) => /^func main\(/m.test(text)).length < 2) return [[folder, withImports(own)]];
    return own
      .filter(({ text }) => HAS_INTERFACE.test(text))
      .map(({ path, text }) => [path, [{ path: 'prog.go', text }]]);
  });
}

/** Without the files that need other modules, and those that need these. Null if no interface is left. */
async function snippetOf(module: string, files: File[]): Promise<string | null> {
  if (!files.some(({ text }) => HAS_INTERFACE.test(text))) return null;
  const text = [
    `-- go.mod --\nmodule ${module}\ngo 1.${GO_VERSION}\n`,
    ...files.map((file) => `-- ${file.path} --\n${file.text}\n`),
  ].join('');
  const errors = errorsOf(await checkText(text, 'go', library));
  if (errors.length === 0) return text;
  const faulty = splitArchive(text).filter(({ from, to }) =>
    errors.some((error) => from <= error.from && error.from < to),
  );
  const sound = files.filter(({ path }) => !faulty.some((file) => file.path === path));
  return sound.length < files.length ? snippetOf(module, sound) : null;
}

const roots = process.argv.slice(2);
const stray = roots.find((root) => !existsSync(root));
if (roots.length === 0 || stray !== undefined) {
  console.error(
    stray === undefined ? 'Name at least one folder of Go code.' : `There is no folder "${stray}".`,
  );
  process.exit(2);
}

const result = emptyResult();
for (const root of roots) {
  // An imported package comes up in many snippets.
  const seen = new Set<string>();
  const goMod = existsSync(join(root, 'go.mod')) ? readFileSync(join(root, 'go.mod'), 'utf8') : '';
  const module = /^module (\S+)/m.exec(goMod)?.[1] ?? 'play';
  for (const [name, files] of programsIn(root, module)) {
    const [id, text] = [join(basename(root), name), await snippetOf(module, files)];
    if (text === null) {
      exclude(result, 'packages that do not check alone', 1);
      continue;
    }
    const translation = await judge(result, 'Packages with an interface', id, text);
    const gained = translation?.changes.filter(
      (change) => translation.text.slice(change.result.from, change.result.to) === 'self',
    );
    const outcomes = [
      ...(gained ?? []).map(({ sentence }) => ({ isRewritten: true, message: sentence })),
      ...(translation?.notes ?? []).map(({ message }) => ({ isRewritten: false, message })),
    ];
    for (const { isRewritten, message } of outcomes) {
      const key = name.endsWith('.go') ? id + message : message;
      if (seen.has(key)) continue;
      seen.add(key);
      console.log(`${id}: ${message}`);
      if (isRewritten || message.includes('stays as it is'))
        count(result, 'Candidates that were rewritten', null, isRewritten);
    }
  }
}
for (const difference of result.differences) console.log(differenceText(difference));
console.log(`\n${figuresText(result)}`);
