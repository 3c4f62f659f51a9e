/** Writes a plan as the text of one Go file, and remembers where each stretch came from. */
import type { TextEdit } from '../../syntax/parsed';
import { lineEnd, lineStart } from '../../syntax/lines';
import type { Span } from '../../syntax/tree/ast';
import type { Plan } from './plan';
import { isAlternative, type Piece } from './story';

/** Text that was copied from the block, and the offset that it has in the file. */
interface Copy extends Span {
  at: number;
}

export interface Layout {
  text: string;
  /** Of the block's own text, in the order of the file. */
  copies: Copy[];
  places: (Span & { piece: Piece })[];
  /** The offset of the function that holds the statements, if there is one. */
  wrapper: number | null;
}

/** `check`: the block's own imports and comments stay as they are. `read`: a program for people. */
export type Purpose = 'check' | 'read';

export const LEFT_OUT = 'panic("left out")';

function gapEdits({ fragment, part }: Piece): TextEdit[] {
  return fragment.gaps
    .filter(({ from }) => part.from <= from && from < part.to)
    .map(({ from, to, endsLine }) => ({
      from,
      to,
      text: endsLine ? `// ${fragment.text.slice(from, to)}` : '/* ... */',
    }));
}

/** The names of a piece that give way to another declaration of the same name. */
function blankedNames(plan: Plan, piece: Piece): Span[] {
  const { declares, kind } = piece.part;
  const isHoisted = plan.hoisted.has(piece);
  if (kind === 'func' || (piece.block === plan.view && !isHoisted)) return [];
  return declares.filter((declared) => {
    const owner = plan.owners.get(declared.name);
    if (owner === undefined) return false;
    if (isHoisted || !piece.isStatement) return owner.declared !== declared;
    return ![...plan.used].some((version) => version.declared === declared);
  });
}

function editsOf(plan: Plan, piece: Piece, purpose: Purpose): TextEdit[] {
  const { body, operator, code } = piece.part;
  const edits = blankedNames(plan, piece).map(({ from, to }) => ({ from, to, text: '_' }));
  if (plan.hoisted.has(piece) && operator !== null) {
    edits.push(
      { from: code.from, to: code.from, text: 'var ' },
      { from: operator, to: operator + 1, text: '' },
    );
  }
  if (body !== null && !plan.hasBody(piece))
    edits.push({ ...body, text: purpose === 'read' ? `{ ${LEFT_OUT} }` : '{}' });
  return [...edits, ...gapEdits(piece)].sort((a, b) => a.from - b.from || a.to - b.to);
}

/** What to take off the start of each line, and put there instead. */
function indentationEdits({ fragment: { text, rawStrings }, part }: Piece, indent: string): TextEdit[] {
  const margin = /^[ \t]*/.exec(text.slice(lineStart(text, part.code.from), part.code.from))![0];
  const strings = rawStrings.filter(({ from }) => part.from <= from && from < part.to);
  const edits: TextEdit[] = [];
  for (let from = part.from; from < part.to; from = lineEnd(text, from) + 1) {
    if (text[from] === '\n' || strings.some((string) => string.from < from && from < string.to)) continue;
    edits.push({
      from,
      to: text.startsWith(margin, from) && from + margin.length <= part.to ? from + margin.length : from,
      text: indent,
    });
  }
  return edits;
}

function write(layout: Layout, plan: Plan, piece: Piece, indent: string, purpose: Purpose): void {
  const { part, fragment } = piece;
  const start = layout.text.length;
  let done = part.from;
  const copyTo = (to: number): void => {
    if (piece.block === plan.view) layout.copies.push({ from: done, to, at: layout.text.length });
    layout.text += fragment.text.slice(done, to);
  };
  if (part.surround) layout.text += `${indent}${part.surround[0]}\n`;
  const edits = [
    ...indentationEdits(piece, part.surround ? `${indent}\t` : indent),
    ...editsOf(plan, piece, purpose),
  ];
  for (const edit of edits.sort((a, b) => a.from - b.from)) {
    if (edit.from < done) continue;
    copyTo(edit.from);
    layout.text += edit.text;
    done = edit.to;
  }
  copyTo(part.to);
  if (done === part.to || fragment.text[part.to - 1] !== '\n') layout.text += '\n';
  if (part.surround) layout.text += `${indent}${part.surround[1]}\n`;
  const isCutShort =
    purpose === 'read' && fragment.breaksOff && part === fragment.parts.at(-1) && plan.hasBody(piece);
  if (isCutShort && fragment.closers.length > 0) layout.text += `${indent}${fragment.closers.join('')}\n`;
  layout.places.push({ from: start, to: layout.text.length, piece });
}

