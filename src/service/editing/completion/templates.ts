/** Completions that put in more than a name, in the snippet syntax of LSP. */
import type { Entity } from '../../../types/entity';
import { hasNil, hasTrait, isTypeParam } from '../../../types/predicates';
import { type Qualifier, typeText } from '../../../types/print';
import { typeOf, unalias } from '../../../types/resolve';
import { Trait } from '../../../types/basic';
import type { Signature, Type } from '../../../types/type';
import type { Completion } from '../../protocol';
import { builtinParts } from '../builtins';
import { plainItem } from './items';

/** The call of a function or method, with the cursor where there is something to fill in. */
export function callTemplate(entity: Entity): string | undefined {
  const { name } = entity;
  if (entity.kind === 'builtin')
    return builtinParts(entity.name).params.length > 0 ? `${name}($0)` : `${name}()`;
  if (entity.kind !== 'func' && entity.kind !== 'method') return undefined;
  const type = typeOf(entity);
  if (type.kind !== 'signature') return undefined;
  if (type.params.length > 0) return `${name}($0)`;
  // With no argument, nothing can be inferred.
  return type.typeParams.length > 0 ? `${name}[$1]()` : `${name}()`;
}

function snippetItem(label: string, detail: string, template: string): Completion {
  const insertText = template.replace(/\$\{\d:([^}]*)\}|\$\d|\\(.)/g, '$1$2');
  return { ...plainItem(label, 'snippet', detail), documentation: insertText, insertText, template };
}

function zeroValue(type: Type, qualifier: Qualifier): string {
  if (isTypeParam(type)) return `*new(${typeText(type, qualifier)})`;
  if (hasNil(type)) return 'nil';
  if (hasTrait(type, Trait.string)) return '""';
  if (hasTrait(type, Trait.boolean)) return 'false';
  return hasTrait(type, Trait.numeric) ? '0' : `${typeText(type, qualifier)}{}`;
}

function isError(type: Type): boolean {
  const actual = unalias(type);
  return actual.kind === 'named' && actual.entity.pkg === null && actual.entity.name === 'error';
}

/** Returns the error if the function can, beside zero values. */
function errorHandling(signature: Signature | null, qualifier: Qualifier): string {
  const results = signature?.results.map(({ type }) => type) ?? [];
  const errorAt = results.findLastIndex(isError);
  if (errorAt < 0) return 'panic(err)';
  return `return ${results.map((type, at) => (at === errorAt ? 'err' : zeroValue(type, qualifier))).join(', ')}`;
}

/** `signature` is that of the function around the statement. */
export function statementSnippets(signature: Signature | null, qualifier: Qualifier): Completion[] {
  const handling = errorHandling(signature, qualifier).replace(/[$\\]/g, '\\$&');
  return [
    snippetItem('iferr', 'if err != nil {…}', `if err != nil {\n\t${handling}\n}`),
    snippetItem('forr', 'for _, v := range … {…}', 'for ${2:_}, ${3:v} := range ${1:items} {\n\t$0\n}'),
    snippetItem('fori', 'for i := range n {…}', 'for ${2:i} := range ${1:n} {\n\t$0\n}'),
    snippetItem(
      'switcht',
      'switch v := x.(type) {…}',
      'switch v := ${1:x}.(type) {\ncase ${2:int}:\n\t$0\n}',
    ),
    snippetItem('gofunc', 'go func() {…}()', 'go func() {\n\t$0\n}()'),
    snippetItem('deferfunc', 'defer func() {…}()', 'defer func() {\n\t$0\n}()'),
  ];
}

export const DECLARATION_SNIPPETS: Completion[] = [
  snippetItem('tys', 'type … struct {…}', 'type ${1:Name} struct {\n\t$0\n}'),
  snippetItem('tyi', 'type … interface {…}', 'type ${1:Name} interface {\n\t$0\n}'),
  snippetItem('meth', 'func (t T) …() {…}', 'func (${1:t} ${2:T}) ${3:Name}($4) {\n\t$0\n}'),
  snippetItem('fmain', 'func main() {…}', 'func main() {\n\t$0\n}'),
  snippetItem('ftest', 'func Test…(t *testing.T) {…}', 'func Test${1:Name}(t *testing.T) {\n\t$0\n}'),
];
