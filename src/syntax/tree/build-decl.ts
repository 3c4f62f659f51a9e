/** Declarations, from the Lezer tree to the typed one. */
import type {
  ConstDecl,
  Decl,
  FuncDecl,
  Ident,
  ImportSpec,
  Span,
  TypeDecl,
  TypeSpec,
  ValueSpec,
  VarDecl,
} from './ast';
import { readExpr, readExprList, readLiteral } from './build-expr';
import { readBlock } from './build-stmt';
import { readParameters, readSignature } from './build-type';
import { badDecl, declaredByImport } from '../recovery/declared';
import {
  advance,
  badExpr,
  claimFaults,
  claimLostText,
  hasOpenSelector,
  isNext,
  readAll,
  type Reader,
  readIdent,
  reject,
  spanOf,
} from './reader';
import * as T from '../grammar/terms.generated';
import { identAt } from '../scanning/tokens';

export interface PackageClause extends Span {
  kind: 'PackageClause';
  name: Ident;
}

/** A declared name that has not been typed yet declares nothing. */
function readDeclaredName(reader: Reader): Ident {
  const name = readIdent(reader);
  if (name.name === '') name.name = '_';
  return name;
}

function readValueSpec(reader: Reader): ValueSpec {
  const { tokens, start, end } = reader;
  const isConst = reader.type === T.ConstSpec;
  advance(reader);
  const namesEnd = reader.end;
  advance(reader);
  const names = readAll(reader, namesEnd, readDeclaredName);
  const type = reader.start < end && reader.type !== T.Expressions ? readExpr(reader) : null;
  const values = reader.start < end ? readExprList(reader) : [];
  const spec: ValueSpec = {
    kind: 'ValueSpec',
    from: tokens.from[start],
    to: tokens.to[end - 1],
    names,
    type,
    values,
  };
  const isInGroup = tokens.kinds[start - 1] !== T.const_ && tokens.kinds[start - 1] !== T.var_;
  if (isInGroup && claimFaults(reader, start, end)?.written) {
    const unknown = { from: spec.to, to: spec.to };
    spec.type = isConst ? null : badExpr(unknown);
    spec.values = isConst ? names.map(() => badExpr(unknown)) : [];
  }
  return spec;
}

function readTypeSpec(reader: Reader): TypeSpec {
  const { tokens, start, end } = reader;
  advance(reader);
  const name = readDeclaredName(reader);
  let typeParams = reader.type === T.SpecTypeParameters ? readParameters(reader, false) : [];
  const isAlias = tokens.kinds[reader.start - 1] === T.assign;
  let type = readExpr(reader);
  const isInGroup = tokens.kinds[start - 1] !== T.type_;
  if (isInGroup && claimFaults(reader, start, end) && !hasOpenSelector(reader, start, end)) {
    typeParams = [];
    type = badExpr(type);
  }
  return { kind: 'TypeSpec', from: name.from, to: type.to, name, typeParams, isAlias, type };
}

export function readSpecDecl(reader: Reader): ConstDecl | VarDecl | TypeDecl {
  const { type, end } = reader;
  const { from, to } = spanOf(reader, reader.start, end);
  advance(reader);
  if (type === T.TypeDecl) return { kind: 'TypeDecl', from, to, specs: readAll(reader, end, readTypeSpec) };
  return {
    kind: type === T.ConstDecl ? 'ConstDecl' : 'VarDecl',
    from,
    to,
    specs: readAll(reader, end, readValueSpec),
  };
}

/** The specification, or the names that a broken one may have been meant to declare. */
function readImportSpec(reader: Reader): ImportSpec | Ident[] {
  const { tokens, start, end } = reader;
  advance(reader);
  if (reader.type === T.Name) advance(reader);
  const name = end - start > 1 ? identAt(tokens, start) : null;
  const path = readLiteral(reader);
  const written = claimFaults(reader, start, end)?.written;
  if (path.kind === 'BasicLit' && path.literal === 'string' && !written) {
    return { kind: 'ImportSpec', ...spanOf(reader, start, end), name, path };
  }
  if (path.kind === 'BasicLit' && !written) reject(reader, start, end, path, 'import path must be a string');
  return written
    ? declaredByImport(written.tokens, written.start, written.end)
    : declaredByImport(tokens, start, end);
}

function readImportDecl(reader: Reader): Decl[] {
  const { start, end } = reader;
  const { from, to } = spanOf(reader, start, end);
  advance(reader);
  const items = readAll(reader, end, readImportSpec);
  claimFaults(reader, start, end);
  const decls: Decl[] = [{ kind: 'ImportDecl', from, to, specs: items.filter((item) => 'kind' in item) }];
  const declares = items.flatMap((item) => ('kind' in item ? [] : item));
  if (declares.length > 0) decls.push({ kind: 'BadDecl', from: to, to, declares, receiverName: null });
  return decls;
}

/** A function whose header is broken is checked under the name `_`, and its own name is left unknown. */
function readFuncDecl(reader: Reader): Decl[] {
  const { tokens, start, end, findings } = reader;
  const { from, to } = spanOf(reader, start, end);
  const brokenBefore = findings.brokenSpans.length;
  advance(reader);
  const receiver = reader.type === T.Parameters ? readParameters(reader, true) : null;
  const name = readIdent(reader);
  const typeParams = reader.type === T.TypeParameters ? readParameters(reader, false) : [];
  const type = readSignature(reader, reader.start, end);
  const hasBody = isNext(reader, T.Block, end);
  claimFaults(reader, start, hasBody ? reader.start : end);
  const isHeaderBroken = findings.brokenSpans.length > brokenBefore;
  const body = hasBody ? readBlock(reader) : null;
  const decl: FuncDecl = { kind: 'FuncDecl', from, to, receiver, name, typeParams, type, body };
  claimFaults(reader, start, end);
  if (!isHeaderBroken) return [decl];
  findings.brokenSpans.push({ from, to });
  decl.name = { kind: 'Ident', from: name.to, to: name.to, name: '_' };
  return [badDecl(tokens, start, end, { from, to: from }), decl];
}

/** One declaration; a broken one may take two nodes. */
export function readTopDeclaration(reader: Reader): (Decl | PackageClause)[] {
  const { start, end } = reader;
  if (reader.type === T.FuncDecl) return readFuncDecl(reader);
  if (reader.type === T.ImportDecl) return readImportDecl(reader);
  const span = spanOf(reader, start, end);
  if (reader.type === T.PackageClause) {
    advance(reader);
    const name = readIdent(reader);
    claimFaults(reader, start, end);
    return [{ kind: 'PackageClause', ...span, name }];
  }
  const decl = readSpecDecl(reader);
  const lost = claimLostText(reader, start, end);
  return [lost ? badDecl(lost.tokens, lost.start, lost.end, span) : decl];
}
