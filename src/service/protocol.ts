/**
 * What the service answers: plain data that can cross to another thread, tied to no editor.
 * Offsets count UTF-16 units in the whole snippet. Every string is text, never HTML or Markdown.
 */
import type { VetCode } from '../vet/codes';
import type { DiagnosticCode } from '../checker/diagnostics/codes';
import type { Dialect } from '../dialects';
import type { Span } from '../syntax/tree/ast';
import type { Severity, TextEdit } from '../syntax/parsed';
import type { LibraryName } from './editing/hover/library-documentation';
import type { ImportMending } from './editing/formatting/mend-imports';
import type { Declaration } from './editing/outline';

export type { Severity, Span, TextEdit };

/** Every request names its snippet, so a fresh worker can answer any of them. */
export interface Snippet {
  text: string;
  dialect: Dialect;
}

export interface Place extends Span {
  message: string;
}

/** Beside the checker's: two failures of Selfplay itself, and a post's `// ERROR` mark that no error meets. */
export type ProblemCode =
  VetCode | DiagnosticCode | 'library-unavailable' | 'internal-error' | 'missing-error' | 'invalid-directive';

export interface Problem extends Span {
  severity: Severity;
  code: ProblemCode;
  /** Go's text; later lines (`have`, `want`) start with tabs. */
  message: string;
  notes: string[];
  related: Place[];
}

/** The inferred type of the variable whose name is at the span. Show `: type` at `to`. */
export interface Hint extends Span {
  name: string;
  type: string;
}

/** The answer to the `// ^?` comment at the span. Show it at `to`. */
export interface Query extends Span {
  answer: string;
  /** The expression pointed at; null when the answer says that there is none. */
  target: Span | null;
}

export interface Analysis {
  /** Of the whole snippet, in the order of the text. */
  problems: Problem[];
  hints: Hint[];
  queries: Query[];
  /** The identifiers that mean the predeclared `self`, the `C` of `[C self]` among them. */
  selfMarks: Span[];
}

/** Either edits that do not overlap, or a dialect to switch to. */
export type QuickFix = {
  title: string;
  /** The problem that it mends. */
  problem: Problem;
} & ({ kind: 'edit'; edits: TextEdit[] } | { kind: 'dialect'; dialect: Dialect });

export type HoverBlock =
  /** Go, to be coloured. */
  | { kind: 'code'; text: string }
  /** A paragraph. It may hold the user's own words. */
  | { kind: 'text'; text: string }
  /** Always to https://pkg.go.dev. */
  | { kind: 'link'; text: string; url: string };

export interface Hover extends Span {
  blocks: HoverBlock[];
}

export type CompletionKind =
  | 'variable'
  | 'constant'
  | 'function'
  | 'method'
  | 'field'
  | 'type'
  | 'interface'
  | 'struct'
  | 'type-parameter'
  | 'package'
  | 'keyword'
  | 'label'
  | 'snippet';

export interface Completion {
  label: string;
  kind: CompletionKind;
  /** Its type, or a package's path. */
  detail: string;
  /** The user's doc comment, or empty. */
  documentation: string;
  /** Plain text, with no tab stops. */
  insertText: string;
  /** What an editor with tab stops inserts instead, in the snippet syntax of LSP: `Println($0)`. */
  template?: string;
  /** Edits elsewhere that go with it: the import to add. */
  extraEdits: TextEdit[];
}

/** The span is the word that an item replaces. The editor filters the items by what is typed. */
export interface Completions extends Span {
  /** Best first. */
  items: Completion[];
  /** The word may as well be a name that is being declared, so the list is shown only on request. */
  mayBeNewName?: boolean;
}

export interface SignatureHelp {
  label: string;
  /** Offsets into `label`. */
  parameters: Span[];
  activeParameter: number;
  documentation: string;
}

export type Definition = ({ kind: 'place' } & Span) | { kind: 'link'; url: string };

export interface Reference extends Span {
  isDeclaration: boolean;
}

export interface Refusal {
  ok: false;
  reason: string;
}

export type Edits = { ok: true; edits: TextEdit[] } | Refusal;

export type RenameTarget = ({ ok: true; name: string } & Span) | Refusal;

