/**
 * `npx tsx scripts/conformance/to-self/outside.ts FOLDER...`: translates other people's code to `self`, and lists
 * what became of each interface. Each package is a snippet, with those of its module that it imports.
 */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { checkSnippet, importPaths } from '../../../src/checker/check';
import { importSpecs } from '../../../src/checker/declarations/imports';
import { groupBy } from '../../../src/checker/graph';
import { readHeader } from '../../../src/snippet/header';
import { parseModule } from '../../../src/snippet/module';
import type { ParsedSnippet } from '../../../src/syntax/parsed';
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

/** A snippet holds only so many files, so those of each package are joined. */
function joined({ text, files }: ParsedSnippet): string {
  const packages = groupBy(files, ({ path, packageName }) => `${dirname(path)} ${packageName?.name}`);
  const parts = [...packages.values()].map((own) => {
    const [{ path, packageName }] = own;
    const imports = new Set(
      own.flatMap(importSpecs).map(({ from, to }) => `import ${text.slice(from, to)}\n`),
    );
    const decls = own.flatMap((file) => file.decls.filter(({ kind }) => kind !== 'ImportDecl'));
    const name = packageName?.name.endsWith('_test') ? 'all_test.go' : 'all.go';
    const body = decls.map(({ from, to }) => `${text.slice(from, to)}\n`).join('\n');
    return `-- ${posix.join(dirname(path), name)} --\npackage ${packageName?.name}\n${[...imports].join('')}${body}`;
  });
  return parts.join('');
}

/** Without the files that need other modules, and those that need these. Null if no interface is left. */
async function snippetOf(module: string, files: File[]): Promise<string | null> {
  if (!files.some(({ text }) => HAS_INTERFACE.test(text))) return null;
  const goMod = { path: 'go.mod', text: `module ${module}\ngo 1.${GO_VERSION}\n` };
  const packages = [...groupBy(files, ({ path }) => dirname(path))].map(([folder, goFiles]) => {
    return { importPath: posix.join(module, folder), goFiles, dataFiles: [], dependencyVersion: null };
  });
  const parsed = parseModule({ goMod, packages });
  await library.load(importPaths(parsed));
  const errors = errorsOf(checkSnippet(parsed, { dialect: 'go', importer: library.importer }));
  const faulty = parsed.files.filter(({ from, to }) =>
    errors.some((error) => from <= error.from && error.from < to),
  );
  if (faulty.length > 0)
    return snippetOf(
      module,
      files.filter(({ path }) => !faulty.some((file) => file.path === path)),
    );

  const text = `-- go.mod --\n${goMod.text}${joined(parsed)}`;
  return errorsOf(await checkText(text, 'go', library)).length === 0 ? text : null;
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
