/** The package's public types. The declaration files are made from this one alone, so it imports nothing. */

export type Dialect = 'go' | 'proposal' | 'extended';

export interface CheckOptions {
  /** `proposal` unless given. A post's block may name its own. */
  dialect?: Dialect;
  /** `markdown` reads the text as a post, whose Go blocks make one program. `go` unless given. */
  format?: 'go' | 'markdown';
}

/** Both count from 1; the column counts UTF-8 bytes, as Go's do. */
export interface Position {
  line: number;
  column: number;
}

export interface Diagnostic extends Position {
  /** The place just after the text at fault. */
  endLine: number;
  endColumn: number;
  severity: 'error' | 'warning' | 'info';
  /** The kind of problem, in kebab case. */
  code: string;
  message: string;
  /** Explanations for people: do not match on their words. */
  notes: string[];
  /** In a post: whether its line is marked `// ERROR "text"`. */
  expected?: boolean;
}

/** The inferred type of a variable, at its name. */
export interface Hint extends Position {
  name: string;
  type: string;
}

export interface CheckResult {
  /** There is no error but those that a post expects. */
  ok: boolean;
  diagnostics: Diagnostic[];
  hints: Hint[];
}

export interface RunOptions {
  dialect?: Dialect;
  stdin?: string;
  /** The program's arguments, after its name. */
  args?: string[];
  /** How many milliseconds the program may run once it is compiled: 10,000 unless given. */
  timeout?: number;
  /** Ends the run, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Why a program did not start. */
export interface Obstacle {
  message: string;
  /** Null when the cause has no place in the source. */
  line: number | null;
  column: number | null;
}

export type RunResult = { stdout: string; stderr: string } & (
  | { kind: 'exited'; /** 2 after a panic, whose text is in `stderr`. */ status: number }
  /** It passed a limit on time, output or memory. */
  | { kind: 'stopped'; message: string }
  /** It has errors, or needs what Selfplay cannot run. */
  | { kind: 'refused'; message: string; obstacles: Obstacle[] }
);

export interface LinkOptions {
  dialect?: Dialect;
  /** The address of the playground that should open it: `http://localhost:8254/` unless given. */
  base?: string;
}

export interface TranslateOptions {
  /** Of the source. */
  dialect?: Dialect;
  /** `go` unless given. */
  to?: 'go' | 'self';
}

/** UTF-16 offsets; `to` is exclusive. */
export interface Range {
  from: number;
  to: number;
}

export interface TranslationNote extends Range {
  /** The source has an `error`; the place is `refused`; or it is translated, but its behaviour `differs`. */
  kind: 'error' | 'refused' | 'differs';
  code: string;
  line: number;
  message: string;
}

export type TranslateResult =
  | {
      ok: true;
      text: string;
      /** The first that accepts `text`. */
      dialect: Dialect;
      changes: { source: Range; result: Range; sentence: string }[];
      /** Each number is the result's count less the source's. */
      price: { lines: number; typeParameters: number; methods: number; guaranteesLost: string[] };
      notes: TranslationNote[];
    }
  | { ok: false; notes: TranslationNote[] };
