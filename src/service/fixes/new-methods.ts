/** Fixes that write methods: stubs for missing ones, and forwarding ones for promoted ones. */
import type { CheckedProgram } from '../../checker/result';
import type { Decl, FuncDecl, Node } from '../../syntax/tree/ast';
import type { Fix } from '../../syntax/parsed';
import { walk } from '../../syntax/tree/walk';
import { mentions } from '../../types/components';
import { pointerTo } from '../../types/create';
import type { Method } from '../../types/entity';
import { identical } from '../../types/identity';
import { type MethodVerdict, methodVerdict } from '../../types/implements';
import { signatureText, typeText } from '../../types/print';
import { methodsOf, typeOf, unalias, underlying } from '../../types/resolve';
import { instantiate } from '../../types/substitute';
import { typeSetOf } from '../../types/type-set';
import type { Interface, Named, Signature, Type } from '../../types/type';
import { isAccessible } from '../editing/hover/declaration-text';
import { insertion, placeAfter } from '../editing/edits';
import { fileAt, nodesAt } from '../locate';
import { withoutPointer } from '../../types/resolve';
import { embeddingsOf, mismatchOf } from '../explaining/mismatch';
import { type TypeWriter, typeWriterFor } from './source-types';

/** A type of the snippet that can be given methods. */
interface Receiver {
  named: Named;
  /** As its methods see it: `*List[T]`. */
  type: Type;
  name: string;
  /** New methods go after this. */
  last: Node;
  writer: TypeWriter;
}

function topDeclaration(program: CheckedProgram, offset: number): Decl {
  return nodesAt(program, offset).at(-2) as Decl;
}

function receiverFor(program: CheckedProgram, subject: Type): Receiver | null {
  const base = unalias(withoutPointer(subject));
  if (base.kind !== 'named' || base.entity.place === null || base.entity.local) return null;
  if (['interface', 'pointer'].includes(underlying(base).kind)) return null;
  const named = base.origin ?? base;
  const own = base.origin === null ? base : instantiate(named, named.typeParams);
  const declaration = topDeclaration(program, base.entity.place.from);
  const methods = methodsOf(named)
    .map(({ place }) => topDeclaration(program, place!.from))
    .filter((decl) => decl.kind === 'FuncDecl');
  const last = [declaration, ...methods].reduce((a, b) => (b.to > a.to ? b : a));
  const usedNames = methods.flatMap(({ receiver }) => receiver?.[0]?.names.map(({ name }) => name) ?? []);
  return {
    named,
    type: unalias(subject).kind === 'pointer' ? pointerTo(own) : own,
    name:
      usedNames.find((name) => name !== '_') ?? /\p{L}/u.exec(named.entity.name)?.[0].toLowerCase() ?? 'r',
    last,
    writer: typeWriterFor(program, fileAt(program, last.from)!),
  };
}

function unusedName(wish: string, taken: string[]): string {
  let name = wish;
  for (let suffix = 2; taken.includes(name); suffix++) name = `${wish}${suffix}`;
  return name;
}

function namesIn({ params, results }: Signature): string[] {
  return [...params, ...results].map(({ name }) => name);
}

function canDeclare({ named, writer }: Receiver, method: Method, signature: Signature): boolean {
  return isAccessible(method, named.entity.pkg) && writer.canWrite(signature, named.typeParams);
}

function methodSource(receiver: Receiver, name: string, signature: Signature, body: string[]): string {
  const { qualifier } = receiver.writer;
  const head = `func (${receiver.name} ${typeText(receiver.type, qualifier)}) ${name}`;
  return `\n\n${head}${signatureText(signature, qualifier)} {\n${body.map((line) => `\t${line}\n`).join('')}}`;
}

function fixAdding(program: CheckedProgram, { last, writer }: Receiver, title: string, source: string): Fix {
  return {
    title,
    edits: [...writer.importEdits(), insertion(placeAfter(program.snippet.text, last), source)],
  };
}

export function addMissingMethods(program: CheckedProgram, subject: Type, target: Type): Fix | null {
  const receiver = receiverFor(program, subject);
  if (receiver === null) return null;
  const under = underlying(target) as Interface;
  const missing = typeSetOf(under)
    .methods.map((wanted) => methodVerdict(receiver.type, under, wanted))
    .filter(({ problem }) => problem === 'missing');
  if (missing.length === 0 || !missing.every(({ wanted, want }) => canDeclare(receiver, wanted, want)))
    return null;
  const stubs = missing.map(({ wanted, want }) => {
    const name = unusedName(receiver.name, namesIn(want));
    return methodSource({ ...receiver, name }, wanted.name, want, ['panic("not implemented")']);
  });
  const what = missing.length === 1 ? `method ${missing[0].wanted.name}` : 'methods';
  const title = `Add the missing ${what} to ${typeText(receiver.type, receiver.writer.qualifier)}`;
  return fixAdding(program, receiver, title, stubs.join(''));
}