function namesOf({ part }: Piece): string[] {
  return part.declares.map(({ name }) => name).filter((name) => name !== '_');
}

/** `y, err := g()` is no second version of `x, err := f()`. */
function addsNoName(run: Piece[], piece: Piece): boolean {
  return namesOf(piece).every((name) => run.some((other) => namesOf(other).includes(name)));
}

/** Statements whose variables have names that are taken go into a scope of their own. */
function writeStatements(layout: Layout, plan: Plan, statements: Piece[], purpose: Purpose): void {
  const runs: Piece[][] = [];
  for (const [i, piece] of statements.entries()) {
    const startsAnew =
      piece.block !== statements[i - 1]?.block || (isAlternative(piece) && addsNoName(runs.at(-1)!, piece));
    if (startsAnew) runs.push([]);
    runs.at(-1)!.push(piece);
  }
  let indent = '\t';
  let taken = new Set<string>();
  for (const run of runs) {
    const names = run.flatMap(namesOf);
    if (run !== runs[0]) layout.text += '\n';
    if (names.some((name) => taken.has(name))) {
      layout.text += `${indent}{\n`;
      indent += '\t';
      taken = new Set();
    }
    for (const name of names) taken.add(name);
    for (const piece of run) write(layout, plan, piece, indent, purpose);
  }
  while (indent !== '') {
    indent = indent.slice(1);
    layout.text += `${indent}}\n`;
  }
}

function importLines(plan: Plan, implied: string[], purpose: Purpose): string[] {
  const lines = implied.map((path) => `"${path}"`);
  for (const { piece, declared } of plan.owners.values()) {
    if (declared.path === undefined || (purpose === 'check' && piece.block === plan.view)) continue;
    lines.push(piece.fragment.text.slice(declared.from, declared.to));
  }
  const path = (line: string): string => line.slice(line.search(/["`]/));
  return lines.sort((a, b) => (path(a) < path(b) ? -1 : 1));
}

/** `implied` are the paths of the standard packages that the post uses without importing them. */
export function layOut(plan: Plan, implied: string[], purpose: Purpose): Layout {
  const layout: Layout = { text: 'package main\n', copies: [], places: [], wrapper: null };
  const imports = importLines(plan, implied, purpose);
  if (imports.length === 1) layout.text += `\nimport ${imports[0]}\n`;
  if (imports.length > 1) layout.text += `\nimport (\n${imports.map((line) => `\t${line}\n`).join('')})\n`;

  const isImport = ({ part }: Piece): boolean => part.kind === 'import';
  const isInside = (piece: Piece): boolean => piece.isStatement && !plan.hoisted.has(piece);
  const declarations = plan.pieces.filter(
    (piece) => !isInside(piece) && !isImport(piece) && piece.part.kind !== 'package',
  );
  let previous: Piece | undefined;
  for (const piece of [...(purpose === 'check' ? plan.pieces.filter(isImport) : []), ...declarations]) {
    if (previous?.block !== piece.block || previous.part.to !== piece.part.from) layout.text += '\n';
    write(layout, plan, piece, '', purpose);
    previous = piece;
  }

  const statements = plan.pieces.filter(isInside);
  const hasMain = plan.owners.has('main');
  if (statements.length === 0 && (hasMain || purpose === 'check')) return layout;
  layout.wrapper = layout.text.length + 1;
  layout.text += `\nfunc ${hasMain ? 'init' : 'main'}() {${statements.length > 0 ? '\n' : ''}`;
  writeStatements(layout, plan, statements, purpose);
  return layout;
}

/** A block that needs no other, as it is written. */
export function verbatim(text: string): Layout {
  return { text, copies: [{ from: 0, to: text.length, at: 0 }], places: [], wrapper: null };
}

/** The offset in the block of one in the file; null if the text there is not the block's own. */
export function toBlock({ copies }: Layout, offset: number): number | null {
  const copy = copies.findLast(({ from, to, at }) => at <= offset && offset <= at + to - from);
  return copy === undefined ? null : copy.from + offset - copy.at;
}

export function spanInBlock(layout: Layout, { from, to }: Span): Span | null {
  const start = toBlock(layout, from);
  return start === null ? null : { from: start, to: Math.max(start, toBlock(layout, to) ?? start) };
}

export function toFile({ copies }: Layout, offset: number): number | null {
  const copy =
    copies.find(({ from, to }) => from <= offset && offset < to) ??
    copies.findLast(({ to }) => to === offset);
  return copy === undefined ? null : copy.at + offset - copy.from;
}

export function pieceAt({ places }: Layout, offset: number): Piece | undefined {
  return places.find(({ from, to }) => from <= offset && offset < to)?.piece;
}
