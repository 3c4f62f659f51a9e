/** From the words of the command line to what is asked for. */
import { parseArgs } from 'node:util';
import { DEFAULT_DIALECT, type Dialect, DIALECTS, isDialect } from '../dialects';
import { DEFAULT_PORT } from './constants';
import { UsageError } from './usage-error';

export type Command =
  | { kind: 'help' }
  | { kind: 'version' }
  | { kind: 'serve'; port: number | undefined }
  | { kind: 'check'; files: string[]; dialect: Dialect; json: boolean }
  | { kind: 'run' | 'test'; file: string; dialect: Dialect; args: string[] }
  | { kind: 'translate'; file: string; dialect: Dialect; to: 'go' | 'self' }
  | { kind: 'link'; file: string; dialect: Dialect; base: string };

const DEFAULT_BASE = `http://localhost:${DEFAULT_PORT}/`;

const DIALECT_CHOICE = DIALECTS.map((name) =>
  name === DEFAULT_DIALECT ? `${name} (the default)` : name,
).join(', ');

export const USAGE = `Selfplay is a Go playground for experiments with the self type.

Usage:
  selfplay [serve] [--port N]                           serve the playground on localhost
  selfplay check     [--dialect D] [--json] TARGET...   type-check each TARGET by itself
  selfplay run       [--dialect D] TARGET [-- ARG...]   run the program
  selfplay test      [--dialect D] TARGET [-- FLAG...]  run the tests, as go test -v does
  selfplay translate [--dialect D] [--to go|self] FILE  print the snippet without self, or with it
  selfplay link      [--dialect D] [--base URL] FILE    print the snippet's permalink

A FILE is a snippet: Go source, or several files with "-- name --" lines; - is standard input.
A TARGET is a FILE, the folder of a package, or DIR/... for all the packages below DIR.
check also takes a Markdown post, whose Go blocks it reads as one program.

Options:
  --dialect D    ${DIALECT_CHOICE}
  --json         print one line of JSON for each file, with diagnostics and inferred types
  --to go|self   what to translate into (default go)
  --base URL     the playground that the link opens (default ${DEFAULT_BASE})
  --port N       the port to listen on; 0 takes any free one
  -h, --help     print this text
  -v, --version  print the version

Exit status: 0 on success, 1 if the code has errors, 2 on bad usage or an unreadable file.
run exits with the status of the program.
`;

const OPTIONS = {
  dialect: { type: 'string' },
  json: { type: 'boolean' },
  to: { type: 'string' },
  base: { type: 'string' },
  port: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type OptionName = keyof typeof OPTIONS;

const OPTIONS_OF = new Map<string, OptionName[]>([
  ['serve', ['port']],
  ['check', ['dialect', 'json']],
  ['run', ['dialect']],
  ['test', ['dialect']],
  ['translate', ['dialect', 'to']],
  ['link', ['dialect', 'base']],
]);

function misuse(message: string): UsageError {
  return new UsageError(`${message}\nRun 'selfplay --help' for usage.`);
}

/** Go's tools take a long option with one dash. What follows `--` stays as it is. */
function withTwoDashes(words: string[]): string[] {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const isShortened = (word: string): boolean =>
    word.startsWith('-') && Object.hasOwn(OPTIONS, word.slice(1).split('=')[0]);
  return words.map((word, i) => (i < end && isShortened(word) ? `-${word}` : word));
}

export function parseCommand(words: string[]): Command {
  const args = withTwoDashes(words);
  // The strict mode's messages speak of Node's API, so the options are checked here.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const [name = 'serve', ...files] = positionals;
  const given = new Map<string, string | undefined>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name))
      throw misuse(
        `unknown option ${args[token.index].split('=')[0]}${name === 'test' ? '; the flags of go test go after --' : ''}`,
      );
    given.set(token.name, token.value);
  }
  if (values.help || name === 'help') return { kind: 'help' };
  // Fingers know `go test -v`, which is what test does anyway.
  if (name === 'test' && values.version) given.delete('version');
  else if (values.version || name === 'version') return { kind: 'version' };
  checkOptions(name, given);

  const dialect = given.get('dialect') ?? DEFAULT_DIALECT;
  if (!isDialect(dialect)) throw misuse(`unknown dialect "${dialect}"; choose one of ${DIALECTS.join(', ')}`);
  if (name === 'serve') {
    if (files.length > 0) throw misuse('serve takes no FILE');
    return { kind: 'serve', port: parsePort(given.get('port')) };
  }
  if (files.length === 0) throw misuse(`${name} needs a FILE, or - for standard input`);
  if (name === 'check') {
    if (files.indexOf('-') !== files.lastIndexOf('-')) throw misuse('standard input can be read only once');
    return { kind: 'check', files, dialect, json: given.has('json') };
  }
  if (name === 'run' || name === 'test') {
    const [file, ...programArgs] = files;
    const afterDashes = args.includes('--') ? args.length - args.indexOf('--') - 1 : 0;
    if (programArgs.length > afterDashes)
      throw misuse(`${name} takes one FILE or folder; the program's own arguments go after --`);
    return { kind: name, file, dialect, args: programArgs };
  }
  if (files.length > 1) throw misuse(`${name} takes one FILE; put several in one, with "-- name --" lines`);
  if (name === 'translate')
    return { kind: 'translate', file: files[0], dialect, to: parseLanguage(given.get('to') ?? 'go') };
  return { kind: 'link', file: files[0], dialect, base: parseBase(given.get('base') ?? DEFAULT_BASE) };
}

function checkOptions(command: string, given: Map<string, string | undefined>): void {
  const allowed = OPTIONS_OF.get(command);
  if (allowed === undefined) {
    const isFile = /\.(go|txtar|md)$/.test(command);
    const advice = isFile
      ? `try 'selfplay check ${command}'`
      : `choose one of ${[...OPTIONS_OF.keys()].join(', ')}`;
    throw misuse(`unknown command "${command}"; ${advice}`);
  }
  for (const [name, value] of given) {
    const option = allowed.find((other) => other === name);
    if (option === undefined) throw misuse(`${command} has no option --${name}`);
    const needsValue = OPTIONS[option].type === 'string';
    if (needsValue && (value === undefined || value.startsWith('--')))
      throw misuse(`--${name} needs a value`);
    if (!needsValue && value !== undefined) throw misuse(`--${name} takes no value`);
  }
}

function parseLanguage(text: string): 'go' | 'self' {
  if (text === 'go' || text === 'self') return text;
  throw misuse(`--to needs go or self, not "${text}"`);
}

function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw misuse(`--port needs a number from 0 to 65535, not "${text}"`);
}

function parseBase(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).href;
  throw misuse(`--base needs an address that starts with http:// or https://, not "${text}"`);
}
