/** Types as the translated program must write them at a given place. */
import { basic } from '../../../types/basic';
import { quoteBytes } from '../../../types/constants/constant';
import type { Entity, Method, TypeName } from '../../../types/entity';
import { isExported } from '../../../types/names';
import { typeOf } from '../../../types/resolve';
import { typeSetOf } from '../../../types/type-set';
import type { Chan, Interface, Signature, Struct, Type } from '../../../types/type';
import { type Family, familyOf } from '../analysis/families';
import { fileAt } from '../analysis/source';
import { marked, qualified } from './imports';
import { anyAt, attempt, denoted, type Output, shown, type Site, Untranslatable } from './output';

function cannotName(type: Type, site: Site): Untranslatable {
  const message = `the translation would have to write the type ${shown(type, site.file.pkg)}, which has no name here`;
  return new Untranslatable('unnameable-type', message);
}

function entityName(out: Output, entity: TypeName, site: Site): string | null {
  const { name, pkg, place } = entity;
  if (place !== null && !site.file.isTest && fileAt(out.source, place).isTest) return null;
  const isForeign = pkg !== null && pkg.path !== site.file.pkg.path;
  if (denoted(site, name) === entity) return isForeign ? marked(`${pkg.path} .`, name) : name;
  const isReachable = isForeign && isExported(name) && pkg.lookup(name) === entity;
  return isReachable ? qualified(out, site, pkg, name) : null;
}

/** Throws `Untranslatable` if the type is hidden, private to another package, or local to another function. */
export function nameOf(out: Output, type: Type, site: Site): string {
  const name = (part: Type): string => nameOf(out, part, site);
  switch (type.kind) {
    case 'basic':
      if (type === basic.unsafePointer)
        return qualified(out, site, { path: 'unsafe', name: 'unsafe' }, 'Pointer')!;
      if (denoted(site, type.spelling)?.pkg !== null) throw cannotName(type, site);
      return type.spelling;
    case 'typeParam':
      if (type.name === '_' || denoted(site, type.name) !== type.entity) throw cannotName(type, site);
      return type.name;
    case 'alias':
    case 'named': {
      if (type.entity.pkg === null && type.entity.name === 'any') return anyAt(site);
      const base = entityName(out, type.entity, site);
      if (base === null && type.kind === 'alias') return name(type.target);
      if (base === null) throw cannotName(type, site);
      return type.typeArgs.length === 0 ? base : `${base}[${type.typeArgs.map(name).join(', ')}]`;
    }
    case 'pointer':
      return `*${name(type.element)}`;
    case 'slice':
      return `[]${name(type.element)}`;
    case 'array':
      return `[${BigInt(type.length)}]${name(type.element)}`;
    case 'map':
      return `map[${name(type.key)}]${name(type.element)}`;
    case 'chan':
      return chanName(type, name(type.element));
    case 'signature':
      return `func${signatureOf(out, type, site)}`;
    case 'struct':
      return structName(out, type, site);
    case 'interface':
      return interfaceName(out, type, site);
    case 'tuple':
    case 'union':
      throw cannotName(type, site);
  }
}

export function tryNameOf(out: Output, type: Type, site: Site): string | null {
  return attempt(() => nameOf(out, type, site));
}

function chanName({ direction, element }: Chan, elementName: string): string {
  const keyword = { both: 'chan', send: 'chan<-', receive: '<-chan' }[direction];
  return element.kind === 'chan' ? `${keyword} (${elementName})` : `${keyword} ${elementName}`;
}

export function isAccessible(member: Entity, site: Site): boolean {
  return isExported(member.name) || member.pkg?.path === site.file.pkg.path;
}

function structName(out: Output, type: Struct, site: Site): string {
  const fields = type.fields.map((field) => {
    const text = nameOf(out, field.type, site);
    // An embedded alias names its field, so its target cannot stand for it.
    const isRenamed = field.embedded && !text.includes(field.name);
    if (!isAccessible(field, site) || isRenamed) throw cannotName(type, site);
    return `${field.embedded ? '' : field.name} ${text} ${field.tag === '' ? '' : quoteBytes(field.tag)}`;
  });
  return `struct{${fields.join('; ')}}`;
}

function interfaceName(out: Output, type: Interface, site: Site): string {
  const methods = typeSetOf(type).methods.flatMap((method) => {
    const family = familyOf(out.plan.methods, method);
    if (family?.form === 'erased') return [];
    if (!isAccessible(method, site)) throw cannotName(type, site);
    return family === null
      ? method.name + signatureOf(out, typeOf(method), site)
      : bridgeSpec(out, method, family, site);
  });
  return `interface{${methods.join('; ')}}`;
}

export function bridgeResultAt(out: Output, { bridgeResult }: Family, site: Site): string {
  return bridgeResult === null ? anyAt(site) : nameOf(out, bridgeResult, site);
}

/** The bridge for a method, as an interface lists it. */
export function bridgeSpec(out: Output, method: Method, family: Family, site: Site): string {
  const own = { positions: family.positions, text: bridgeResultAt(out, family, site) };
  return family.bridgeName + signatureOf(out, typeOf(method), site, own);
}

/** What to write for the results that were `self`. */
export interface OwnResults {
  positions: number[];
  text: string;
}

export interface WrittenSignature {
  /** The last has its `...`. */
  params: string[];
  results: string[];
}

export function writeSignature(
  { params, results, variadic }: Signature,
  name: (type: Type) => string,
  own?: OwnResults,
): WrittenSignature {
  return {
    params: params.map(({ type }, i) =>
      variadic && i === params.length - 1 && type.kind === 'slice' ? `...${name(type.element)}` : name(type),
    ),
    results: results.map(({ type }, i) => (own?.positions.includes(i) ? own.text : name(type))),
  };
}

export function signatureText({ params, results }: WrittenSignature, names?: string[]): string {
  const named = (type: string, i: number): string => names![i] + (type === params[i + 1] ? '' : ` ${type}`);
  const list = (names === undefined ? params : params.map(named)).join(', ');
  return `(${list}) ${results.length > 1 ? `(${results.join(', ')})` : results.join('')}`;
}

export function signatureOf(out: Output, signature: Signature, site: Site, own?: OwnResults): string {
  return signatureText(writeSignature(signature, (type) => nameOf(out, type, site), own));
}

export interface Parameters {
  names: string[];
  /** To pass them on in a call. */
  passed: string;
}

export function nameParameters(
  { params, variadic }: Signature,
  free: (wanted: string) => string,
): Parameters {
  const names = params.map(({ name }) => free(name === '' || name === '_' ? 'arg' : name));
  return { names, passed: names.join(', ') + (variadic ? '...' : '') };
}

/** A signature for a helper at the top level, where a type parameter stands for each type that has no name. */
export interface AbstractSignature extends WrittenSignature {
  typeParams: string[];
  typeArgs: Type[];
}

export function abstractSignature(
  out: Output,
  signature: Signature,
  site: Site,
  own: OwnResults,
  free: (wanted: string) => string,
): AbstractSignature {
  const typeParams: string[] = [];
  const typeArgs: Type[] = [];
  function name(type: Type): string {
    const text = tryNameOf(out, type, site);
    if (text !== null) return text;
    if (!typeArgs.includes(type)) {
      typeArgs.push(type);
      typeParams.push(free('A'));
    }
    return typeParams[typeArgs.indexOf(type)];
  }
  return { ...writeSignature(signature, name, own), typeParams, typeArgs };
}

/** `[a, b]`, or nothing. */
export function bracketed(items: string[]): string {
  return items.length === 0 ? '' : `[${items.join(', ')}]`;
}
