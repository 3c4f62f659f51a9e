/** One file: its regions, each parsed as written or else with recovery, and the order of its declarations. */
import type { Decl, Ident, SourceFile, Span } from './tree/ast';
import { type PackageClause, readTopDeclaration } from './tree/build-decl';
import { badDecl } from './recovery/declared';
import { describeToken } from './recovery/expected';
import { type Findings, Refusal, report, skipNames, syntaxError } from './findings';
import { firstImpasse } from './recovery/guesses';
import { reportDraftGenerics, startsDraftGeneric } from './recovery/old-spellings';
import type { Severity } from './parsed';
import { createReader, readAll, type Reader } from './tree/reader';
import { parseWithRecovery } from './recovery/recovery';
import { regionEnd } from './scanning/regions';
import { parseAsWritten } from './grammar/as-written';
import { scanTokens } from './scanning/scanner';
import * as T from './grammar/terms.generated';
import { POSITIONS } from './grammar/tokenizer';
import { namesIn, type TokenRange, type Tokens, tokenSpan } from './scanning/tokens';
import { GO_VERSION } from './version';

type TopNode = Decl | PackageClause;

function readTopNodes(reader: Reader): TopNode[] {
  const nodes = readAll(reader, POSITIONS, readTopDeclaration);
  return nodes.length === 1 ? nodes[0] : nodes.flat();
}

function giveUp(findings: Findings, tokens: Tokens, { start, end }: TokenRange): TopNode[] {
  skipNames(findings, namesIn(tokens, start, end));
  return [badDecl(tokens, start, end, { from: tokens.from[start], to: tokens.to[end - 1] })];
}

function recoverRegion(findings: Findings, tokens: Tokens, range: TokenRange): TopNode[] {
  if (startsDraftGeneric(tokens, range.start)) return giveUp(findings, tokens, range);
  const problemsBefore = findings.problems.length;
  const recovered = parseWithRecovery(findings, tokens, range);
  if (findings.problems.length === problemsBefore && findings.draftTypes.size === 0) {
    // Recovery holds back errors that may be mere consequences, but must never hold back all.
    const problem = firstImpasse(tokens, range);
    if (
      problem &&
      findings.faultyLines.every((line) => line.to < tokens.from[range.start] || line.from > problem.from)
    ) {
      report(findings, problem);
    }
  }
  if (!recovered) return giveUp(findings, tokens, range);
  return readTopNodes(createReader(findings, recovered.tree, recovered.tokens, recovered.faults));
}

export function parseRegion(findings: Findings, tokens: Tokens, range: TokenRange): TopNode[] {
  try {
    const tree = parseAsWritten('Declarations', tokens, range);
    return tree
      ? readTopNodes(createReader(findings, tree, tokens, []))
      : recoverRegion(findings, tokens, range);
  } catch (error) {
    if (!(error instanceof Refusal) || error.problem.code !== 'too-deep') throw error;
    report(findings, error.problem);
    return giveUp(findings, tokens, range);
  }
}

function reportMissingClause(findings: Findings, tokens: Tokens, file: Span, severity: Severity): void {
  const span = tokenSpan(tokens, 0);
  if (severity === 'error') {
    report(findings, syntaxError(span, `expected 'package', found ${describeToken(tokens, 0)}`));
    return;
  }
  const start = findings.text[file.from] === '\ufeff' ? file.from + 1 : file.from;
  const edits = [{ from: start, to: start, text: 'package main\n\n' }];
  findings.problems.push({
    ...syntaxError(span, 'no package clause: read as package main', 'no-package-clause'),
    severity,
    fix: { title: 'Add package main', edits },
  });
}

/** `missingClause` is the severity of having no package clause. */
export function parseFile(findings: Findings, path: string, span: Span, missingClause: Severity): SourceFile {
  const tokens = scanTokens(findings, span);
  reportDraftGenerics(findings, tokens);
  if (missingClause === 'error' && tokens.kinds[0] !== T.package_)
    reportMissingClause(findings, tokens, span, 'error');
  const decls: Decl[] = [];
  let packageName: Ident | null = null;
  let hasClause = false;
  let isPastImports = false;
  for (let start = 0, end = 0; start < tokens.length - 1; start = end) {
    end = regionEnd(tokens, start);
    for (const node of parseRegion(findings, tokens, { start, end })) {
      if (node.kind === 'PackageClause') {
        const keyword = { from: node.from, to: node.from + 'package'.length };
        if (hasClause || isPastImports || decls.some((decl) => decl.kind === 'ImportDecl')) {
          report(findings, syntaxError(keyword, "expected declaration, found 'package'", 'misplaced-clause'));
        }
        if (!hasClause && node.name.name !== '') packageName = node.name;
        hasClause = true;
        continue;
      }
      if (node.kind === 'ImportDecl' && isPastImports) {
        const keyword = { from: node.from, to: node.from + 'import'.length };
        report(
          findings,
          syntaxError(keyword, 'imports must appear before other declarations', 'misplaced-import'),
        );
      }
      if (node.kind !== 'BadDecl') isPastImports = node.kind !== 'ImportDecl';
      decls.push(node);
    }
  }
  if (missingClause !== 'error' && !hasClause) reportMissingClause(findings, tokens, span, missingClause);
  return {
    kind: 'SourceFile',
    from: span.from,
    to: span.to,
    path,
    packageName,
    languageVersion: GO_VERSION,
    versionSource: 'default',
    decls,
  };
}
