/** What a snippet declares, for Go to symbol. It needs no types, so broken code has its outline too. */
import type { CheckedProgram } from '../../checker/result';
import type { Decl, Expr, Ident, TypeSpec } from '../../syntax/tree/ast';
import { spanOf } from '../locate';
import type { CompletionKind, Span } from '../protocol';

/** A declaration to go to. The span is its name. */
export interface Declaration extends Span {
  /** A method or a field comes with its type: `Stack.Push`. */
  name: string;
  kind: CompletionKind;
}

function declared(name: Ident, kind: CompletionKind, owner?: string): Declaration[] {
  return name.name === '_'
    ? []
    : [{ ...spanOf(name), kind, name: owner ? `${owner}.${name.name}` : name.name }];
}

function baseName(type: Expr | undefined): string | undefined {
  if (type?.kind === 'Star') return baseName(type.operand);
  if (type?.kind === 'Index') return baseName(type.base);
  if (type?.kind === 'Paren') return baseName(type.inner);
  return type?.kind === 'Ident' ? type.name : undefined;
}

function typeAndMembers({ name, type }: TypeSpec): Declaration[] {
  if (type.kind === 'StructType') {
    const fields = type.fields.flatMap(({ names }) => names);
    return [...declared(name, 'struct'), ...fields.flatMap((field) => declared(field, 'field', name.name))];
  }
  if (type.kind !== 'InterfaceType') return declared(name, 'type');
  const methods = type.elements.filter((element) => element.kind === 'MethodSpec');
  return [
    ...declared(name, 'interface'),
    ...methods.flatMap((spec) => declared(spec.name, 'method', name.name)),
  ];
}

function declarationsOf(decl: Decl): Declaration[] {
  switch (decl.kind) {
    case 'FuncDecl':
      return declared(decl.name, decl.receiver ? 'method' : 'function', baseName(decl.receiver?.[0]?.type));
    case 'TypeDecl':
      return decl.specs.flatMap(typeAndMembers);
    case 'ConstDecl':
    case 'VarDecl': {
      const kind = decl.kind === 'ConstDecl' ? 'constant' : 'variable';
      return decl.specs.flatMap(({ names }) => names.flatMap((name) => declared(name, kind)));
    }
    case 'ImportDecl':
    case 'BadDecl':
      return [];
  }
}

/** In the order of the text. */
export function outline({ snippet }: CheckedProgram): Declaration[] {
  return snippet.files.flatMap(({ decls }) => decls.flatMap(declarationsOf)).sort((a, b) => a.from - b.from);
}