/** A fluent method changes its receiver and returns it, where one like `Clone` returns a new value. */
function returnsItsReceiver(program: CheckedProgram, { place, owner, pointerReceiver }: Method): boolean {
  if (place === null || owner === null || !pointerReceiver) return false;
  const { receiver, body } = topDeclaration(program, place.from) as FuncDecl;
  const name = receiver?.[0]?.names[0]?.name;
  if (!body || name === undefined) return false;
  let isFluent = true;
  walk(body, (node) => {
    if (node.kind === 'ReturnStmt')
      isFluent &&= node.results.some((r) => r.kind === 'Ident' && r.name === name);
    return node.kind !== 'FuncLit';
  });
  return isFluent;
}

/** The operator that turns a `from` into a `to`, if there is one. */
function conversion(from: Type, to: Type): string | null {
  if (identical(from, to)) return '';
  if (identical(withoutPointer(from), to)) return '*';
  return identical(from, withoutPointer(to)) ? '&' : null;
}

export function forwardPromotedMethod(
  program: CheckedProgram,
  subject: Type,
  target: Type,
  verdict: MethodVerdict,
): Fix | null {
  const receiver = receiverFor(program, subject);
  const mismatch = mismatchOf(subject, target, verdict);
  if (receiver === null || mismatch.kind !== 'promoted') return null;
  const { wanted } = verdict;
  const under = underlying(target) as Interface;
  const { params, results } = typeOf(wanted);
  const isSelf = ({ type }: { type: Type }): boolean => unalias(type) === under.knownSelf;
  if ([...params, ...results].some((part) => !isSelf(part) && mentions(part.type, [under.knownSelf!])))
    return null;

  const fields = embeddingsOf(subject, verdict);
  const [toField, toArgument] = [
    conversion(mismatch.standIn, fields.at(-1)!.type),
    conversion(fields.at(-1)!.type, mismatch.standIn),
  ];
  const { want } = methodVerdict(receiver.type, under, wanted);
  const isReachable = fields.every((field) => isAccessible(field, receiver.named.entity.pkg));
  if (toField === null || !isReachable || !canDeclare(receiver, wanted, want)) return null;

  const taken = [receiver.name];
  const fresh = (wish: string): string => taken[taken.push(unusedName(wish, taken)) - 1];
  const named = want.params.map(({ name, type }) => ({
    type,
    name: fresh(name === '' || name === '_' ? 'arg' : name),
  }));
  const field = fields.map(({ name }) => `.${name}`).join('');
  const args = named.map(({ name }, i) => (isSelf(params[i]) ? `${toArgument}${name}${field}` : name));
  const call = `${receiver.name}${field}.${wanted.name}(${args.join(', ')}${want.variadic ? '...' : ''})`;
  const isFluent = returnsItsReceiver(program, verdict.found!.member as Method);
  const body = forwardingBody({ receiver, call, field, toField, isFluent, fresh }, results.map(isSelf));
  const signature = { ...want, params: named, results: want.results.map(({ type }) => ({ name: '', type })) };
  const title = `Write a ${wanted.name} for ${typeText(receiver.type, receiver.writer.qualifier)} that forwards to ${field.slice(1)}`;
  return fixAdding(program, receiver, title, methodSource(receiver, wanted.name, signature, body));
}

interface Forwarding {
  receiver: Receiver;
  call: string;
  /** With its leading dot. */
  field: string;
  /** Turns the call's `self` result into a value of the field. */
  toField: string;
  isFluent: boolean;
  fresh(wish: string): string;
}

/** Each `self` result is the receiver if the method is fluent, or else a copy with the field replaced. */
function forwardingBody(
  { receiver, call, field, toField, isFluent, fresh }: Forwarding,
  isSelf: boolean[],
): string[] {
  if (isSelf.length === 0) return [call];
  if (!isSelf.includes(true)) return [`return ${call}`];
  if (isFluent && isSelf.length === 1) return [call, `return ${receiver.name}`];
  const isPointer = receiver.type.kind === 'pointer';
  const values = isSelf.map((self) => (self && isFluent ? '_' : fresh(self ? 'inner' : 'result')));
  const body = [`${values.join(', ')} ${values.every((value) => value === '_') ? '=' : ':='} ${call}`];
  const returned = values.map((value, i) => {
    if (!isSelf[i]) return value;
    if (isFluent) return receiver.name;
    const copy = fresh('outer');
    const assignment = `${copy}${field} = ${toField}${value}`;
    body.push(`${copy} := ${isPointer ? '*' : ''}${receiver.name}`);
    // Beside an error or an `ok`, the pointer may well be nil.
    body.push(
      ...(toField === '*' && isSelf.includes(false)
        ? [`if ${value} != nil {`, `\t${assignment}`, '}']
        : [assignment]),
    );
    return isPointer ? `&${copy}` : copy;
  });
  return [...body, `return ${returned.join(', ')}`];
}
