/** The doc comments and the source of the standard library and the site's modules, from the linked folder. */
import type { Entity, Field, Method } from '../types/entity';
import { typeOf, underlying } from '../types/resolve';
import { remembered, type ReadLinked } from './linked';

export interface Documented {
  /** The doc comment, without its slashes. */
  text: string;
  /** For `source`: `fmt/print.go`. */
  file: string;
  /** Of the name, from 1. */
  line: number;
  column: number;
}

/** At `<import path>.doc.json`. By name, with `T.M` for a method or field, and '' for the package itself. */
export type PackageDocumentation = Record<string, Documented>;

export interface Documentation {
  /** Null for a name of the snippet, in a build without Go, and offline. */
  find(entity: Entity): Promise<Documented | null>;
  source(file: string): Promise<string>;
}

export function sourceFileOf(file: string): string {
  return `source/${file}.txt`;
}

/** A field or an interface's method does not know the type that declares it. */
function isDeclaredBy(member: Field | Method, typeName: string): boolean {
  const owner = member.pkg!.lookup(typeName);
  const type = owner?.kind === 'type' ? underlying(typeOf(owner)) : null;
  const members: Entity[] =
    type?.kind === 'struct' ? type.fields : type?.kind === 'interface' ? type.methods : [];
  return members.includes(member.origin ?? member);
}

function keyOf(entity: Entity, keys: string[]): string | undefined {
  if (entity.kind === 'package') return '';
  if (entity.kind === 'method' && entity.owner !== null) return `${entity.owner.entity.name}.${entity.name}`;
  if (entity.kind !== 'method' && entity.kind !== 'field') return entity.name;
  return keys.find((key) => key.endsWith(`.${entity.name}`) && isDeclaredBy(entity, key.split('.')[0]));
}

export function createDocumentation(read: ReadLinked | null): Documentation {
  const readOrFail: ReadLinked =
    read ?? (() => Promise.reject(new Error('this Selfplay was built without Go')));
  const load = remembered(
    async (path) => JSON.parse(await readOrFail(`${path}.doc.json`)) as PackageDocumentation,
  );
  return {
    async find(entity) {
      const pkg = entity.kind === 'package' ? entity.imported : entity.pkg;
      const isOwn =
        entity.kind === 'package' ? entity.imported.lookup(entity.imported.names()[0])?.place : entity.place;
      if (isOwn || pkg?.missing) return null;
      const names = await load(pkg?.path ?? 'builtin').catch((): PackageDocumentation => ({}));
      const key = keyOf(entity, pkg === null ? [] : Object.keys(names));
      return key !== undefined && Object.hasOwn(names, key) ? names[key] : null;
    },
    source: (file) => readOrFail(sourceFileOf(file)),
  };
}
