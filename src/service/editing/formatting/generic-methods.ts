/**
 * The packaged gofmt predates generic methods, but lays a method out as it does a function. So each
 * one goes through as a generic function whose name is as wide as the receiver and name together.
 *
 * This loads with gofmt, and so may share no code with the check worker's entry.
 */

type Gofmt = (source: string) => string;

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|[\p{L}\p{Nd}_]+|[^ \t\r]/gu;
const NAME = /^[\p{L}_]/u;
/** A line that ends in such a token ends a declaration. */
const LAST_OF_DECLARATION = /[\p{L}\p{Nd}_)\]}"'`]$/u;

interface Token {
  text: string;
  from: number;
  startsDeclaration: boolean;
}

/** The tokens outside all brackets, and the outermost brackets themselves. */
function outerTokens(source: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  let isBetweenDeclarations = true;
  for (const { 0: text, index: from } of source.matchAll(TOKEN)) {
    if (/^(\n|\/\/|\/\*)/.test(text)) {
      const endsLine = depth === 0 && text.includes('\n');
      isBetweenDeclarations ||= endsLine && LAST_OF_DECLARATION.test(tokens.at(-1)!.text);
      continue;
    }
    if (')]}'.includes(text)) depth--;
    if (depth === 0) tokens.push({ text, from, startsDeclaration: isBetweenDeclarations });
    if ('([{'.includes(text)) depth++;
    isBetweenDeclarations = depth === 0 && text === ';';
  }
  return tokens;
}

/** Where each generic method has its `(r Receiver) Name`. */
function genericHeads(source: string): { from: number; to: number }[] {
  const tokens = outerTokens(source);
  return tokens.flatMap(({ text, startsDeclaration }, at) => {
    if (text !== 'func' || !startsDeclaration) return [];
    const [open, , name, bracket] = tokens.slice(at + 1, at + 5);
    const isGeneric = bracket?.text === '[' && open.text === '(' && NAME.test(name.text);
    return isGeneric ? [{ from: open.from, to: name.from + name.text.length }] : [];
  });
}

/** A short name that the source lacks. */
function unusedMark(source: string): string {
  for (let count = 0; ; count++) {
    const mark = `Z${count.toString(36)}q`;
    if (!source.includes(mark)) return mark;
  }
}

export function withGenericMethods(gofmt: Gofmt): Gofmt {
  return (source) => {
    const places = genericHeads(source);
    if (places.length === 0) return gofmt(source);
    const mark = unusedMark(source);
    const heads = places.map(({ from, to }) =>
      gofmt(`package p\n\nfunc ${source.slice(from, to)}()\n`).slice(
        'package p\n\nfunc '.length,
        -'()\n'.length,
      ),
    );
    const pieces = places.flatMap(({ from }, at) => {
      // gofmt measures in bytes here and in characters there, so letters outside ASCII stay.
      const filler = heads[at].slice(mark.length).replace(/[^\p{L}]/gu, '_');
      // It keeps no body on the last line of a head that has several.
      const width = heads[at].includes('\n') ? 100 : 0;
      return [source.slice(places[at - 1]?.to ?? 0, from), ` ${mark}${filler.padEnd(width, '_')}`];
    });
    const formatted = gofmt(pieces.join('') + source.slice(places.at(-1)!.to));
    return formatted.replace(new RegExp(`${mark}[\\p{L}_]*`, 'gu'), () => heads.shift()!);
  };
}
