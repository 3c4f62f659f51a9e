/** Types as `%T` and panics print them. Like all names at run time, the result has a character for each byte. */
import type { Definition, MemberName, RuntimeType, ShapeOf, StructField } from './types';

/** Type arguments name packages by their path; everything else by their name. */
type Qualifier = 'pkgName' | 'pkgPath';

const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t', '\r': '\\r' };

function quoteTag(tag: string): string {
  const escape = (char: string): string =>
    ESCAPES[char] ?? (char < ' ' ? `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}` : char);
  return `"${Array.from(tag, escape).join('')}"`;
}

/** With its type arguments, without its package. */
export function definedName({ name, outerArgs, typeArgs }: Definition): string {
  const lists = [outerArgs, typeArgs].filter((list) => list.length > 0);
  const texts = lists.map((list) => list.map((type) => typeText(type, 'pkgPath')).join(','));
  return lists.length === 0 ? name : `${name}[${texts.join(';')}]`;
}

function signatureText({ params, results, variadic }: ShapeOf<'func'>, qualifier: Qualifier): string {
  const inputs = params.map((type, i) =>
    variadic && i === params.length - 1
      ? `...${typeText(type.element, qualifier)}`
      : typeText(type, qualifier),
  );
  const outputs = results.map((type) => typeText(type, qualifier)).join(', ');
  return `(${inputs.join(', ')})${results.length > 1 ? ` (${outputs})` : outputs && ` ${outputs}`}`;
}

function memberText({ name, pkgPath }: MemberName, qualifier: Qualifier): string {
  if (pkgPath === '') return name;
  return `${qualifier === 'pkgPath' ? pkgPath : pkgPath.slice(pkgPath.lastIndexOf('/') + 1)}.${name}`;
}

function fieldText(field: StructField, qualifier: Qualifier): string {
  const { type, embedded, tag } = field;
  const name = qualifier === 'pkgPath' ? memberText(field, qualifier) : field.name;
  const { definition } = type.definition === null && type.kind === 'pointer' ? type.element : type;
  const isOwnName = (definition === null ? type.kind : definedName(definition)) === field.name;
  const prefix = !embedded ? `${name} ` : isOwnName ? '' : `${name} = `;
  return `${prefix}${typeText(type, qualifier)}${tag && ` ${quoteTag(tag)}`}`;
}

function braced(keyword: string, members: string[]): string {
  return members.length === 0 ? `${keyword} {}` : `${keyword} { ${members.join('; ')} }`;
}

function channelText({ direction, element }: ShapeOf<'chan'>, qualifier: Qualifier): string {
  const text = typeText(element, qualifier);
  if (direction === 'both') return text.startsWith('<-') ? `chan (${text})` : `chan ${text}`;
  return direction === 'send' ? `chan<- ${text}` : `<-chan ${text}`;
}

export function typeText(type: RuntimeType, qualifier: Qualifier = 'pkgName'): string {
  const { definition } = type;
  if (definition !== null)
    return (definition[qualifier] && `${definition[qualifier]}.`) + definedName(definition);
  const { shape } = type;
  switch (shape.kind) {
    case 'pointer':
      return `*${typeText(shape.element, qualifier)}`;
    case 'slice':
      return `[]${typeText(shape.element, qualifier)}`;
    case 'array':
      return `[${shape.length}]${typeText(shape.element, qualifier)}`;
    case 'map':
      return `map[${typeText(shape.key, qualifier)}]${typeText(shape.element, qualifier)}`;
    case 'chan':
      return channelText(shape, qualifier);
    case 'func':
      return `func${signatureText(shape, qualifier)}`;
    case 'struct':
      return braced(
        'struct',
        shape.fields.map((field) => fieldText(field, qualifier)),
      );
    case 'interface':
      return braced(
        'interface',
        shape.methods.map(
          (m) => memberText(m, qualifier) + signatureText(m.signature().as('func'), qualifier),
        ),
      );
    default:
      return shape.kind;
  }
}
