/** The patterns of a `//go:embed` line, and the files that they stand for. Faults have the go command's words. */

export class PatternError extends Error {}

/** A word, or a quoted string that a space or the end follows. */
const ARGUMENT = /\s*(?:`([^`]*)`|("(?:\\.|[^"\\])*")|([^\s"`]\S*))(?=\s|$)/gy;

export function splitPatterns(line: string): string[] {
  const matches = [...line.matchAll(ARGUMENT)];
  const rest = line.slice(matches.map(([match]) => match).join('').length).trim();
  if (rest !== '') throw new PatternError(`invalid quoted string in //go:embed: ${rest}`);
  if (matches.length === 0) throw new PatternError('usage: //go:embed pattern...');
  return matches.map(([, raw, quoted, word]) => raw ?? word ?? quoted.slice(1, -1).replace(/\\(.)/g, '$1'));
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

/** One element of a path, in the syntax of `path.Match`. Null if it is malformed. */
function matcherOf(glob: string): RegExp | null {
  const parts = glob.match(/\\.|\[(?:\\.|[^\]\\])+\]|./gsu) ?? [];
  if (['', '.', '..'].includes(glob) || parts.some((part) => part === '[' || part === '\\')) return null;
  const source = parts.map((part) => {
    if (part === '*' || part === '?') return part === '*' ? '.*' : '.';
    if (!part.startsWith('[')) return literal(part.replace(/^\\/, ''));
    return part.replace(/\\(.)|(?<!^)[^^\]-]/gsu, (plain, escaped?: string) => literal(escaped ?? plain));
  });
  try {
    return new RegExp(`^${source.join('')}$`, 'su');
  } catch {
    return null;
  }
}

/** `paths` are those of the files in and below the package's folder, from there. */
export function matchingFiles(pattern: string, paths: string[]): string[] {
  const fail = (reason: string): never => {
    throw new PatternError(`pattern ${pattern}: ${reason}`);
  };
  const takesHidden = pattern.startsWith('all:');
  const matchers = pattern
    .replace(/^all:/, '')
    .split('/')
    .map((glob) => matcherOf(glob) ?? fail('invalid pattern syntax'));
  const reached = paths
    .map((path) => path.split('/'))
    .filter((elements) => matchers.every((matcher, i) => i < elements.length && matcher.test(elements[i])));
  if (reached.length === 0) fail('no matching files found');
  const kept = reached.filter(
    (elements) => takesHidden || !elements.slice(matchers.length).some((element) => /^[._]/.test(element)),
  );
  const nameOf = (elements: string[]): string => elements.slice(0, matchers.length).join('/');
  const filled = new Set(kept.map(nameOf));
  const bare = reached.map(nameOf).find((name) => !filled.has(name));
  if (bare !== undefined) fail(`cannot embed directory ${bare}: contains no embeddable files`);
  return kept.map((elements) => elements.join('/'));
}
