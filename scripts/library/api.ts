/** What each package of the library declares, beside what Go's package of that path declares. */
import { isExported } from '../../src/types/names';
import { checkPackage } from '../../src/checker/check';
import { parseFiles } from '../../src/syntax/parse';
import { createStandardLibrary } from '../../src/stdlib/library';
import { constantText } from '../../src/types/constants/constant';
import type { Entity, Package } from '../../src/types/entity';
import { methodSet } from '../../src/types/lookup';
import { typeText } from '../../src/types/print';
import { typeOf, underlying, valueOf } from '../../src/types/resolve';
import type { Type } from '../../src/types/type';
import { readFromDisk } from '../stdlib/disk';
import { libraryPackages } from './sources';

/** From `Name` or `Type.Member` to its type, as text. */
export type Declarations = Map<string, string>;

export interface PackageApi {
  path: string;
  /** The checker's messages about our source. */
  errors: string[];
  ours: Declarations;
  /** Null for an internal package. */
  go: Declarations | null;
}

function describeType(type: Type): string {
  return typeText(type, (pkg) => pkg.path, { paramNames: false });
}

function typeDeclarations(name: string, type: Type): [string, string][] {
  const structure = underlying(type);
  const isOpen = structure.kind === 'struct' || structure.kind === 'interface';
  const fields = structure.kind === 'struct' ? structure.fields : [];
  const ofValue = new Set(methodSet(type).map(({ member }) => member.name));
  const methods = methodSet(structure.kind === 'interface' ? type : { kind: 'pointer', element: type });
  const members = [
    ...fields.map((field) => [field.name, describeType(field.type)]),
    ...methods.map(({ member }) => [
      member.name,
      `${ofValue.has(member.name) ? '' : '*'}${describeType(typeOf(member))}`,
    ]),
  ];
  return [
    [name, isOpen ? structure.kind : describeType(structure)],
    ...members
      .filter(([member]) => isExported(member))
      .map(([member, text]): [string, string] => [`${name}.${member}`, text]),
  ];
}

function entityDeclarations(entity: Entity): [string, string][] {
  if (entity.kind === 'type') return typeDeclarations(entity.name, typeOf(entity));
  const value = entity.kind === 'const' ? ` = ${constantText(valueOf(entity)!)}` : '';
  return [[entity.name, `${entity.kind} ${describeType(typeOf(entity))}${value}`]];
}

function declarationsOf(pkg: Package): Declarations {
  return new Map(
    pkg
      .names()
      .filter(isExported)
      .flatMap((name) => entityDeclarations(pkg.lookup(name)!)),
  );
}

export async function libraryApi(): Promise<PackageApi[]> {
  const sources = libraryPackages();
  const standard = createStandardLibrary(readFromDisk);
  await standard.load(sources.map(({ path }) => path));
  const checked = new Map<string, { pkg: Package; errors: string[] }>();

  function check(path: string): { pkg: Package; errors: string[] } | undefined {
    const source = sources.find((candidate) => candidate.path === path);
    if (source && !checked.has(path)) {
      const program = checkPackage(parseFiles(source.files), path, {
        dialect: 'go',
        importer: (imported) => check(imported)?.pkg,
      });
      checked.set(path, {
        pkg: program.packages[0].pkg,
        errors: program.diagnostics.map(({ message }) => message),
      });
    }
    return checked.get(path);
  }

  return sources.map(({ path }) => {
    const { pkg, errors } = check(path)!;
    const real = standard.importer(path);
    return { path, errors, ours: declarationsOf(pkg), go: real ? declarationsOf(real) : null };
  });
}
