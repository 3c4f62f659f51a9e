import type { SyntaxCode } from './codes';
import type { SourceFile, Span } from './tree/ast';

export type Severity = 'error' | 'warning' | 'info';

export interface TextEdit extends Span {
  text: string;
}

export interface Fix {
  title: string;
  edits: TextEdit[];
}

export interface SyntaxProblem extends Span {
  severity: Severity;
  code: SyntaxCode;
  message: string;
  notes: string[];
  fix: Fix | null;
}

/** Where a file lies in the text. */
export interface FileSpan extends Span {
  path: string;
}

export interface ParsedSnippet {
  text: string;
  /** The Go files, in the snippet's order. */
  files: SourceFile[];
  /** All the other files, `go.mod` and Go files that are left out among them. */
  dataFiles: FileSpan[];
  /** From `go.mod`; without one `play`, or `play.ground` if an import says so. */
  modulePath: string;
  /**
   * Null for a snippet. For packages from a disk, the import path of each folder; lines then count
   * from the start of each file.
   */
  importPathsOnDisk: Map<string, string> | null;
  problems: SyntaxProblem[];
  /**
   * Identifiers in text that an error kept out of the tree. They count as uses, so that a broken
   * line makes no variable, label or import unused.
   */
  skippedNames: (Span & { name: string })[];
  /**
   * The statements, fields and declarations that were mended to get past a syntax error. They are
   * checked for the sake of hints and completion, but an error that starts in one is not reported.
   */
  brokenSpans: Span[];
}
