import type { CheckerCode } from './codes';
import type { Span } from '../../syntax/tree/ast';
import { bytePositionAt, indexLines, lineInFile, type LineIndex } from '../../syntax/lines';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { Entity, Package } from '../../types/entity';
import type { Checker, Context } from '../context';
import { MAX_DIAGNOSTICS } from '../limits';
import { restsOnBrokenPart } from './follow-on';
import { about, type Message, render } from './message';
import { invalid } from '../operands/operand';
import type { Diagnostic, Operand, RelatedPlace } from '../result';

export type Details = Partial<Pick<Diagnostic, 'notes' | 'related' | 'cause' | 'fix' | 'isFollowOn'>>;

export function report(ctx: Context, at: Span, code: CheckerCode, message: Message, details?: Details): void {
  const { diagnostics } = ctx.findings;
  if (diagnostics.length > MAX_DIAGNOSTICS) return;
  const { from, to } = ctx.errorPlace ?? at;
  diagnostics.push({
    from,
    to,
    severity: 'error',
    code,
    message: finish(ctx.checker, message),
    notes: [],
    related: [],
    cause: null,
    fix: null,
    ...details,
    isFollowOn: details?.isFollowOn || restsOnBrokenPart(code, message),
  });
}

/** Reports an error at an operand, and gives the invalid operand that takes its place. */
export function reject(
  ctx: Context,
  x: Operand,
  code: CheckerCode,
  message: Message,
  details?: Details,
): Operand {
  report(ctx, x.expr, code, message, details);
  return invalid(x.expr);
}

/** A package goes by its name, or by its path where another of that name is in sight. */
function finish(checker: Checker, message: Message): string {
  const mentioned = new Set<Package>();
  const text = render(message, (pkg) => {
    if (pkg === checker.pkg) return '';
    mentioned.add(pkg);
    return pkg.name;
  });
  const inSight = [checker.pkg, ...mentioned, ...checker.imports.map(({ imported }) => imported)];
  const hasNamesake = (pkg: Package): boolean =>
    inSight.some(({ name, path }) => name === pkg.name && path !== pkg.path);
  if (![...mentioned].some(hasNamesake)) return text;
  return render(message, (pkg) => (pkg === checker.pkg ? '' : hasNamesake(pkg) ? `"${pkg.path}"` : pkg.name));
}

export function relatedAt(place: Span | null, message: string): RelatedPlace[] {
  return place === null ? [] : [{ from: place.from, to: place.to, message }];
}

export function otherDeclaration({ place, name }: Entity): Details {
  return { related: relatedAt(place, `other declaration of ${name}`) };
}

/** The last character of a node: its closing bracket. */
export function closer({ to }: Span): Span {
  return { from: to - 1, to };
}

/** The keyword that a node starts with. */
export function keywordOf({ from }: Span, keyword: string): Span {
  return { from, to: from + keyword.length };
}

/** A token that the tree has no node for, such as `:=`, found by the node before it. */
export function tokenAfter(ctx: Context, before: Span, token: string): Span {
  const from = ctx.checker.snippet?.text.indexOf(token, before.to) ?? -1;
  return from < 0 ? before : { from, to: from + token.length };
}

const lineIndexes = new WeakMap<ParsedSnippet, LineIndex>();

/** For the few messages of Go's that quote a place. Lines count through a whole snippet. */
export function positionOf(ctx: Context, { from }: Span): { file: string; line: number; column: number } {
  ctx.findings.quotesPosition = true;
  const { snippet } = ctx.checker;
  if (snippet === null) return { file: '', line: 0, column: 0 };
  if (!lineIndexes.has(snippet)) lineIndexes.set(snippet, indexLines(snippet.text));
  const lines = lineIndexes.get(snippet)!;
  const file = snippet.files.findLast((candidate) => candidate.from <= from);
  const line = lineInFile(lines, file && snippet.importPathsOnDisk ? file.from : 0, from);
  return { file: file?.path ?? '', line, column: bytePositionAt(lines, from).column };
}

export function positionText(ctx: Context, place: Span): Message {
  return about([], () => {
    const { file, line, column } = positionOf(ctx, place);
    return `${file}:${line}:${column}`;
  });
}
