/** After a keystroke in a function's body, parses that function alone. */
import type { Block, FuncDecl, Node, SourceFile, Span } from './tree/ast';
import { commonPrefixLength } from './common-ends';
import { byPosition, createFindings, type Findings, Refusal } from './findings';
import { MAX_SYNTAX_ERRORS } from './limits';
import { lineEnd } from './lines';
import { reportDraftGenerics } from './recovery/old-spellings';
import { isTooLarge } from './parse';
import { parseRegion } from './parse-file';
import type { ParsedSnippet, SyntaxProblem } from './parsed';
import { regionEnd, startsFunction } from './scanning/regions';
import { scanTokens } from './scanning/scanner';
import * as T from './grammar/terms.generated';
import type { Tokens } from './scanning/tokens';
import { forEachChild } from './tree/walk';

export interface Reparsed {
  snippet: ParsedSnippet;
  decl: FuncDecl;
  oldBody: Block;
  /** Where the old body ended. What was there or later has moved by `delta`. */
  oldEnd: number;
  delta: number;
}

/** The function that an edit lies in. */
interface Target {
  file: SourceFile;
  index: number;
  decl: FuncDecl;
  body: Block;
}

/** A region of one function, scanned apart from the rest of its file. */
interface Region {
  findings: Findings;
  tokens: Tokens;
  /** The index of the token after it. */
  end: number;
  /** After the last brace in its text. While a block is unclosed, the body goes on past that. */
  braceEnd: number;
}

function findTarget({ files, text: oldText }: ParsedSnippet, text: string): Target | null {
  const offset = commonPrefixLength(oldText, text);
  const file = files.find(({ from, to }) => from <= offset && offset < to);
  const index = file?.decls.findIndex((decl) => offset < decl.to) ?? -1;
  const decl = file?.decls[index];
  if (!file || decl?.kind !== 'FuncDecl' || !decl.body || offset <= decl.body.from) return null;
  // Only a function at the left margin is sure to begin a region.
  const isAtMargin = decl.from === file.from || text[decl.from - 1] === '\n';
  return isAtMargin ? { file, index, decl, body: decl.body } : null;
}

