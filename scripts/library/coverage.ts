/** The table in docs/library.md of what runs. */
import { join } from 'node:path';
import { repositoryRoot } from '../stdlib/go-tool';
import type { Declarations, PackageApi } from './api';

export const documentPath = join(repositoryRoot, 'docs/library.md');

const TABLE = /(?<=<!-- coverage -->\n)[^]*(?=<!-- \/coverage -->)/;

/** A longer list tells a reader nothing that Run's refusal would not. */
const MOST_NAMED = 20;

function listed(names: string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}

/** Names the shorter side. The members of a type that is absent are not named. */
function gap(ours: Declarations, go: Declarations): string {
  const owner = (name: string): string => name.split('.')[0];
  const lacking = [...go.keys()].filter(
    (name) => !ours.has(name) && (name === owner(name) || ours.has(owner(name))),
  );
  const present = [...ours.keys()].filter((name) => name === owner(name));
  if (lacking.length <= present.length) return listed(lacking.sort());
  if (present.length > MOST_NAMED) return 'Most';
  const members = lacking.filter((name) => name !== owner(name));
  return `All but ${listed(present.sort())}${members.length > 0 ? `; of those, ${listed(members.sort())}` : ''}`;
}

export function withCoverage(document: string, packages: PackageApi[]): string {
  const rows = packages.flatMap(({ path, ours, go }) =>
    go ? [`| \`${path}\` | ${ours.size} of ${go.size} | ${gap(ours, go)} |\n`] : [],
  );
  return document.replace(
    TABLE,
    () => `\n| Package | Names | Lacks |\n| --- | --- | --- |\n${rows.join('')}\n`,
  );
}
