/** `//go:` comments that stand where the compiler cannot apply them. */
import type { Decl, FuncDecl, Node, SourceFile, Span } from '../../syntax/tree/ast';
import { pathTo } from '../../syntax/tree/walk';
import type { Context } from '../context';
import { pathOf } from '../declarations/imports';
import { requireFeature } from '../versions';
import { refuseBuild } from './refuse';

interface Directive extends Span {
  name: string;
  startsLine: boolean;
  /** Where the first token after it starts. */
  next: number;
}

const FOR_FUNCTIONS = new Set(['nocheckptr', 'noescape', 'noinline', 'norace', 'nosplit', 'uintptrescapes']);
const FOR_RUNTIME = new Set(['nowritebarrier', 'nowritebarrierrec', 'systemstack', 'yeswritebarrierrec']);
const MISPLACED = 'misplaced compiler directive';
const HAS_BODY = 'can only use //go:noescape with external func implementations';

/** Literals and other comments are matched only so that a `//go:` inside them is passed over. */
const LEXEME =
  /\/\/go:(\w*).*|\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`[^`]*`?|[^\s"'`/]+/g;

function directivesIn(text: string, offset: number): Directive[] {
  const directives: Directive[] = [];
  let waiting = 0;
  let previousEnd = 0;
  for (const { 0: lexeme, 1: name, index } of text.matchAll(LEXEME)) {
    const from = offset + index;
    if (name !== undefined) {
      const startsLine = previousEnd === 0 || text.slice(previousEnd, index).includes('\n');
      directives.push({ name, from, to: from + lexeme.length, startsLine, next: Infinity });
    } else if (lexeme[0] !== '/') {
      for (; waiting < directives.length; waiting++) directives[waiting].next = from;
    }
    previousEnd = index + lexeme.length;
  }
  return directives;
}

function imports({ decls }: SourceFile, path: string): boolean {
  return decls.some((decl) => decl.kind === 'ImportDecl' && decl.specs.some((spec) => pathOf(spec) === path));
}

function embedProblem(file: SourceFile, next: number): string | null {
  const path: Node[] = next === Infinity ? [] : pathTo(file, next);
  const decl = path.findLast((node) => node.kind === 'VarDecl');
  const specs = decl?.specs.filter(({ from }) => from === next || decl.from === next) ?? [];
  if (specs.length !== 1) return 'misplaced go:embed directive';
  if (!imports(file, 'embed'))
    return 'go:embed requires import "embed" (or import _ "embed", if package is not used)';
  if (specs[0].names.length > 1) return 'go:embed cannot apply to multiple vars';
  if (specs[0].values.length > 0) return 'go:embed cannot apply to var with initializer';
  return path.some(({ kind }) => kind === 'Block') ? 'go:embed cannot apply to var inside func' : null;
}

function problemOf(
  { checker }: Context,
  file: SourceFile,
  { name, from, startsLine, next }: Directive,
  decl: Decl | undefined,
): string | null {
  if (!startsLine) return MISPLACED;
  if (name === 'build')
    return (file.packageName ?? file.decls.at(0) ?? { from }).from < from ? MISPLACED : null;
  if (name === 'embed') return embedProblem(file, next);
  if (name === 'linkname' && !imports(file, 'unsafe'))
    return '//go:linkname only allowed in Go files that import "unsafe"';
  if (FOR_RUNTIME.has(name) && !/^(internal\/|runtime\b)/.test(checker.pkg.path))
    return `//go:${name} only allowed in runtime`;
  if (!FOR_FUNCTIONS.has(name)) return null;
  if (decl?.kind !== 'FuncDecl') return MISPLACED;
  return name === 'noescape' && decl.body !== null ? HAS_BODY : null;
}

export function checkDirectives(ctx: Context, file: SourceFile): void {
  const text = ctx.checker.snippet!.text.slice(file.from, file.to);
  if (!text.includes('//go:')) return;
  const declAt = new Map(file.decls.map((decl) => [decl.from, decl]));
  for (const directive of directivesIn(text, file.from)) {
    const decl = declAt.get(directive.next);
    const problem = problemOf(ctx, file, directive, decl);
    if (problem !== null)
      refuseBuild(
        ctx,
        problem === HAS_BODY ? (decl as FuncDecl).name : directive,
        'invalid-directive',
        problem,
      );
    else if (directive.name === 'embed') requireFeature({ ...ctx, file }, directive, 'embed', 'go:embed');
  }
}
