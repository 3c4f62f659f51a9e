/** Which of the names that a post never declares are standard packages. */
import type { StandardLibrary } from '../../stdlib/library';
import { packagesNamed } from '../../stdlib/packages';
import { isExported } from '../../types/names';
import { isMisspelling } from './misspelling';

/** Nobody gives a variable or another module such a name, so a member that it lacks is an error. */
const UNMISTAKABLE = new Set(
  'atomic base64 bufio bytes context csv filepath fmt gob http httptest httputil io ioutil iter json maps math md5 net os rand reflect regexp runtime sha256 slices slog sort sql strconv strings sync synctest testing time tls unicode unsafe utf8 xml'.split(
    ' ',
  ),
);

/** `user.Name` is no use of os/user, and `log.Info` is some other logger's; but `log.Prinln` is a slip. */
async function pathFor(library: StandardLibrary, name: string, members: string[]): Promise<string[]> {
  const candidates = members.length === 0 ? [] : packagesNamed(name);
  await library.load(candidates);
  const lacking = (path: string): number =>
    members.filter((member) => library.importer(path)?.lookup(member) === undefined).length;
  const [best] = candidates.toSorted((a, b) => lacking(a) - lacking(b));
  if (best === undefined) return [];
  const exported = library.importer(best)?.names().filter(isExported) ?? [];
  const fitting = members.filter(
    (member) => isExported(member) && exported.some((other) => isMisspelling(member, other)),
  );
  return UNMISTAKABLE.has(name) || 2 * fitting.length > members.length ? [best] : [];
}

/** `unknown` has what is selected from each name. */
export async function impliedImports(
  library: StandardLibrary,
  unknown: Map<string, Set<string>>,
): Promise<string[]> {
  const paths = await Promise.all(
    [...unknown].map(([name, members]) => pathFor(library, name, [...members])),
  );
  return paths.flat();
}
