/** Posts for the browser tests: plain ones, and random ones in the markup of each generator. */
import fc from 'fast-check';
import { escapeText } from '../../share/embed-markup';

export function plainBlock(text: string): string {
  return `<pre><code class="language-go">${escapeText(text)}\n</code></pre>`;
}

/** What a post about servers might show. Each `#` becomes the number of the round. */
const STORY = [
  'type Store# struct {\n\tmu    sync.Mutex\n\titems map[string]int\n}\n\nstore# := &Store#{}',
  'func (s *Store#) Get(key string) int {\n\ts.mu.Lock()\n\tdefer s.mu.Unlock()\n\tn := s.items[key]\n\treturn n\n}',
  'count# := store#.Get("a")\nfmt.Println(strings.Repeat("*", count#))',
  'ctx#, cancel := context.WithTimeout(context.Background(), time.Second)\ndefer cancel()',
  'request#, err := http.NewRequestWithContext(ctx#, "GET", "/", nil)\nif err != nil {\n\tlog.Fatal(err)\n}',
  'body#, err := io.ReadAll(request#.Body)\nif errors.Is(err, os.ErrClosed) {\n\t...\n}',
  'var items# map[string]int\nerr := json.Unmarshal(body#, &items#)',
  'keys# := slices.Sorted(maps.Keys(items#))',
];

/** Each block has a hint, and most need an earlier one. */
export function longStory(blocks: number): string[] {
  return Array.from({ length: blocks }, (_, index) =>
    STORY[index % STORY.length].replaceAll('#', String(Math.floor(index / STORY.length))),
  );
}

/** Each takes the HTML of the lines, and whether to number them. */
const GENERATORS: ((lines: string[], number: (markup: string) => string) => string)[] = [
  (lines) => `<pre><code class="language-go">${lines.join('\n')}\n</code></pre>`,
  (lines) => `<pre class="language-go">${lines.join('<br>')}</pre>`,
  (lines, number) =>
    `<div class="highlight"><pre><code data-lang="go">${lines.map((line) => `<span style="display:flex;">${number('<span class="ln">7</span>')}<span>${line}\n</span></span>`).join('')}</code></pre></div>`,
  (lines, number) =>
    `<div class="highlight"><div><table><tr>${number('<td><pre><code><span class="lnt">1\n</span></code></pre></td>')}<td><pre><code class="language-go">${lines.join('\n')}</code></pre></td></tr></table></div></div>`,
  (lines, number) =>
    `<div class="expressive-code"><figure><figcaption></figcaption><pre data-language="go"><code>${lines.map((line) => `<div class="ec-line" style="display:flex">${number('<div class="gutter"><div class="ln">7</div></div>')}<div class="code">${line || '\n'}</div></div>`).join('')}</code></pre><div class="copy"><button>Copy</button></div></figure></div>`,
  (lines, number) =>
    `<div class="language-go theme-code-block"><div><pre><code>${lines.map((line) => `<span class="token-line">${number('<span class="codeLineNumber_x"></span>')}${line}<br></span>`).join('')}</code></pre></div></div>`,
  (lines, number) =>
    `<div class="language-go"><button class="copy"></button><span class="lang">go</span><pre class="shiki"><code>${lines.map((line) => `<span class="line">${line}</span>`).join('\n')}</code></pre>${number('<div class="line-numbers-wrapper"><span>1</span><br></div>')}</div>`,
];

const TOKENS = [
  'x',
  'self',
  ' ',
  '\t',
  ':=',
  '{',
  '}',
  '(',
  '"',
  '`',
  '//',
  '/*',
  '1',
  '世界',
  '🙂',
  '&amp;',
  '</pre>',
  '<img src=x onerror="hacked=1">',
  '\u202e',
  'e\u0301',
];
const SPANS = [
  '',
  '<span>$</span>',
  '<span style="color:red"><b>$</b></span>',
  '<mark>$</mark><!-- -->',
  '<span></span>$',
];

const token = fc.tuple(fc.constantFrom(...TOKENS), fc.constantFrom(...SPANS));

/** Its first line is cut, so that it is drawn whether or not it is Go. `text` is what must be shown. */
export const generatedBlock: fc.Arbitrary<{ html: string; text: string }> = fc
  .tuple(
    fc.array(fc.array(token, { maxLength: 8 }), { maxLength: 6 }),
    fc.constantFrom(...GENERATORS),
    fc.boolean(),
  )
  .map(([lines, generate, isNumbered]) => {
    const marked = lines.map((line) =>
      line.map(([text, span]) => (span || '$').replace('$', () => escapeText(text))).join(''),
    );
    return {
      html: generate(['// ---cut---', ...marked, 'end'], (markup) => (isNumbered ? markup : '')),
      text: [...lines.map((line) => line.map(([text]) => text).join('')), 'end'].join('\n'),
    };
  });

const SOUP = [
  ...[
    'div',
    'pre',
    'code',
    'span',
    'figure',
    'table',
    'td',
    'details',
    'summary',
    'button',
    'svg',
    'article',
  ].flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  ...[
    'highlight',
    'language-go',
    'ec-line del',
    'token-line',
    'ln',
    'hl',
    'gutter',
    'expressive-code',
    'theme-code-block',
  ].flatMap((name) => [`<div class="${name}">`, `<span class="${name}">`]),
  ...[
    '',
    ' hidden',
    ' data-selfplay="hidden"',
    ' data-dialect="?" data-theme="dark"',
    ' style="font-size:0"',
  ].map((more) => `<pre class="language-go"${more}>`),
  ...'<br>|\n|&#13;| |x := 1|type T struct{}|\n// ---cut---\n|// selfplay: ignore\n'.split('|'),
];

/** What no generator writes. */
export const tagSoup: fc.Arbitrary<string> = fc
  .array(fc.constantFrom(...SOUP), { maxLength: 40, size: 'max' })
  .map((parts) => `<pre class="language-go">${parts.join('')}`);
