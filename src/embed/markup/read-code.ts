/** The line numbers of Chroma (Hugo), Rouge (Jekyll), Prism, Expressive Code, Docusaurus and VitePress. */
export const LINE_NUMBERS =
  '.ln,.lnt,.lineno,.gutter,.rouge-gutter,.line-numbers-rows,.line-numbers-wrapper,[class*=codeLineNumber],[style*="user-select:none"]';

/** Expressive Code gives a collapsed section a `summary`. */
const NOT_CODE = `${LINE_NUMBERS},button,summary,script,style`;

/** Each ends its line, whether or not it holds a newline. */
const LINES = 'div,.token-line';

export interface Reading {
  text: string;
  /** The element that holds the text. */
  code: Element;
  /** The elements and text nodes in it, in order, each with the offset where it starts. */
  nodes: { node: Node; from: number }[];
}

/** Where the line numbers are a table's first column, the code is the last <pre>. */
export function codeOf(block: Element): Element {
  const isCode = (pre: Element): boolean => {
    const extra = pre.closest(NOT_CODE);
    return extra === block || !block.contains(extra);
  };
  const pre = [...block.querySelectorAll('pre')].findLast(isCode) ?? block;
  return pre.querySelector('code') ?? pre;
}

/** The code in a block, without its line numbers, captions or copy buttons. */
export function readCode(block: Element): Reading {
  const code = codeOf(block);
  const nodes: Reading['nodes'] = [];
  let text = '';
  let isLineOpen = false;
  const write = (more: string): void => {
    text += more;
    if (more) isLineOpen = !more.endsWith('\n');
  };

  // A number stands for the end of the line element that started at that offset.
  const pending: (Node | number)[] = [...code.childNodes].reverse();
  for (let node; (node = pending.pop()) !== undefined;) {
    if (typeof node === 'number') {
      if (isLineOpen || text.length === node) write('\n');
    } else if (node instanceof Text) {
      nodes.push({ node, from: text.length });
      write(node.data);
    } else if (node instanceof Element && !node.matches(NOT_CODE)) {
      nodes.push({ node, from: text.length });
      // Some versions of Docusaurus give an empty line both a newline and a <br>.
      if (node.matches('br:not(.token-line>*)')) write('\n');
      if (node.matches(LINES) && !node.matches('.ec-line>*')) pending.push(text.length);
      for (let child = node.lastChild; child; child = child.previousSibling) pending.push(child);
    }
  }

  // People write a newline after `<code>`. An empty first line of a generator's is kept.
  const skip = text.startsWith('\n') && !code.querySelector(LINES) ? 1 : 0;
  return {
    text: text.slice(skip),
    code,
    nodes: nodes.map(({ node, from }) => ({ node, from: from - skip })),
  };
}
