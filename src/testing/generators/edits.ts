/** Generates edits such as people make while they type, for the law that a recheck equals a fresh check. */
import fc from 'fast-check';

/** Places are shares of the text, so that one edit suits any text. */
export type Edit =
  | { kind: 'type'; at: number; text: string }
  | { kind: 'erase'; at: number; length: number }
  | { kind: 'add-line'; at: number; text: string }
  | { kind: 'copy-line'; at: number; source: number }
  | { kind: 'drop-line'; at: number }
  | { kind: 'undo' };

const KEYS = [...'x_1 .,;:=*&(){}[]"`\'\n', '//', '/*', '*/', '世', '😀', 'self', 'func ', '...', '\n}\n'];

/** Some reach beyond their function: they use an import, close a cycle, or instantiate without end. */
const STATEMENTS = [
  'unused := 1',
  'return',
  'fmt.Println(total)',
  '_ = strings.ToUpper("a")',
  '_ = table',
  '_, _ = first, second',
  'grow([]T{})',
  'var _ Cloner = Sheep{}',
  'type Local struct{ Cloner }',
  'for i := range 3 { defer func() { _ = i }() }',
  'again: goto again',
  'switch v := any(0).(type) { case int: _ = v }',
  'const big = 1 << 70',
  'panic(nil)',
  'if true {',
];

const share = fc.noBias(fc.nat({ max: 9999 })).map((n) => n / 10_000);

export const edits: fc.Arbitrary<Edit> = fc.oneof(
  fc.record({ kind: fc.constant('type'), at: share, text: fc.constantFrom(...KEYS) }),
  fc.record({ kind: fc.constant('erase'), at: share, length: fc.integer({ min: 1, max: 6 }) }),
  fc.record({ kind: fc.constant('add-line'), at: share, text: fc.constantFrom(...STATEMENTS) }),
  fc.record({ kind: fc.constant('copy-line'), at: share, source: share }),
  fc.record({ kind: fc.constant('drop-line'), at: share }),
  { arbitrary: fc.record({ kind: fc.constant('undo') }), weight: 2 },
);

/** An indented line, since most of those are in a function's body. */
function lineAtShare(text: string, at: number): { from: number; text: string } {
  const lines = [...text.matchAll(/^\t.*\n/gm)];
  const line = lines[Math.floor(at * lines.length)];
  return line ? { from: line.index, text: line[0] } : { from: 0, text: '' };
}

function changed(text: string, edit: Exclude<Edit, { kind: 'undo' }>): string {
  const splice = (from: number, length: number, inserted: string): string =>
    text.slice(0, from) + inserted + text.slice(from + length);
  const line = lineAtShare(text, edit.at);
  switch (edit.kind) {
    case 'type':
      return splice(Math.floor(edit.at * text.length), 0, edit.text);
    case 'erase':
      return splice(Math.floor(edit.at * text.length), edit.length, '');
    case 'add-line':
      return splice(line.from, 0, `\t${edit.text}\n`);
    case 'copy-line':
      return splice(line.from, 0, lineAtShare(text, edit.source).text);
    case 'drop-line':
      return splice(line.from, line.text.length, '');
  }
}

/** The text after each edit. */
export function versions(start: string, sequence: Edit[]): string[] {
  const history = [start];
  return sequence.map((edit) => {
    if (edit.kind !== 'undo') history.push(changed(history.at(-1)!, edit));
    else if (history.length > 1) history.pop();
    return history.at(-1)!;
  });
}
