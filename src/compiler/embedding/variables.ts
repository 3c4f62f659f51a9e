/** The variables that `//go:embed` lines fill. */
import { importSpecs, pathOf } from '../../checker/declarations/imports';
import type { CheckedProgram } from '../../checker/result';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { SourceFile, ValueSpec } from '../../syntax/tree/ast';
import type { Variable } from '../../types/entity';
import { commentsIn, type Comment } from '../comments';
import { Unsupported } from '../linking/build';
import { matchingFiles, PatternError, splitPatterns } from './patterns';

export interface Embedding {
  variable: Variable;
  at: number;
  /** The text of each file, by its path from the package's folder. */
  files: Map<string, string>;
}

const DIRECTIVE = /^\/\/go:embed(?:\s|$)/;

/** What may lie between a directive and its variable's name. */
const GAP = /(?:\s|\/\/[^\n]*|\/\*[^]*?\*\/)*(var\s+)?/y;

function directivesIn(text: string, file: SourceFile): Comment[] {
  if (!text.slice(file.from, file.to).includes('//go:embed')) return [];
  return commentsIn(text, file).filter((comment) => DIRECTIVE.test(comment.text));
}

function namesIn({ text }: Comment, paths: string[]): string[] {
  return splitPatterns(text.replace(DIRECTIVE, '')).flatMap((pattern) => matchingFiles(pattern, paths));
}

/** Which files the file's directives name, among those in and below its folder. Faults are left for later. */
export function embeddedBy(text: string, file: SourceFile, listPaths: () => string[]): string[] {
  return directivesIn(text, file).flatMap((directive) => {
    try {
      return namesIn(directive, listPaths());
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      return [];
    }
  });
}

function specAfter(text: string, file: SourceFile, directive: Comment): ValueSpec {
  const fail = (message: string): never => {
    throw new Unsupported(message, directive.from);
  };
  if (!importSpecs(file).some((spec) => pathOf(spec) === 'embed'))
    fail('go:embed requires import "embed" (or import _ "embed", if package is not used)');
  if (text.slice(text.lastIndexOf('\n', directive.from) + 1, directive.from).trim() !== '')
    fail('misplaced compiler directive');
  GAP.lastIndex = directive.to;
  const [gap, keyword] = GAP.exec(text)!;
  const start = directive.to + gap.length;
  const spec = file.decls
    .flatMap((decl) => (decl.kind === 'VarDecl' ? decl.specs : []))
    .find(({ from }) => from === start);
  if (spec === undefined)
    return fail(
      keyword && text[start] !== '('
        ? 'go:embed cannot apply to var inside func'
        : 'misplaced go:embed directive',
    );
  if (spec.names.length > 1) fail('go:embed cannot apply to multiple vars');
  if (spec.values.length > 0) fail('go:embed cannot apply to var with initializer');
  return spec;
}

function filesBeside(
  { text, files, dataFiles }: ParsedSnippet,
  { path: own }: SourceFile,
): Map<string, string> {
  const folder = own.slice(0, own.lastIndexOf('/') + 1);
  const inside = [...files, ...dataFiles].filter(({ path }) => path.startsWith(folder));
  return new Map(inside.map(({ path, from, to }) => [path.slice(folder.length), text.slice(from, to)]));
}

function embeddingsIn(
  { snippet, info }: CheckedProgram,
  file: SourceFile,
  faults: Unsupported[],
): Embedding[] {
  const embeddings = new Map<ValueSpec, Embedding>();
  for (const directive of directivesIn(snippet.text, file)) {
    const available = filesBeside(snippet, file);
    try {
      const spec = specAfter(snippet.text, file, directive);
      const names = namesIn(directive, [...available.keys()]);
      const files = embeddings.get(spec)?.files ?? new Map<string, string>();
      for (const name of names) files.set(name, available.get(name)!);
      embeddings.set(spec, { variable: info.defs.get(spec.names[0]) as Variable, at: spec.from, files });
    } catch (error) {
      if (error instanceof PatternError) faults.push(new Unsupported(error.message, directive.from));
      else if (error instanceof Unsupported) faults.push(error);
      else throw error;
    }
  }
  return [...embeddings.values()];
}

/** What is wrong with a directive is added to `faults`. */
export function embeddingsOf(checked: CheckedProgram, faults: Unsupported[]): Embedding[] {
  return checked.snippet.files.flatMap((file) => embeddingsIn(checked, file, faults));
}