/** How far the end of the function's region can depend on the old text: to the next function's first line. */
function horizon({ file, index }: Target, text: string): number {
  for (let next = index + 1; next < file.decls.length; next++) {
    const decl = file.decls[next];
    if (decl.kind !== 'FuncDecl' || text[decl.from - 1] !== '\n') continue;
    const end = lineEnd(text, decl.from);
    if (/^func (?:\([\w *[\],]{0,60}\) \w+\(|\w)/.test(text.slice(decl.from, end)))
      return Math.min(end, file.to);
  }
  return file.to;
}

/** Null unless the region is the function alone, and the scanner leaves it by a closing brace. */
function scanRegion(text: string, span: Span): Region | null {
  const findings = createFindings(text);
  const tokens = scanTokens(findings, span);
  reportDraftGenerics(findings, tokens);
  const end = regionEnd(tokens, 0);
  const endsWithBrace = tokens.kinds[end - 2] === T.closeBrace;
  const isAlone = startsFunction(tokens, 0) && endsWithBrace && tokens.kinds[end - 1] === T.semicolon;
  const isLocal = !findings.hasUnterminated && findings.pasted.length === 0 && findings.draftTypes.size === 0;
  return isAlone && isLocal ? { findings, tokens, end, braceEnd: tokens.to[end - 2] } : null;
}

/** These problems tie distant parts of a snippet together. */
const FAR_REACHING = ['pasted-text', 'generics-draft'];

function reachesOut(
  { problems, text: oldText }: ParsedSnippet,
  text: string,
  { decl, body }: Target,
): boolean {
  const bodyText = text.slice(body.from, body.to + text.length - oldText.length);
  if (bodyText.includes('\n-- ') || isTooLarge(text)) return true;
  const mayCloseEarlierText =
    /`|\*\//.test(bodyText) &&
    problems.some((problem) => problem.from < decl.from && problem.severity === 'error');
  return mayCloseEarlierText || problems.some(({ code }) => FAR_REACHING.includes(code));
}

function moveNodes(pending: Node[], delta: number): void {
  // Half of all nodes are names, and code that sees one shape of object runs several times faster.
  const visit = (node: Node): void => {
    if (node.kind !== 'Ident') return void pending.push(node);
    node.from += delta;
    node.to += delta;
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    node.from += delta;
    node.to += delta;
    forEachChild(node, visit);
  }
}

function moved<Item extends Span>(item: Item, delta: number): Item {
  return { ...item, from: item.from + delta, to: item.to + delta };
}

function movedProblem(problem: SyntaxProblem, delta: number): SyntaxProblem {
  const { fix } = problem;
  return {
    ...moved(problem, delta),
    fix: fix && { ...fix, edits: fix.edits.map((edit) => moved(edit, delta)) },
  };
}

/** Replaces the items that start from `from` to `to`, inclusive and in old offsets, and moves the later ones. */
function splice<Item extends Span>(
  old: Item[],
  found: Item[],
  { from, to }: Span,
  delta: number,
  move: (item: Item, delta: number) => Item,
): Item[] {
  return [
    ...old.filter((item) => item.from < from),
    ...found.filter((item) => from <= item.from && item.from <= to + delta).sort(byPosition),
    ...old.filter((item) => item.from > to).map((item) => move(item, delta)),
  ];
}

function parseFunction(
  previous: ParsedSnippet,
  text: string,
  target: Target,
): (Region & { body: Block }) | null {
  const { decl, body } = target;
  const delta = text.length - previous.text.length;
  const to = horizon(target, previous.text);
  const wasBroken = previous.problems.some((problem) => problem.from > decl.from && problem.from <= to);
  const oldEnd = wasBroken ? scanRegion(previous.text, { from: decl.from, to })?.braceEnd : body.to;
  if (oldEnd === undefined || oldEnd > body.to) return null;
  const restStart = oldEnd - 1 + delta;
  if (restStart <= body.from || text.slice(restStart) !== previous.text.slice(oldEnd - 1)) return null;

  const region = scanRegion(text, { from: decl.from, to: to + delta });
  if (region?.braceEnd !== oldEnd + delta || region.tokens.kinds[region.end] === T.import_) return null;
  const [fresh, ...others] = parseRegion(region.findings, region.tokens, { start: 0, end: region.end });
  if (fresh.kind !== 'FuncDecl' || others.length > 0 || fresh.name.from !== decl.name.from) return null;
  const fillsRegion = fresh.body?.from === body.from && fresh.body.to >= region.braceEnd;
  const mayPassLimit = previous.problems.length + region.findings.problems.length >= MAX_SYNTAX_ERRORS;
  return fresh.body && fillsRegion && !mayPassLimit ? { ...region, body: fresh.body } : null;
}

function tryParseFunction(
  previous: ParsedSnippet,
  text: string,
  target: Target,
): ReturnType<typeof parseFunction> {
  try {
    return parseFunction(previous, text, target);
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

/**
 * When `text` differs from the previous text only inside one top-level function's body, gives what a
 * fresh parse would. The previous tree is reused: the declaration gets its new body, and every later
 * node is moved in place. Otherwise returns null, and changes nothing.
 */
export function reparseBody(previous: ParsedSnippet, text: string): Reparsed | null {
  const target = findTarget(previous, text);
  const parsed = target && !reachesOut(previous, text, target) && tryParseFunction(previous, text, target);
  if (!parsed) return null;
  const { file, index, decl, body: oldBody } = target;
  const { findings, tokens, end, braceEnd, body } = parsed;
  const delta = text.length - previous.text.length;
  const inside = { from: decl.from, to: Math.max(oldBody.to, body.to - delta) };
  // A region's last error may stand at the first token of the next.
  const reported = { from: decl.from + 1, to: tokens.from[end] - delta };
  const snippet: ParsedSnippet = {
    ...previous,
    text,
    dataFiles: previous.dataFiles.map((other) => (other.from < file.to ? other : moved(other, delta))),
    problems: splice(previous.problems, findings.problems, reported, delta, movedProblem),
    skippedNames: splice(previous.skippedNames, findings.skippedNames, inside, delta, moved),
    brokenSpans: splice(previous.brokenSpans, findings.brokenSpans, inside, delta, moved),
  };
  decl.body = body;
  decl.to = body.to;
  file.to += delta;
  const laterFiles = previous.files.slice(previous.files.indexOf(file) + 1);
  if (delta !== 0) moveNodes([...file.decls.slice(index + 1), ...laterFiles], delta);
  return { snippet, decl, oldBody, oldEnd: braceEnd - delta, delta };
}
