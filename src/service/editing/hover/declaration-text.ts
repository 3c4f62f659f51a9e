/** Entities written as the Go that would declare them. */
import { constantText } from '../../../types/constants/constant';
import type { Entity, Method, Package, TypeName } from '../../../types/entity';
import { membersOf } from '../../../types/lookup';
import { isExported } from '../../../types/names';
import { type Qualifier, signatureText, termsText, typeText } from '../../../types/print';
import { constraintOf, typeOf, underlying, valueOf } from '../../../types/resolve';
import { typeSetOf } from '../../../types/type-set';
import type { Alias, Interface, Named, Struct, Type } from '../../../types/type';
import { builtinSignature } from '../builtins';

export function isAccessible(member: Entity, home: Package | null): boolean {
  return isExported(member.name) || member.pkg === home || member.pkg === null;
}

function qualified({ pkg, name }: Entity, qualifier: Qualifier): string {
  const prefix = pkg === null ? '' : qualifier(pkg);
  return prefix === '' ? name : `${prefix}.${name}`;
}

/** `Stack[T]`, without the constraints. */
function receiverText(
  { owner, pointerReceiver, receiverTypeParams, origin }: Method,
  qualifier: Qualifier,
): string {
  const star = pointerReceiver ? '*' : '';
  if (origin !== null && owner!.typeArgs.length > 0) return star + typeText(owner!, qualifier);
  const params = receiverTypeParams.map(({ name }) => name).join(', ');
  return star + qualified(owner!.entity, qualifier) + (params === '' ? '' : `[${params}]`);
}

/** `foundOn` names the receiver of a method of an interface, which has none of its own. */
export function methodText(method: Method, foundOn: Type | null, qualifier: Qualifier): string {
  const signature = method.name + signatureText(typeOf(method), qualifier);
  if (method.owner !== null) return `func (${receiverText(method, qualifier)}) ${signature}`;
  return foundOn === null ? signature : `func (${typeText(foundOn, qualifier)}) ${signature}`;
}

export function declarationText(entity: Entity, home: Package | null, qualifier: Qualifier): string | null {
  const type = typeText(typeOf(entity), qualifier);
  switch (entity.kind) {
    case 'var':
      return `var ${qualified(entity, qualifier)} ${type}`;
    case 'field':
      return `field ${entity.name} ${type}`;
    case 'const': {
      const value = valueOf(entity);
      return `const ${qualified(entity, qualifier)} ${type}${value === null ? '' : ` = ${constantText(value)}`}`;
    }
    case 'func':
      return `func ${qualified(entity, qualifier)}${signatureText(typeOf(entity), qualifier)}`;
    case 'method':
      return methodText(entity, null, qualifier);
    case 'type':
      return typeDeclaration(entity, home, qualifier);
    case 'builtin':
      return `func ${qualified(entity, qualifier)}${builtinSignature(entity.name)}`;
    case 'package':
      return `package ${entity.name} // import "${entity.imported.path}"`;
    case 'label':
      return `${entity.name}: // label`;
    case 'nil':
    case 'self':
      return entity.name;
    case 'unknown':
      return null;
  }
}

function typeDeclaration(entity: TypeName, home: Package | null, qualifier: Qualifier): string {
  const type = typeOf(entity);
  if (type.kind === 'typeParam')
    return `type parameter ${type.name} ${typeText(constraintOf(type), qualifier)}`;
  if (type.kind !== 'named' && type.kind !== 'alias') return `type ${qualified(entity, qualifier)}`;
  const head = `type ${headText(type, qualifier)}`;
  if (type.kind === 'alias') return `${head} = ${typeText(type.target, qualifier)}`;
  const under = underlying(type);
  if (under.kind === 'struct') return `${head} ${braced('struct', fieldLines(under, home, qualifier))}`;
  if (under.kind === 'interface')
    return `${head} ${braced('interface', elementLines(under, home, qualifier))}`;
  return `${head} ${typeText(under, qualifier)}`;
}

function headText(type: Named | Alias, qualifier: Qualifier): string {
  const text = typeText(type, qualifier);
  if (type.selfParamName === null) return text;
  const self = `[${type.selfParamName} self`;
  return text.includes('[') ? text.replace('[', `${self}, `) : `${text}${self}]`;
}

function braced(keyword: string, lines: string[]): string {
  return lines.length === 0
    ? `${keyword}{}`
    : `${keyword} {\n${lines.map((line) => `\t${line}\n`).join('')}}`;
}

function fieldLines({ fields }: Struct, home: Package | null, qualifier: Qualifier): string[] {
  const shown = fields.filter((field) => isAccessible(field, home));
  const width = shown.reduce((widest, field) => Math.max(widest, field.embedded ? 0 : field.name.length), 0);
  const lines = shown.map(
    ({ embedded, name, type }) => (embedded ? '' : name.padEnd(width + 1)) + typeText(type, qualifier),
  );
  return shown.length < fields.length ? [...lines, '// unexported fields'] : lines;
}

/** All that the interface asks for, with embedded interfaces spelled out. */
function elementLines(source: Interface, home: Package | null, qualifier: Qualifier): string[] {
  const { methods, terms, comparable } = typeSetOf(source);
  const shown = methods.filter((method) => isAccessible(method, home));
  return [
    ...(comparable ? ['comparable'] : []),
    ...(terms === null
      ? []
      : [terms.length === 0 ? '// no type is in its type set' : termsText(terms, qualifier)]),
    ...shown.map((method) => methodText(method, null, qualifier)),
    ...(shown.length < methods.length ? ['// unexported methods'] : []),
  ];
}

/** The methods that can be called on a variable of a concrete type, promoted ones too. */
export function methodLines(type: Type, home: Package | null, qualifier: Qualifier): string[] {
  return membersOf(type).flatMap(({ member, foundOn }) =>
    member.kind === 'method' && isAccessible(member, home) ? [methodText(member, foundOn, qualifier)] : [],
  );
}