export interface MatrixRow {
  /** As shown: `Foo`, `*Foo`, `mat.Matrix`. Unique among the rows; `derive` takes it. */
  name: string;
  kind: 'type' | 'pointer' | 'interface';
  /** The declaration, when it is in the snippet. */
  place: Span | null;
  /** The entry of `addedTypes` that it came from. */
  added: string | null;
  /** One for each column. */
  cells: boolean[];
}

export interface MatrixColumn {
  /** As shown: `Cloner`, `ClonerOf[T]`. Unique among the columns; `derive` takes it. */
  name: string;
  /** An F-bounded interface is judged as `I[T]` for each row's `T`. */
  kind: 'plain' | 'self' | 'f-bounded' | 'generic';
  constraintOnly: boolean;
  place: Span | null;
  added: string | null;
}

export interface Matrix {
  rows: MatrixRow[];
  columns: MatrixColumn[];
  /** The entries of `addedTypes` that name no type. */
  rejected: { added: string; reason: string }[];
}

/** A piece of a signature. Those that differ between have and want are marked. */
export interface Segment {
  text: string;
  differs: boolean;
}

export interface DerivationStep {
  method: string;
  ok: boolean;
  /** As the interface declares it: `Clone() self`. */
  declared: string;
  /** With `self` and type arguments filled in. */
  want: Segment[];
  /** Null when the type has no such method. */
  have: Segment[] | null;
  /** What `self` became, where a promoted method came from, why it fails. */
  notes: string[];
  wantPlace: Span | null;
  havePlace: Span | null;
}

export interface Derivation {
  ok: boolean;
  /** `*Human does not implement Cloner` */
  verdict: string;
  /** About the whole: type terms, comparability, how a generic interface was instantiated. */
  notes: string[];
  steps: DerivationStep[];
}

export interface DialectVerdict {
  dialect: Dialect;
  errors: number;
}

/** A line that the dialects judge differently. The span is the line without its indentation. */
export interface DialectDifference extends Span {
  /** From 1. */
  line: number;
  text: string;
  /** The error messages of each dialect; none where it accepts the line. */
  messages: Record<Dialect, string[]>;
}

export interface DialectComparison {
  /** For `go`, `proposal` and `extended`, in this order. */
  verdicts: DialectVerdict[];
  differences: DialectDifference[];
}

/**
 * Requests are answered one at a time. The last program is kept, so further questions
 * about the same snippet cost no check. `analyze` never rejects; the others do when
 * their code or data cannot be fetched, or through a fault of ours.
 */
export interface Service {
  /** Hints, queries and marks are those that touch `visible`, or all without it. */
  analyze(snippet: Snippet, visible?: Span): Promise<Analysis>;

  /** For the problems that touch `range`, best first. */
  quickFixes(snippet: Snippet, range: Span): Promise<QuickFix[]>;
  hover(snippet: Snippet, offset: number): Promise<Hover | null>;
  complete(snippet: Snippet, offset: number): Promise<Completions | null>;
  signatureHelp(snippet: Snippet, offset: number): Promise<SignatureHelp | null>;
  definition(snippet: Snippet, offset: number): Promise<Definition | null>;
  implementations(snippet: Snippet, offset: number): Promise<Span[]>;
  references(snippet: Snippet, offset: number): Promise<Reference[]>;
  prepareRename(snippet: Snippet, offset: number): Promise<RenameTarget>;
  rename(snippet: Snippet, offset: number, newName: string): Promise<Edits>;
  /** gofmt, file by file, adding and removing standard imports. No edits when nothing changes. */
  format(snippet: Snippet): Promise<Edits>;
  /** The part of Format that concerns imports. */
  mendImports(snippet: Snippet): Promise<ImportMending>;
  /** Null for a name of the snippet, in a build without Go, and offline. */
  libraryName(snippet: Snippet, offset: number): Promise<LibraryName | null>;
  librarySource(file: string): Promise<string>;
  /** The name of the interface around the offset, if it could be rewritten with `self`. */
  rewritable(snippet: Snippet, offset: number): Promise<string | null>;
  outline(snippet: Snippet): Promise<Declaration[]>;

  /** `addedTypes` are typed by the user: `time.Time`, `Stack[int]`, `fmt.Stringer`. */
  matrix(snippet: Snippet, addedTypes: string[]): Promise<Matrix>;
  /** Null when the row or the column is gone. */
  derive(snippet: Snippet, addedTypes: string[], row: string, column: string): Promise<Derivation | null>;
  compareDialects(snippet: Snippet): Promise<DialectComparison>;
}
