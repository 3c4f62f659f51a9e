/** Mistakes put into code that was not written for vet. Whether each deserves a warning is for `go vet` to say. */
import type { CheckedProgram } from '../../../src/checker/result';
import type { TextEdit } from '../../../src/syntax/parsed';
import type { Expr, Node, Span } from '../../../src/syntax/tree/ast';
import { walk } from '../../../src/syntax/tree/walk';
import { Trait } from '../../../src/types/basic';
import { hasTrait } from '../../../src/types/predicates';
import { underlying } from '../../../src/types/resolve';
import type { Type } from '../../../src/types/type';
import { calledBy } from '../../../src/vet/names';

interface Site {
  node: Node;
  /** The function that the node calls, if it is a call. */
  callee: string;
  source(span: Span): string;
  typeAt(expr: Expr): Type | undefined;
  pick<Item>(items: Item[]): Item;
}

type Mistake = (site: Site) => TextEdit | false | null | undefined;

const put = ({ from, to }: Span, text: string): TextEdit => ({ from, to, text });
const after = ({ to }: Span, text: string): TextEdit => ({ from: to, to, text });
const before = ({ from }: Span, text: string): TextEdit => ({ from, to: from, text });

function formatOf({ node }: Site): Expr | undefined {
  return node.kind === 'Call'
    ? node.args.find((arg) => arg.kind === 'BasicLit' && /%[a-z]/.test(arg.text))
    : undefined;
}

const MISTAKES: Record<string, Mistake> = {
  verb(site) {
    const format = formatOf(site);
    const others = ['%d', '%s', '%f', '%t', '%x', '%q', '%c', '%p', '%w', '%z', '%#s', '%*d', '%[3]v', '%'];
    return format && put(format, site.source(format).replace(/%[a-z]/, site.pick(others)));
  },
  argument(site) {
    const { node, pick } = site;
    if (node.kind !== 'Call' || !formatOf(site) || node.args.length < 2) return null;
    const [previous, last] = node.args.slice(-2);
    return pick([put({ from: previous.to, to: last.to }, ''), after(last, ', 1'), before(last, '&')]);
  },
  printer({ node, callee, pick }) {
    if (
      node.kind !== 'Call' ||
      node.callee.kind !== 'Selector' ||
      !/(rint|Error|Fatal|Log)(f|ln)$/.test(callee)
    )
      return null;
    const { name } = node.callee;
    return put(
      name,
      name.name.replace(/f$|ln$/, (ending) => (ending === 'f' ? pick(['', 'ln']) : 'f')),
    );
  },
  forwarding: ({ node, source }) =>
    node.kind === 'Call' && node.spread && put(node, source(node).replace(/\.\.\.\)$/, ')')),
  receiver: ({ node, source }) =>
    node.kind === 'FuncDecl' &&
    node.receiver?.[0].type.kind === 'Star' &&
    put(node.receiver[0].type, source(node.receiver[0].type.operand)),
  copy({ node, source, typeAt, pick }) {
    const base =
      node.kind === 'ExprStmt' &&
      node.expr.kind === 'Call' &&
      node.expr.callee.kind === 'Selector' &&
      node.expr.callee.base;
    const type = base && typeAt(base);
    if (!type) return null;
    const value = `${underlying(type).kind === 'pointer' ? '*' : ''}${source(base)}`;
    return before(node, pick([`_ = ${value}; `, `_ = []any{${value}}; `, `func(any) {}(${value}); `]));
  },
  cancel: ({ node, source, pick }) =>
    node.kind === 'DeferStmt' &&
    /cancel/i.test(source(node.call.callee)) &&
    put(node, `if len("a") > 1 { ${source(node.call)} }${pick(['', ' else { _ = 1 }'])}`),
  tag({ node, source, pick }) {
    if (node.kind !== 'StructType' || node.fields.length === 0) return null;
    const field = pick(node.fields);
    const fresh = pick([
      '`json:name`',
      '`json:"a, omitempty"`',
      '`json:"id"`',
      '`json:"a",xml:"a"`',
      '`xml:"a" `',
    ]);
    if (field.tag === null) return after(field, ` ${fresh}`);
    return put(
      field.tag,
      pick([source(field.tag).replace(':', ': '), source(node.fields[0].tag ?? field.tag), fresh]),
    );
  },
  dropped: ({ node, source }) =>
    node.kind === 'Assignment' && node.right[0].kind === 'Call' && before(node, `${source(node.right[0])}; `),
  dead: ({ node, pick }) =>
    (node.kind === 'ReturnStmt' ||
      node.kind === 'BranchStmt' ||
      node.kind === 'ForStmt' ||
      node.kind === 'SwitchStmt') &&
    before(node, pick(['panic(1); ', 'for {}; ', 'if true { panic(1) }; ', 'select {}; '])),
  assignment: ({ node, source }) =>
    node.kind === 'Assignment' &&
    node.operator === '=' &&
    after(node, `; ${node.left.map(source).join(', ')} = ${node.left.map(source).join(', ')}`),
  condition({ node, source, pick }) {
    if (node.kind !== 'Binary' || (node.operator !== '&&' && node.operator !== '||')) return null;
    const flipped = `${source(node.left)} ${node.operator === '&&' ? '||' : '&&'} ${source(node.right)}`;
    return pick([after(node, ` ${node.operator} ${source(node.left)}`), put(node, flipped)]);
  },
  address({ node, callee, source }) {
    const target = node.kind === 'Call' && /\.(As|Unmarshal|Decode)$/.test(callee) && node.args.at(-1);
    return target && target.kind === 'Unary' && put(target, source(target.operand));
  },
  digits({ node, source, typeAt }) {
    const value = node.kind === 'Assignment' && node.right[0];
    const type = value && typeAt(value);
    return type && hasTrait(type, Trait.integer) && before(node, `_ = string(${source(value)}); `);
  },
  group({ node, source }) {
    const done = node.kind === 'GoStmt' && /([\w.]+)\.Done\(\)/.exec(source(node));
    const literal = done && node.call.callee;
    return (
      literal &&
      literal.kind === 'FuncLit' &&
      after({ from: 0, to: literal.body.from + 1 }, ` ${done[1]}.Add(1);`)
    );
  },
  name({ node, pick }) {
    const parts = node.kind === 'FuncDecl' && /^(Test|Benchmark|Example|Fuzz)(.+)/.exec(node.name.name);
    return (
      parts && put(node.name, parts[1] + pick([parts[2].toLowerCase(), `${parts[2]}_X`, `${parts[2]}s`]))
    );
  },
  goroutine: ({ node, source }) =>
    node.kind === 'ExprStmt' &&
    /^[tb]\.(Fatal|Error|Skip)/.test(source(node)) &&
    put(node, `go func() { ${source(node)} }()`),
  append: ({ node, callee }) =>
    node.kind === 'Call' && callee === 'append' && put({ from: node.args[0].to, to: node.to }, ')'),
  shift: ({ node, pick }) =>
    node.kind === 'Binary' && /^(<<|>>)$/.test(node.operator) && put(node.right, pick(['8', '32', '64'])),
};

