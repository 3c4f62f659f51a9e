/** Docusaurus: React hydrates the page, then mounts each block afresh, and colours it by inline styles. */
import { useEffect, useState } from 'react';

const PAGES = [
  [
    { lines: ['type Foo struct{}', '', 'func (f Foo) Clone() Foo { return f }'] },
    { lines: ['var foo Foo', 'copied := foo.Clone()'], highlighted: 1, isNumbered: true },
  ],
  [{ lines: ['package main', 'func main() { next := 2.5; print(next) }'] }],
];

const STYLES = `
  html { background: #fff }
  html[data-theme=dark] { background: #111; color: #eee }
  pre { margin: 0; padding: 16px; line-height: 1.45 }
  .theme-code-block { margin-bottom: 20px }
  .theme-code-block-highlighted-line { display: block; background: #3c3d38 }
  .codeLineNumber_a::before { content: counter(line-count) ' '; counter-increment: line-count }`;

function Block({ lines, highlighted, isNumbered, isDark }) {
  return (
    <div className="language-go theme-code-block">
      <div className="codeBlockContent_a">
        <pre className="prism-code language-go" style={{ color: isDark ? '#eee' : '#222' }}>
          <code style={{ counterReset: 'line-count 0' }}>
            {lines.map((line, index) => (
              <span
                key={index}
                className={`token-line ${index === highlighted ? 'theme-code-block-highlighted-line' : ''}`}
              >
                {isNumbered && <span className="codeLineNumber_a" />}
                {line.split(/(type)/).map((token, at) => (
                  <span key={at} style={token === 'type' ? { color: isDark ? '#66d9ef' : '#a00' } : {}}>
                    {token}
                  </span>
                ))}
                <br />
              </span>
            ))}
          </code>
        </pre>
      </div>
    </div>
  );
}

export function Site() {
  const [isBrowser, setIsBrowser] = useState(false);
  const [isDark, setIsDark] = useState(false);
  const [page, setPage] = useState(0);
  useEffect(() => void setTimeout(setIsBrowser, 0, true), []);
  useEffect(() => document.documentElement.setAttribute('data-theme', isDark ? 'dark' : 'light'), [isDark]);
  return (
    <article data-hydrated={isBrowser}>
      <style>{STYLES}</style>
      <button onClick={() => setIsDark(true)}>Switch</button>
      <button onClick={() => setPage(1)}>Next</button>
      {PAGES[page].map((block, index) => (
        <Block key={[page, index, isBrowser].join()} {...block} isDark={isDark} />
      ))}
    </article>
  );
}
