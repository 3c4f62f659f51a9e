/** Types, fields and parameters, from the Lezer tree to the typed one. */
import type {
  BasicLit,
  Expr,
  FieldGroup,
  FuncType,
  Ident,
  InterfaceType,
  MethodSpec,
  StructType,
} from './ast';
import { readBinary, readBracketed, readExpr, readLiteral } from './build-expr';
import { tooDeep } from '../findings';
import {
  advance,
  badExpr,
  claimFaults,
  descend,
  hasOpenSelector,
  isClosedByRepair,
  isNext,
  readAll,
  type Reader,
  readIdent,
  reject,
  spanOf,
} from './reader';
import * as T from '../grammar/terms.generated';
import { tokenSpan } from '../scanning/tokens';

/** The nodes that only a type can be; `readExpr` reads these too. */
export function readType(reader: Reader): Expr {
  const { tokens, start, end } = reader;
  const from = tokens.from[start];
  const to = tokens.to[end - 1];
  switch (reader.type) {
    case T.Qualified:
      advance(reader);
      return { kind: 'Selector', from, to, base: readExpr(reader), name: readIdent(reader) };
    case T.Instance:
    case T.LooseInstance: {
      const [base, ...indices] = readBracketed(reader);
      return { kind: 'Index', from, to, base, indices };
    }
    case T.PointerType:
    case T.EmbeddedPointer:
      return { kind: 'Star', from, to, operand: readBracketed(reader)[0] };
    case T.SliceType:
      return { kind: 'SliceType', from, to, element: readBracketed(reader)[0] };
    case T.ArrayType: {
      const parts = readBracketed(reader);
      const element = parts.pop()!;
      const length = parts[0] ?? { kind: 'Ellipsis', ...tokenSpan(tokens, start + 1), element: null };
      return { kind: 'ArrayType', from, to, length, element };
    }
    case T.MapType: {
      const [key, element] = readBracketed(reader);
      return { kind: 'MapType', from, to, key, element };
    }
    case T.ChanType: {
      const direction = tokens.kinds[start + 1] === T.arrow ? 'send' : 'both';
      return { kind: 'ChanType', from, to, direction, element: readBracketed(reader)[0] };
    }
    case T.ReceiveChanType:
      return { kind: 'ChanType', from, to, direction: 'receive', element: readBracketed(reader)[0] };
    case T.Variadic:
      return { kind: 'Ellipsis', from, to, element: readBracketed(reader)[0] };
    case T.Union:
    case T.Constraint:
      return readBinary(reader);
    case T.FuncType:
      return readFuncType(reader);
    case T.StructType:
      return readStruct(reader);
    case T.InterfaceType:
      return readInterface(reader);
    default:
      // Lezer leaves an error node only where it has cut a tree short.
      throw tooDeep({ from, to });
  }
}

function fieldGroup(names: Ident[], type: Expr, tag: BasicLit | null): FieldGroup {
  return { kind: 'FieldGroup', from: (names[0] ?? type).from, to: (tag ?? type).to, names, type, tag };
}

function readField(reader: Reader): FieldGroup {
  const { tokens, start, end } = reader;
  const typeEnd = tokens.kinds[end - 1] === T.Literal ? end - 1 : end;
  advance(reader);
  const names: Ident[] = [];
  while (reader.end < typeEnd) names.push(readIdent(reader));
  const type = readExpr(reader);
  const tag = typeEnd < end ? readLiteral(reader) : null;
  if (tag?.kind !== 'BasicLit') return fieldGroup(names, type, null);
  if (tag.literal === 'string') return fieldGroup(names, type, tag);
  reject(reader, start, end, tag, `expected ';', found ${tag.text}`);
  return fieldGroup(names, type, null);
}

/** The members of a struct or an interface. A broken one is left out, as a wrong guess would mislead. */
function readMembers<Member>(
  reader: Reader,
  read: (reader: Reader) => Member,
): { members: Member[]; damaged: boolean } {
  const { end } = reader;
  const members: Member[] = [];
  let damaged = isClosedByRepair(reader, end);
  descend(reader);
  advance(reader);
  while (reader.start < end) {
    const { start: memberStart, end: memberEnd } = reader;
    const member = read(reader);
    const fault = claimFaults(reader, memberStart, memberEnd);
    if (fault) damaged = true;
    if (!fault || hasOpenSelector(reader, memberStart, memberEnd)) members.push(member);
  }
  reader.depth--;
  return { members, damaged };
}

function readStruct(reader: Reader): StructType {
  const { from, to } = spanOf(reader, reader.start, reader.end);
  const { members, damaged } = readMembers(reader, readField);
  return { kind: 'StructType', from, to, fields: members, damaged };
}

