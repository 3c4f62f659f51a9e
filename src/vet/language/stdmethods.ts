import type { Ident } from '../../syntax/tree/ast';
import { signatureText, typeText } from '../../types/print';
import { typeOf } from '../../types/resolve';
import type { Param, Type } from '../../types/type';
import { isError } from '../names';
import type { Pass, Rule } from '../rule';

/** Parameters, then results. After a `?`, the name is so common that only this first parameter shows the intent. */
const WELL_KNOWN = new Map([
  ['As', ['any', 'bool']],
  ['Format', ['?fmt.State, rune', '']],
  ['GobDecode', ['[]byte', 'error']],
  ['GobEncode', ['', '[]byte, error']],
  ['Is', ['error', 'bool']],
  ['MarshalJSON', ['', '[]byte, error']],
  ['MarshalXML', ['*xml.Encoder, xml.StartElement', 'error']],
  ['ReadByte', ['', 'byte, error']],
  ['ReadFrom', ['?io.Reader', 'int64, error']],
  ['ReadRune', ['', 'rune, int, error']],
  ['Scan', ['?fmt.ScanState, rune', 'error']],
  ['Seek', ['?int64, int', 'int64, error']],
  ['UnmarshalJSON', ['[]byte', 'error']],
  ['UnmarshalXML', ['*xml.Decoder, xml.StartElement', 'error']],
  ['UnreadByte', ['', 'error']],
  ['UnreadRune', ['', 'error']],
  ['Unwrap', ['', 'error']],
  ['WriteByte', ['byte', 'error']],
  ['WriteTo', ['?io.Writer', 'int64, error']],
]);

function listText(list: Param[]): string {
  return list.map(({ type }) => typeText(type, ({ name }) => name).replace('interface{}', 'any')).join(', ');
}

function check(pass: Pass, id: Ident, receiver: Type | null): void {
  const { name } = id;
  const [wanted, method] = [WELL_KNOWN.get(name), pass.info.defs.get(id)];
  if (!wanted || method?.kind !== 'method') return;
  if (/^(As|Is|Unwrap)$/.test(name) && !(receiver && isError(receiver))) return;
  const signature = typeOf(method);
  const [params, results] = [listText(signature.params), listText(signature.results)];
  const [wantedParams, wantedResults] = [wanted[0].replace('?', ''), wanted[1]];
  if ((params === wantedParams && results === wantedResults) || /invalid type/.test(params + results)) return;
  if (wanted[0][0] === '?' && params.split(',')[0] !== wantedParams.split(',')[0]) return;
  if (name === 'WriteTo' && signature.params.length > 1) return;
  if (name === 'Unwrap') {
    if (params !== '' || results !== '[]error')
      pass.warn(id, 'method Unwrap() should have signature Unwrap() error or Unwrap() []error');
    return;
  }
  const right =
    `${name}(${wantedParams}) ${wantedResults.includes(',') ? `(${wantedResults})` : wantedResults}`.trim();
  pass.warn(
    id,
    `method ${name}${signatureText(signature, (pkg) => pkg.name)} should have signature ${right}`,
  );
}

export const stdmethods: Rule = {
  name: 'stdmethods',
  reason: 'The library looks for a method of this name, and will pass this one by.',
  on: {
    FuncDecl: (pass, { name, receiver }) => receiver?.[0] && check(pass, name, pass.typeAt(receiver[0].type)),
    MethodSpec: (pass, { name }) => check(pass, name, null),
  },
};
