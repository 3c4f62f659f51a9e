/** Types as Go prints them. */
import { quoteBytes } from './constants/constant';
import type { Package } from './entity';
import { identical } from './identity';
import { MAX_TYPE_TEXT } from './limits';
import { byName } from './names';
import { predeclaredTypes } from './predeclared';
import { constraintOf, typeOf } from './resolve';
import type { Alias, Chan, Interface, Named, Param, Signature, Struct, Term, Type, TypeParam } from './type';

/** What to write before the names of a package; empty for nothing. */
export type Qualifier = (pkg: Package) => string;

/** Names of other packages than `home` get their package's name. */
export function relativeTo(home: Package | null): Qualifier {
  return (pkg) => (pkg === home ? '' : pkg.name);
}

export interface PrintOptions {
  /** Off in the `have` and `want` lines of Go's messages. */
  paramNames?: boolean;
}

interface Printer {
  text: string;
  depth: number;
  qualifier: Qualifier;
  paramNames: boolean;
}

const PREDECLARED_TYPES = new Set(predeclaredTypes.map(({ name }) => name));

/** Inferred types can nest deeper than written ones; this keeps the printer's stack small. */
const MAX_PRINTED_DEPTH = 300;

function printed(qualifier: Qualifier, options: PrintOptions, print: (out: Printer) => void): string {
  const out: Printer = { text: '', depth: 0, qualifier, paramNames: options.paramNames ?? true };
  print(out);
  return out.text.length > MAX_TYPE_TEXT ? `${out.text.slice(0, MAX_TYPE_TEXT)}…` : out.text;
}

export function typeText(type: Type, qualifier: Qualifier, options: PrintOptions = {}): string {
  return printed(qualifier, options, (out) => writeType(out, type));
}

/** A signature without `func`, to follow a method's name. */
export function signatureText(
  signature: Signature,
  qualifier: Qualifier,
  options: PrintOptions = {},
): string {
  return printed(qualifier, options, (out) => writeSignature(out, signature));
}

/** Go's messages name the package of a term, even their own. */
export function termsText(terms: Term[], qualifier: Qualifier = relativeTo(null)): string {
  return typeText({ kind: 'union', terms }, qualifier);
}

function writeList<Item>(
  out: Printer,
  items: Item[],
  separator: string,
  write: (item: Item, i: number) => void,
): void {
  items.forEach((item, i) => {
    if (i > 0) out.text += separator;
    write(item, i);
  });
}

function writeType(out: Printer, type: Type, prefix: string = ''): void {
  if (out.text.length > MAX_TYPE_TEXT) return;
  out.text += prefix;
  if (++out.depth > MAX_PRINTED_DEPTH) out.text += '…';
  else writeByKind(out, type);
  out.depth--;
}

function writeByKind(out: Printer, type: Type): void {
  switch (type.kind) {
    case 'basic':
      out.text += type.spelling;
      return;
    case 'typeParam':
      // Otherwise `func (c Cell[int])` leads to "cannot use 1 as int".
      out.text += PREDECLARED_TYPES.has(type.name) ? `${type.name}/* type parameter */` : type.name;
      return;
    case 'pointer':
      return writeType(out, type.element, '*');
    case 'slice':
      return writeType(out, type.element, '[]');
    case 'array':
      return writeType(out, type.element, `[${BigInt(type.length)}]`);
    case 'map':
      writeType(out, type.key, 'map[');
      return writeType(out, type.element, ']');
    case 'chan':
      return writeChan(out, type);
    case 'struct':
      return writeStruct(out, type);
    case 'signature':
      out.text += 'func';
      return writeSignature(out, type);
    case 'tuple':
      return writeParams(out, type.elements, false);
    case 'union':
      return writeList(out, type.terms, ' | ', (term) => writeType(out, term.type, term.tilde ? '~' : ''));
    case 'interface':
      return writeInterface(out, type);
    case 'named':
    case 'alias':
      return writeName(out, type);
  }
}

function writeChan(out: Printer, { direction, element }: Chan): void {
  const keyword = { both: 'chan ', send: 'chan<- ', receive: '<-chan ' }[direction];
  // Without parentheses the arrow would bind to the outer `chan`.
  const parenthesize = direction === 'both' && element.kind === 'chan' && element.direction === 'receive';
  writeType(out, element, parenthesize ? `${keyword}(` : keyword);
  if (parenthesize) out.text += ')';
}

function writeStruct(out: Printer, { fields }: Struct): void {
  out.text += 'struct{';
  writeList(out, fields, '; ', (field) => {
    writeType(out, field.type, field.embedded ? '' : `${field.name} `);
    if (field.tag !== '') out.text += ` ${quoteBytes(field.tag)}`;
  });
  out.text += '}';
}

function writeInterface(out: Printer, type: Interface): void {
  if (type.implicit) return writeType(out, type.embedded[0]);
  out.text += type.isComparable ? 'interface{comparable' : 'interface{';
  writeList(out, type.methods.toSorted(byName), '; ', (method) => {
    out.text += method.name;
    if (out.text.length <= MAX_TYPE_TEXT) writeSignature(out, typeOf(method));
  });
  if (type.methods.length > 0 && type.embedded.length > 0) out.text += '; ';
  writeList(out, type.embedded, '; ', (element) => writeType(out, element));
  out.text += '}';
}

function writeName(out: Printer, type: Named | Alias): void {
  const { pkg, name } = type.entity;
  const qualifier = pkg === null ? '' : out.qualifier(pkg);
  out.text += qualifier === '' ? name : `${qualifier}.${name}`;
  if (type.typeArgs.length === 0) return writeTypeParams(out, type.typeParams);
  out.text += '[';
  writeList(out, type.typeArgs, ', ', (arg) => writeType(out, arg));
  out.text += ']';
}

function writeTypeParams(out: Printer, params: TypeParam[]): void {
  if (params.length === 0) return;
  out.text += '[';
  writeList(out, params, ', ', (param, i) => {
    out.text += param.name;
    const constraint = constraintOf(param);
    const shared = i + 1 < params.length && identical(constraint, constraintOf(params[i + 1]));
    if (!shared) writeType(out, constraint, ' ');
  });
  out.text += ']';
}

function writeParams(out: Printer, params: Param[], variadic: boolean): void {
  out.text += '(';
  writeList(out, params, ', ', ({ name, type }, i) => {
    if (name !== '' && out.paramNames) out.text += `${name} `;
    if (variadic && i === params.length - 1 && type.kind === 'slice') writeType(out, type.element, '...');
    else writeType(out, type);
  });
  out.text += ')';
}

function writeSignature(out: Printer, { typeParams, params, results, variadic }: Signature): void {
  writeTypeParams(out, typeParams);
  writeParams(out, params, variadic);
  if (results.length === 0) return;
  out.text += ' ';
  if (results.length === 1 && (results[0].name === '' || !out.paramNames)) writeType(out, results[0].type);
  else writeParams(out, results, false);
}
