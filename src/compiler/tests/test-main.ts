/** The file that `go test` would generate. It joins the package's external tests, which may import even a `main`. */
import { packageNameOf } from '../../checker/packages/snippet-packages';
import { encodeText } from '../../runtime/values/strings';
import { createFindings } from '../../syntax/findings';
import { parseFile } from '../../syntax/parse-file';
import type { ParsedSnippet } from '../../syntax/parsed';
import { exampleOutput } from './example-output';
import { isExternal, type Role, type Suite, type TestFunction } from './suites';

/** The go command leaves out a file whose name starts so, and so no file of the snippet has it. */
export const GENERATED_FILE = '_generated_test.go';

/** The generated names are odd ones, since they share a package with the user's. */
export const ENTRY = '_selfplay_main';
const [TESTED, TESTING, OS, REFLECT] = ['tested', 'testing', 'os', 'reflect'].map(
  (name) => `_selfplay_${name}`,
);

/** Every byte but a letter or digit is escaped, so no text can end the literal. */
function goString(text: string): string {
  const escaped = encodeText(text).replace(
    /\W/g,
    (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  return `"${escaped}"`;
}

function reference({ decl, file }: TestFunction): string {
  return isExternal(file) ? decl.name.name : `${TESTED}.${decl.name.name}`;
}

/** Empty for an example that states no output. */
function entry(text: string, test: TestFunction): string {
  const fields = `${goString(test.decl.name.name)}, ${reference(test)}`;
  if (test.role !== 'Example') return `{${fields}},\n`;
  const output = test.decl.body && exampleOutput(text, test.decl.body);
  return output ? `{${fields}, ${goString(output.text)}, ${output.unordered}},\n` : '';
}

function mainBody(text: string, { functions }: Suite): string {
  const list = (role: Role, type: string): string =>
    `[]${TESTING}.${type}{\n${functions.map((test) => (test.role === role ? entry(text, test) : '')).join('')}}`;
  const lists = [
    list('Test', 'InternalTest'),
    list('Benchmark', 'InternalBenchmark'),
    list('Fuzz', 'InternalFuzzTarget'),
    list('Example', 'InternalExample'),
  ];
  const testMain = functions.find(({ role }) => role === 'TestMain');
  return `m := ${TESTING}.MainStart(nil, ${lists.join(', ')})
${testMain ? `${reference(testMain)}(m)` : 'm.Run()'}
${OS}.Exit(int(${REFLECT}.ValueOf(m).Elem().FieldByName("status").Int()))`;
}

function generatedText(text: string, suite: Suite): string {
  const [external, internal] = [suite.files.find(isExternal), suite.files.find((file) => !isExternal(file))];
  const body = mainBody(text, suite);
  return `package ${external ? packageNameOf(external) : `${packageNameOf(internal!)}_test`}
import (${TESTING} "testing"; ${OS} "os"; ${REFLECT} "reflect")
${internal ? `import ${body.includes(`${TESTED}.`) ? TESTED : '_'} ${goString(suite.importPath)}` : ''}
func ${ENTRY}() {
${body}
}
`;
}

/** The file is added after the end of the text, so every position stays. */
export function withTestMain(snippet: ParsedSnippet, suite: Suite): ParsedSnippet {
  const text = `${snippet.text}\n${generatedText(snippet.text, suite)}`;
  const path = suite.folder === '' ? GENERATED_FILE : `${suite.folder}/${GENERATED_FILE}`;
  const file = parseFile(
    createFindings(text),
    path,
    { from: snippet.text.length + 1, to: text.length },
    'error',
  );
  return { ...snippet, text, files: [...snippet.files, file] };
}
