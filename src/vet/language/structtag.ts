import type { Span } from '../../syntax/tree/ast';
import type { Field } from '../../types/entity';
import { isExported } from '../../types/names';
import { underlying } from '../../types/resolve';
import { fromBytes } from '../expressions';
import type { Pass, Rule } from '../rule';

const ENCODINGS = ['json', 'xml'];

const QUOTED =
  /^"((?:[^"\\\n]|\\(?:[abfnrtv\\"]|[0-3][0-7]{2}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}))*)"/;

/** Where a space is nearly sure to be a slip. JSON names may hold some, and an XML name one after its namespace. */
const SUSPICIOUS = new Map([
  ['json', /,.* /],
  ['xml', /^ | $| .* |,.* | ,/],
  ['asn1', / /],
]);

/** The values as far as the tag can be read, and its first fault. */
function parseTag(tag: string): { values: Map<string, string>; fault: string | null } {
  const values = new Map<string, string>();
  let fault: string | null = null;
  for (let rest = tag, isFirst = true; rest !== ''; isFirst = false) {
    if (!isFirst && rest[0] !== ' ') fault ??= 'key:"value" pairs not separated by spaces';
    if ((rest = rest.replace(/^ +/, '')) === '') break;
    const key = /^[^\p{Cc} :"]*/u.exec(rest)![0];
    const value = QUOTED.exec(rest.slice(key.length + 1));
    const part =
      key === ''
        ? 'key'
        : rest[key.length] !== ':' || rest.length === key.length + 1
          ? 'pair'
          : value
            ? null
            : 'value';
    if (part !== null) return { values, fault: fault ?? `bad syntax for struct tag ${part}` };
    if (SUSPICIOUS.get(key)?.test(value![1])) fault ??= 'suspicious space in struct tag value';
    if (!values.has(key)) values.set(key, value![1]);
    rest = rest.slice(key.length + 1 + value![0].length);
  }
  return { values, fault };
}

/** Fields of embedded structs compete for a name with those at the same depth. */
function checkRepeats(
  pass: Pass,
  at: Span,
  field: Field,
  encoding: string,
  depth: number,
  taken: Map<string, Field>,
): void {
  const value = parseTag(fromBytes(field.tag)).values.get(encoding) ?? '';
  const [name, ...options] = value.split(',');
  const inner = field.embedded && name === '' ? underlying(field.type) : null;
  if (inner?.kind === 'struct')
    for (const member of inner.fields.filter((one) => isExported(one.name)))
      checkRepeats(pass, at, member, encoding, depth + 1, taken);
  if (name === '' || value === '-' || (encoding === 'xml' && field.name === 'XMLName')) return;

  const kind = encoding === 'xml' && options.includes('attr') ? 'xml attribute' : encoding;
  const key = `${depth} ${kind} ${name}`;
  const earlier = taken.get(key)?.place;
  if (!earlier) return void taken.set(key, field);
  const file = pass.file.path.split('/').at(-1);
  pass.warn(
    at,
    (lineOf) => `struct field ${field.name} repeats ${kind} tag "${name}" also at ${file}:${lineOf(earlier)}`,
  );
}

export const structtag: Rule = {
  name: 'structtag',
  reason: 'Packages that read tags will silently ignore this one, or the field.',
  on: {
    StructType(pass, node) {
      const struct = pass.typeAt(node);
      const taken = new Map<string, Field>();
      for (const field of struct.kind === 'struct' ? struct.fields : []) {
        const { name, place, embedded } = field;
        if (place === null || (field.tag === '' && !embedded)) continue;
        const tag = fromBytes(field.tag);
        const { values, fault } = parseTag(tag);
        for (const encoding of ENCODINGS) checkRepeats(pass, place, field, encoding, 0, taken);
        const quoted = /[`\n]/.test(tag) ? JSON.stringify(tag) : `\`${tag}\``;
        if (fault)
          pass.warn(place, `struct field tag ${quoted} not compatible with reflect.StructTag.Get: ${fault}`);
        const wasted = ENCODINGS.find((encoding) => !['', '-'].includes(values.get(encoding) ?? ''));
        if (wasted && !embedded && !isExported(name))
          pass.warn(place, `struct field ${name} has ${wasted} tag but is not exported`);
      }
    },
  },
};
