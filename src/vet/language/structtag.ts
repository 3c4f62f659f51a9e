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

/** Embedding can be thousands deep, or reach a struct along exponentially many ways. Real code is far below these. */
const MAX_EMBEDDING_DEPTH = 10;
const MAX_PROMOTED_FIELDS = 1000;

interface Encoded {
  field: Field;
  depth: number;
  value: string;
}

/** The field, and those that the encoding takes from it if it is an embedded struct without a name. */
function encodedFields(root: Field, encoding: string): Encoded[] {
  const found: Encoded[] = [];
  function visit(field: Field, depth: number): void {
    if (depth > MAX_EMBEDDING_DEPTH || found.length > MAX_PROMOTED_FIELDS) return;
    const value = parseTag(fromBytes(field.tag)).values.get(encoding) ?? '';
    found.push({ field, depth, value });
    const inner = field.embedded && value.split(',')[0] === '' ? underlying(field.type) : null;
    if (inner?.kind !== 'struct') return;
    for (const member of inner.fields) if (isExported(member.name)) visit(member, depth + 1);
  }
  visit(root, 0);
  return found;
}

/** Fields of embedded structs compete for a name with those at the same depth. */
function checkRepeat(
  pass: Pass,
  at: Span,
  { field, depth, value }: Encoded,
  encoding: string,
  taken: Map<string, Field>,
): void {
  const [name, ...options] = value.split(',');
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
        for (const encoding of ENCODINGS) {
          for (const encoded of encodedFields(field, encoding))
            checkRepeat(pass, place, encoded, encoding, taken);
        }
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
