/** What `go.mod` says: the module's path and the language version. Its other directives are checked for form. */
import { type Findings, report, syntaxError } from '../syntax/findings';
import { stringValue } from '../syntax/tree/literals';
import type { Span } from '../syntax/tree/ast';
import { GO_VERSION } from '../syntax/version';
import type { GoFile } from './chosen-files';
import { type Complain, type Directive, readDirectives, type Word } from './go-mod-grammar';

export interface GoMod {
  path: string | null;
  /** The minor version on the `go` line. */
  version: number | null;
}

interface Form {
  /** Matches the arguments, with one space after each and `_` for a string. */
  args: RegExp;
  usage: string;
  occurs: 'once' | 'once-in-a-line' | 'often';
}

const ONE_WORD = /^\S+ $/;

const FORMS = new Map<string, Form>([
  ['module', { args: ONE_WORD, usage: 'usage: module module/path', occurs: 'once' }],
  ['go', { args: ONE_WORD, usage: 'go directive expects exactly one argument', occurs: 'once-in-a-line' }],
  [
    'toolchain',
    {
      args: /^(default|go1(\.\S*)?) $/,
      usage: 'invalid toolchain version: must match format go1.23.0 or default',
      occurs: 'once-in-a-line',
    },
  ],
  ['godebug', { args: /^\S*=\S* $/, usage: 'usage: godebug key=value', occurs: 'often' }],
  ['require', { args: /^\S+ \S+ $/, usage: 'usage: require module/path v1.2.3', occurs: 'often' }],
  ['exclude', { args: /^\S+ \S+ $/, usage: 'usage: exclude module/path v1.2.3', occurs: 'often' }],
  [
    'replace',
    {
      args: /^(\S+ ){1,2}=> (\S+ ){1,2}$/,
      usage:
        'usage: replace module/path [v1.2.3] => other/module v1.4\n\t or replace module/path [v1.2.3] => ../local/directory',
      occurs: 'often',
    },
  ],
  [
    'retract',
    {
      args: /^(\S+|\[ \S+ , \S+ \]) $/,
      usage: 'usage: retract v1.2.3, or retract [v1.2.3, v1.3.0]',
      occurs: 'often',
    },
  ],
  ['tool', { args: ONE_WORD, usage: 'tool directive expects exactly one argument', occurs: 'often' }],
  ['ignore', { args: ONE_WORD, usage: 'ignore directive expects exactly one argument', occurs: 'often' }],
]);

function unquoted({ text }: Word): string {
  return text.startsWith('"') ? stringValue(text) : text;
}

function whyMalformed({ keyword, args, isInBlock }: Directive, seen: Set<string>): string | null {
  const form = FORMS.get(keyword.text);
  if (isInBlock && (!form || form.occurs === 'once-in-a-line')) return `unknown block type: ${keyword.text}`;
  if (!form) return `unknown directive: ${keyword.text}`;
  if (form.occurs !== 'often' && seen.has(keyword.text)) return `repeated ${keyword.text} statement`;
  return form.args.test(args.map(({ text }) => `${text.replace(/\s/g, '_')} `).join('')) ? null : form.usage;
}

function modulePathIn(word: Word, complain: Complain): string | null {
  const path = unquoted(word);
  const character = /[^\w.~/-]/u.exec(path)?.[0];
  const element = path.split('/').find((part) => part === '' || part.endsWith('.'));
  if (character === undefined && element === undefined) return path;
  const cause = character === undefined ? `invalid path element "${element}"` : `invalid char '${character}'`;
  complain(word, `malformed module path "${path}": ${cause}`);
  return null;
}

const VERSION = /^([1-9]\d*)\.(0|[1-9]\d*)(\.(0|[1-9]\d*))?([a-z]+\d+)?$/;

function versionIn({ problems }: Findings, word: Word, complain: Complain): number | null {
  const match = VERSION.exec(word.text);
  if (match === null) {
    complain(word, `invalid go version '${word.text}': must match format 1.23.0`);
    return null;
  }
  if (match[1] === '1' && Number(match[2]) <= GO_VERSION) return Number(match[2]);
  const current = `1.${GO_VERSION}`;
  problems.push({
    ...syntaxError(
      word,
      `go.mod asks for Go ${word.text}, but the code is checked and run as Go ${current}`,
      'go-version',
    ),
    severity: 'info',
    notes: ['What later versions add to the language or the library is an error here.'],
    fix: { title: `Ask for Go ${current}`, edits: [{ from: word.from, to: word.to, text: current }] },
  });
  return GO_VERSION;
}

export function readGoMod(findings: Findings, file: GoFile): GoMod {
  const complain = (at: Span, message: string): void =>
    void report(findings, syntaxError(at, message, 'invalid-go-mod'));
  const goMod: GoMod = { path: null, version: null };
  const seen = new Set<string>();
  for (const directive of readDirectives(findings.text.slice(file.from, file.to), file.from, complain)) {
    const { keyword, args, isInBlock } = directive;
    const fault = whyMalformed(directive, seen);
    seen.add(keyword.text);
    if (fault !== null) complain(isInBlock && !fault.startsWith('unknown') ? args[0] : keyword, fault);
    else if (keyword.text === 'module') goMod.path = modulePathIn(args[0], complain);
    else if (keyword.text === 'go') goMod.version = versionIn(findings, args[0], complain);
  }
  if (!seen.has('module')) {
    const at = file.marker ?? { from: file.from, to: file.from };
    complain(at, 'go.mod names no module: add a line such as "module play"');
  }
  return goMod;
}