/** The same numbers for the same seed. */
function picker(seed: number): Site['pick'] {
  let state = seed;
  return (items) => items[((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % items.length];
}

/** At most `most` mistakes of each kind, and one in each top-level declaration. No edit adds a line. */
export function mistakesIn(
  { snippet, info }: CheckedProgram,
  seed: number,
  most: number,
): (TextEdit & { decl: Span })[] {
  const pick = picker(seed);
  const source = ({ from, to }: Span): string => snippet.text.slice(from, to);
  const typeAt = (expr: Expr): Type | undefined => info.operands.get(expr)?.type;
  const chances = Object.values(MISTAKES).map((mistake) => ({
    mistake,
    edits: [] as (TextEdit & { decl: Span })[],
  }));
  for (const decl of snippet.files.flatMap(({ decls }) => decls)) {
    walk(decl, (node) => {
      const site = { node, callee: node.kind === 'Call' ? calledBy(info, node) : '', source, typeAt, pick };
      for (const { mistake, edits } of chances) {
        const edit = mistake(site);
        if (edit && !(edit.text + source(edit)).includes('\n')) edits.push({ ...edit, decl });
      }
    });
  }
  const chosen = new Map<Span, TextEdit & { decl: Span }>();
  // The rare kinds choose first.
  for (const { edits } of chances.sort((a, b) => a.edits.length - b.edits.length)) {
    for (let tries = 0; tries < Math.min(most, edits.length); tries++) {
      const edit = pick(edits);
      if (!chosen.has(edit.decl)) chosen.set(edit.decl, edit);
    }
  }
  return [...chosen.values()];
}