function readInterfaceElement(reader: Reader): MethodSpec | Expr {
  if (reader.type !== T.MethodSpec) return readExpr(reader);
  const { end } = reader;
  advance(reader);
  const name = readIdent(reader);
  const type = readSignature(reader, reader.start, end);
  return { kind: 'MethodSpec', from: name.from, to: type.to, name, type };
}

function readInterface(reader: Reader): InterfaceType {
  const { from, to } = spanOf(reader, reader.start, reader.end);
  const { members, damaged } = readMembers(reader, readInterfaceElement);
  return { kind: 'InterfaceType', from, to, elements: members, damaged };
}

export function readFuncType(reader: Reader): FuncType {
  const { start, end } = reader;
  advance(reader);
  if (reader.type === T.TypeParameters) {
    const bracket = tokenSpan(reader.tokens, reader.start);
    reject(reader, start, end, bracket, 'function type must have no type parameters');
    readParameters(reader, false);
  }
  return readSignature(reader, start, end);
}

/** Parameters and a result, within a node that goes on to `end`. The type's span begins at `start`. */
export function readSignature(reader: Reader, start: number, end: number): FuncType {
  const { tokens } = reader;
  descend(reader);
  let last = reader.end;
  const params = readParameters(reader, true);
  let results: FieldGroup[] = [];
  if (reader.start < end && reader.type !== T.Block) {
    last = reader.end;
    results = isNext(reader, T.Parameters, end)
      ? readParameters(reader, false)
      : [fieldGroup([], readExpr(reader), null)];
  }
  reader.depth--;
  return { kind: 'FuncType', from: tokens.from[start], to: tokens.to[last - 1], params, results };
}

/** One item between commas. A lone name is its `type` until the rest of the list says otherwise. */
function readEntry(reader: Reader): FieldGroup {
  const { end } = reader;
  advance(reader);
  const names = reader.end < end ? [readIdent(reader)] : [];
  return fieldGroup(names, readExpr(reader), null);
}

/** In a list that has names, gives each lone name the type after it. What cannot be a name is `unnamed`. */
function groupEntries(entries: FieldGroup[]): {
  groups: FieldGroup[];
  unnamed: Expr | null;
  untyped: Ident | null;
} {
  const groups: FieldGroup[] = [];
  let waiting: Ident[] = [];
  let unnamed: Expr | null = null;
  for (const entry of entries) {
    const { names, type } = entry;
    if (names.length === 0 && type.kind === 'Ident') {
      waiting.push(type);
      continue;
    }
    if (names.length === 0) unnamed ??= type;
    groups.push(waiting.length === 0 ? entry : fieldGroup(waiting.concat(names), type, null));
    if (waiting.length > 0) waiting = [];
  }
  const untyped = waiting.at(-1) ?? null;
  if (untyped) groups.push(fieldGroup(waiting, badExpr({ from: untyped.to, to: untyped.to }), null));
  return { groups, unnamed, untyped };
}

function rejectVariadics(
  reader: Reader,
  start: number,
  end: number,
  groups: FieldGroup[],
  mayBeVariadic: boolean,
): void {
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index];
    const isFinal = index === groups.length - 1 && group.names.length <= 1;
    if (group.type.kind !== 'Ellipsis' || (mayBeVariadic && isFinal)) continue;
    reject(
      reader,
      start,
      end,
      group.type,
      mayBeVariadic ? 'can only use ... with final parameter' : 'invalid use of ...',
    );
    for (const other of groups) if (other.type.kind === 'Ellipsis') other.type = badExpr(other.type);
    return;
  }
}

/** A list of parameters, results or type parameters. */
export function readParameters(reader: Reader, mayBeVariadic: boolean): FieldGroup[] {
  const { tokens, start, end } = reader;
  const isTypeList = reader.type !== T.Parameters;
  advance(reader);
  let groups = readAll(reader, end, readEntry);
  const namedCount = groups.reduce((count, entry) => count + entry.names.length, 0);
  if (namedCount < groups.length && (isTypeList || namedCount > 0)) {
    const grouped = groupEntries(groups);
    const { unnamed, untyped } = grouped;
    const missingName = isTypeList ? 'missing type parameter name' : 'missing parameter name';
    const missingType = isTypeList ? 'missing type constraint' : 'missing parameter type';
    if (unnamed) reject(reader, start, end, unnamed, missingName);
    else if (untyped) reject(reader, start, end, tokenSpan(tokens, end - 1), missingType);
    groups = isTypeList ? grouped.groups.filter((group) => group.names.length > 0) : grouped.groups;
  } else if (isTypeList && groups.length === 0) {
    reject(reader, start, end, tokenSpan(tokens, end - 1), 'empty type parameter list');
  }
  rejectVariadics(reader, start, end, groups, mayBeVariadic);
  return groups;
}
