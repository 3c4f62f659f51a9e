/** Text to syntax trees. */
import type { Decl, Expr, SourceFile } from './tree/ast';
import { readExpr } from './tree/build-expr';
import { byPosition, createFindings, type Findings, Refusal } from './findings';
import { MAX_SOURCE_BYTES } from './limits';
import { utf8Length } from './lines';
import { parseFile, parseRegion } from './parse-file';
import type { FileSpan, ParsedSnippet } from './parsed';
import { pasteProblem } from './scanning/pasted';
import { createReader } from './tree/reader';
import { parseAsWritten } from './grammar/as-written';
import { scanTokens } from './scanning/scanner';

/** The Go Playground's, for a snippet with no `go.mod`. */
export const DEFAULT_MODULE = 'play';

export function isTooLarge(text: string): boolean {
  // A UTF-16 unit takes one to three bytes, so most texts need no count.
  return (
    text.length * 3 > MAX_SOURCE_BYTES &&
    (text.length > MAX_SOURCE_BYTES || utf8Length(text) > MAX_SOURCE_BYTES)
  );
}

export function finish(findings: Findings, files: SourceFile[], modulePath: string): ParsedSnippet {
  const { text, problems, pasted, skippedNames, brokenSpans } = findings;
  if (pasted.length > 0) problems.push(pasteProblem(text, pasted.sort(byPosition)));
  for (const spans of [problems, skippedNames, brokenSpans]) spans.sort(byPosition);
  return {
    text,
    files,
    dataFiles: [],
    modulePath,
    importPathsOnDisk: null,
    problems,
    skippedNames,
    brokenSpans,
  };
}

/** Text that passes a limit has no files, and the refusal among its problems. */
export function parseOrRefuse(text: string, parse: (findings: Findings) => ParsedSnippet): ParsedSnippet {
  const findings = createFindings(text);
  try {
    return parse(findings);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    findings.problems.push(error.problem);
    return finish({ ...findings, skippedNames: [], brokenSpans: [] }, [], DEFAULT_MODULE);
  }
}

export interface Source {
  path: string;
  text: string;
}

/** One text for all, with a newline between each two, and where each lies in it. */
export function joinSources(sources: Source[]): { text: string; spans: Map<Source, FileSpan> } {
  const spans = new Map<Source, FileSpan>();
  let from = 0;
  for (const source of sources) {
    spans.set(source, { path: source.path, from, to: from + source.text.length });
    from += source.text.length + 1;
  }
  return { text: sources.map((source) => source.text).join('\n'), spans };
}

/** Files as `go/parser` reads them: all count, whatever their size or number, and each needs a package clause. */
export function parseFiles(sources: Source[]): ParsedSnippet {
  const { text, spans } = joinSources(sources);
  return parseOrRefuse(text, (findings) => {
    const files = [...spans.values()].map((file) => parseFile(findings, file.path, file, 'error'));
    return finish(findings, files, DEFAULT_MODULE);
  });
}

/** One declaration that is known to be valid, such as one of the library's API. Throws if it is not. */
export function parseDeclaration(text: string): Decl {
  const findings = createFindings(text);
  const tokens = scanTokens(findings, { from: 0, to: text.length });
  const nodes = parseRegion(findings, tokens, { start: 0, end: tokens.length - 1 });
  const [decl] = nodes;
  if (findings.problems.length > 0 || nodes.length !== 1 || decl.kind === 'PackageClause') {
    throw new Error(
      `not one declaration (${findings.problems[0]?.message ?? `found ${nodes.length}`}): ${text}`,
    );
  }
  return decl;
}

/** An expression or a type; null if the text is anything else. */
export function parseExpression(text: string): Expr | null {
  if (isTooLarge(text)) return null;
  const findings = createFindings(text);
  try {
    const tokens = scanTokens(findings, { from: 0, to: text.length });
    const tree = parseAsWritten('LoneExpression', tokens, { start: 0, end: tokens.length - 1 });
    const expr = tree && readExpr(createReader(findings, tree, tokens, []));
    return findings.problems.length === 0 ? expr : null;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
