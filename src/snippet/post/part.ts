/** One declaration or statement at the top of a block, and what the rest of the post needs to know of it. */
import { parseFiles } from '../../syntax/parse';
import type { Decl, Ident, ImportSpec, Span, Stmt } from '../../syntax/tree/ast';
import { declaredBy, type FreeName, freeNames, receiverParts } from './names';

export type PartKind =
  | 'package'
  | 'import'
  | 'const'
  | 'type'
  | 'func'
  | 'var'
  /** `x := …` */
  | 'define'
  | 'statement';

export interface Declared extends Span {
  /** A method goes by `Type.Method`. */
  name: string;
  /** How many a type, or the receiver of a method, has. Null for a type that has no methods of its own. */
  typeParams: number | null;
  /** Of an import: its path, in quotes. */
  path?: string;
}

/** The lines around code that is only the inside of something, such as the cases of a switch. */
export type Surround = [before: string, after: string];

/** Its span takes in the comments that go with it. */
export interface Part extends Span {
  kind: PartKind;
  /** From its first token to its last. */
  code: Span;
  declares: Declared[];
  uses: Map<string, FreeName>;
  /** Of a function. */
  body: Span | null;
  /** The offset of `:=`. */
  operator: number | null;
  surround: Surround | null;
  isBroken: boolean;
}

/** A `var` may be either a statement or a declaration: that depends on the rest of the post. */
export function isStatement({ kind }: Part): boolean {
  return kind === 'statement' || kind === 'define';
}

/** Syntax errors that are an author's way to leave something out: `x := …`, `var name type`. */
export function isElision({ code, message }: { code: string; message: string }): boolean {
  return (
    code === 'placeholder' ||
    message === "expected type, found 'type'" ||
    (code === 'pasted-text' && /contains typographic ellipses \S+$/.test(message))
  );
}

/** The last element of its path that is no version, as is the custom. */
function importedName({ name, path }: ImportSpec): string {
  const last = path.text
    .slice(1, -1)
    .split('/')
    .findLast((element) => !/^v\d+$/.test(element));
  return name?.name ?? (last ?? '').replace(/^go-|[.-]go$|\.v\d+$|\W/g, '');
}

function declaredIn(node: Decl | Stmt): Declared[] {
  const named = ({ name, from, to }: Ident): Declared => ({ name, from, to, typeParams: 0 });
  if (node.kind === 'ImportDecl') {
    return node.specs.map((spec) => ({
      ...named({ ...spec, kind: 'Ident', name: importedName(spec) }),
      path: spec.path.text,
    }));
  }
  if (node.kind === 'TypeDecl') {
    return node.specs.map(({ name, typeParams, isAlias, type }) => ({
      ...named(name),
      typeParams:
        isAlias || type.kind === 'InterfaceType' ? null : typeParams.flatMap(({ names }) => names).length,
    }));
  }
  if (node.kind === 'FuncDecl' && node.receiver !== null) {
    const { base, typeParams } = receiverParts(node.receiver);
    return [
      { ...named(node.name), name: `${base?.name ?? ''}.${node.name.name}`, typeParams: typeParams.length },
    ];
  }
  const owner = node.kind === 'BadDecl' && node.receiverName !== null ? `${node.receiverName}.` : '';
  return declaredBy(node).map((name) => ({ ...named(name), name: owner + name.name }));
}

/** Reads the code at `code` in `text`. A `statement` that turns out to declare variables is a `define`. */
export function readPart(text: string, code: Span, kind: PartKind, surround: Surround | null = null): Part {
  const isWrapped = kind === 'statement';
  const clause = kind === 'package' ? '' : 'package p\n';
  const before = isWrapped ? `${clause}func _() {\n${surround?.[0] ?? ''}\n` : clause;
  const after = isWrapped ? `\n${surround?.[1] ?? ''}\n}\n` : '\n';
  const { files, problems } = parseFiles([
    { path: '', text: before + text.slice(code.from, code.to) + after },
  ]);
  const decls = files.at(0)?.decls ?? [];
  const [first] = decls;
  const body = first?.kind === 'FuncDecl' ? first.body : null;
  const roots = isWrapped ? (body?.statements ?? []) : decls;

  const inBlock = (offset: number): number =>
    Math.min(Math.max(offset - before.length + code.from, code.from), code.to);
  const moved = <Place extends Span>(place: Place): Place => ({
    ...place,
    from: inBlock(place.from),
    to: inBlock(place.to),
  });
  const declares = surround === null ? roots.flatMap(declaredIn).map(moved) : [];
  const defines = isWrapped && declares.length > 0;
  const operator =
    defines && roots[0].kind === 'Assignment' ? text.indexOf(':=', inBlock(roots[0].left.at(-1)!.to)) : -1;
  return {
    ...code,
    kind: defines ? 'define' : kind,
    code,
    declares,
    uses: kind === 'import' ? new Map() : freeNames(roots),
    body: kind === 'func' && body !== null ? moved({ from: body.from, to: body.to }) : null,
    operator: operator < 0 ? null : operator,
    surround,
    isBroken: problems.some((problem) => problem.severity === 'error' && !isElision(problem)),
  };
}
