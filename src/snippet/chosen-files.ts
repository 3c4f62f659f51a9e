/** The go command's rules on which Go files count, and on the version of the language in each. */
import { type Findings, report, syntaxError } from '../syntax/findings';
import { parseFile } from '../syntax/parse-file';
import type { FileSpan, Severity } from '../syntax/parsed';
import type { SourceFile, Span } from '../syntax/tree/ast';
import { GO_VERSION } from '../syntax/version';
import { evaluateConstraint, MalformedConstraint, oldConstraintHolds } from './build-constraint';
import { type Header, readHeader } from './header';
import { hasTag, PLATFORM, tagsInName } from './platform';

/** A build line never takes a file further back, since older releases did not read it so. */
const OLDEST_FILE_VERSION = 21;

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function isTestFile(path: string): boolean {
  return path.endsWith('_test.go');
}

/** `./...` passes over such a folder, though a package in it can be imported. */
export function isHiddenFolder(name: string): boolean {
  return name === 'testdata' || /^[_.]/.test(name);
}

interface BuildRule {
  holds: boolean;
  needs: number;
  line: Span | null;
  error: string | null;
}

function buildRuleOf({ buildLines, oldBuildLines }: Header): BuildRule {
  const [line, second] = buildLines;
  if (second) return { holds: true, needs: 0, line: second, error: 'multiple //go:build comments' };
  if (!line) {
    const failing = oldBuildLines.find(({ text }) => !oldConstraintHolds(text));
    return { holds: !failing, needs: 0, line: failing ?? null, error: null };
  }
  try {
    return { ...evaluateConstraint(line.text), line, error: null };
  } catch (error) {
    if (!(error instanceof MalformedConstraint)) throw error;
    return { holds: true, needs: 0, line, error: `parsing //go:build line: ${error.message}` };
  }
}

/** Null for a file that counts. */
export function whyLeftOut(path: string, header: Header): string | null {
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (/^[_.]/.test(name)) return `its name starts with "${name[0]}"`;
  const tags = tagsInName(name);
  if (!tags.every(hasTag)) return `its name is for ${tags.join('/')}, and the platform is ${PLATFORM}`;
  if (!buildRuleOf(header).holds)
    return `its build constraint does not hold for Go 1.${GO_VERSION} on ${PLATFORM}`;
  return header.imports.includes('C') ? 'it needs cgo' : null;
}

export interface GoFile extends FileSpan {
  /** Where a remark on the whole file goes. */
  marker: Span | null;
}

export function headerOf({ text }: Findings, { from, to }: Span): Header {
  return readHeader(text.slice(from, to), from);
}

export function remarkLeftOut({ problems }: Findings, file: GoFile, reason: string): void {
  const at = file.marker ?? { from: file.from, to: file.from };
  problems.push({
    ...syntaxError(at, `${file.path} is left out: ${reason}`, 'file-left-out'),
    severity: 'info',
  });
}

/** `moduleVersion` is the minor version that `go.mod` asks for, if any. */
export function parseChosen(
  findings: Findings,
  file: FileSpan,
  moduleVersion: number | null,
  missingClause: Severity,
): SourceFile {
  const { needs, line, error } = buildRuleOf(headerOf(findings, file));
  if (error !== null) report(findings, syntaxError(line!, error, 'invalid-build-line'));
  const parsed = parseFile(findings, file.path, file, missingClause);
  const version = needs > 0 ? Math.max(needs, OLDEST_FILE_VERSION) : moduleVersion;
  if (version === null) return parsed;

  const isOwn = needs > 0;
  return {
    ...parsed,
    languageVersion: Math.min(version, GO_VERSION),
    versionSource: isOwn ? 'build-line' : 'go.mod',
  };
}
