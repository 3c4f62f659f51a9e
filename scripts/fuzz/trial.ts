/** What one input is put through. Each step throws if something is wrong. */
import assert from 'node:assert/strict';
import { compile } from '../../src/compiler/compile';
import { isStackExhausted } from '../../src/runtime/panics/panics';
import { parseProgram } from '../../src/runtime/source';
import { applyEdits } from '../../src/service/editing/edits';
import type { Service, Snippet } from '../../src/service/protocol';
import { decodeLink, encodeFragment } from '../../src/share/permalink';
import type { Span } from '../../src/syntax/tree/ast';
import { parseSnippet } from '../../src/snippet/parse';
import { isTooLarge } from '../../src/syntax/parse';
import type { ParsedSnippet } from '../../src/syntax/parsed';
import { reparseBody } from '../../src/syntax/reparse';
import { forEachChild, walk } from '../../src/syntax/tree/walk';
import { toolchain } from '../conformance/run/run-text';
import type { Input } from './inputs';

function assertWithin(inner: Span, outer: Span, what: string): void {
  if (outer.from <= inner.from && inner.from <= inner.to && inner.to <= outer.to) return;
  assert.fail(`${what} at ${inner.from}-${inner.to} is not within ${outer.from}-${outer.to}`);
}

function checkSpans({ text, files, problems }: ParsedSnippet): void {
  const whole = { from: 0, to: text.length };
  for (const problem of problems) {
    for (const span of [problem, ...(problem.fix?.edits ?? [])]) assertWithin(span, whole, problem.message);
  }
  for (const file of files) {
    walk(file, (node) => {
      // These name what may lie in text that they stand beside.
      if (node.kind === 'BadDecl' || node.kind === 'BadStmt') return;
      forEachChild(node, (child) => assertWithin(child, node, `${child.kind} in ${node.kind}`));
    });
  }
}

/** Returns the parse, for the next input to be an edit of. */
export function tryParser({ text }: Input, previous: ParsedSnippet | null): ParsedSnippet {
  const fresh = parseSnippet(text);
  checkSpans(fresh);
  const reparsed = previous && reparseBody(previous, text);
  if (reparsed) assert.deepEqual(reparsed.snippet, fresh, 'reparsing differs from a fresh parse');
  return fresh;
}

type Feature = (service: Service, input: Input) => Promise<unknown>;

async function explainMatrix(service: Service, input: Input): Promise<void> {
  const { rows, columns } = await service.matrix(input, [input.text.slice(input.cursor, input.cursor + 8)]);
  if (rows.length === 0 || columns.length === 0) return;
  await service.derive(
    input,
    [],
    rows[input.cursor % rows.length].name,
    columns[input.cursor % columns.length].name,
  );
}

async function errorsOf(service: Service, snippet: Snippet): Promise<string[]> {
  const { problems } = await service.analyze(snippet);
  return problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
}

/** Formatting breaks no syntax and no valid program, and refuses a valid one only for its size. */
async function tryFormat(service: Service, input: Input): Promise<void> {
  const isValid = (await errorsOf(service, input)).length === 0;
  const result = await service.format(input);
  if (!result.ok) return assert(!isValid || result.reason.includes('too large'), result.reason);
  const text = applyEdits(input.text, result.edits);
  if (isTooLarge(text)) return;
  const fault = parseSnippet(text).problems.find(({ severity }) => severity === 'error');
  assert(fault === undefined, `after formatting: ${fault?.message}`);
  if (isValid) assert.deepEqual(await errorsOf(service, { ...input, text }), []);
}

const FEATURES: Feature[] = [
  (service, input) => service.hover(input, input.cursor),
  (service, input) => service.complete(input, input.cursor),
  (service, input) => service.signatureHelp(input, input.cursor),
  (service, input) => service.definition(input, input.cursor),
  (service, input) => service.implementations(input, input.cursor),
  (service, input) => service.references(input, input.cursor),
  (service, input) => service.rename(input, input.cursor, 'renamed'),
  (service, input) => service.quickFixes(input, { from: 0, to: input.text.length }),
  (service, input) => service.compareDialects(input),
  explainMatrix,
  tryFormat,
];

/** The checker and the analysis always, and the editor's other features in turn. */
export async function tryService(service: Service, input: Input, index: number): Promise<void> {
  const { problems, hints } = await service.analyze(input);
  const failure = problems.find(({ code }) => code === 'internal-error');
  if (failure) assert.fail(failure.notes.join('\n'));
  for (const span of [...problems, ...hints])
    assertWithin(span, { from: 0, to: input.text.length }, 'an answer');
  const { expected } = input;
  const errors = problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  const shown = errors.slice(0, 3).join('; ').slice(0, 300);
  if (expected === null) assert(errors.length === 0, `refused: ${shown}`);
  if (expected)
    assert(
      errors.some((error) => expected.test(error)),
      `no error matches ${expected}: ${shown}`,
    );
  await FEATURES[index % FEATURES.length](service, input);
}

/** Whatever checks compiles to JavaScript that parses, or is refused for a reason. It is not run. */
export async function tryCompiler({ text, dialect }: Input): Promise<void> {
  const compilation = await compile(text, dialect, toolchain);
  if (compilation.kind === 'refused') {
    if (compilation.refusal.reason === 'fault') throw compilation.error;
    return;
  }
  try {
    parseProgram(compilation.program);
  } catch (error) {
    // Run reports that limit of the engine.
    if (!isStackExhausted(error)) throw error;
  }
}

const LINK_CHARACTERS = 'aZ09-_%#= \u00e9';

/** A link gives its snippet back; one that is cut or changed gives that same snippet or none. */
export function tryPermalink({ text, dialect, cursor }: Input): void {
  if (isTooLarge(text)) return;
  const snippet = { text: text.toWellFormed(), dialect };
  const link = `#${encodeFragment(snippet)}`;
  assert.deepEqual(decodeLink(link), { kind: 'snippet', snippet });
  const at = cursor % link.length;
  const changed =
    link.slice(0, at) + LINK_CHARACTERS[text.length % LINK_CHARACTERS.length] + link.slice(at + 1);
  for (const damaged of [link.slice(0, at), changed, `#${text}`]) {
    const decoded = decodeLink(damaged);
    if (decoded.kind === 'snippet')
      assert.deepEqual(decoded.snippet, snippet, `${damaged} gives another snippet`);
  }
}
