/** The types that are judged, and the interfaces that they are judged against. */
import type { CheckedProgram } from '../../checker/result';
import type { Span } from '../../syntax/tree/ast';
import { indexLines, lineAt } from '../../syntax/lines';
import { pointerTo } from '../../types/create';
import type { TypeName } from '../../types/entity';
import { methodSet } from '../../types/lookup';
import { nameKey } from '../../types/names';
import { isGeneric, isInterface, isInvalid } from '../../types/predicates';
import { type Qualifier, typeText } from '../../types/print';
import { typeOf, unalias, underlying } from '../../types/resolve';
import { instantiate } from '../../types/substitute';
import type { Alias, Named, Type } from '../../types/type';
import { spanOf } from '../locate';

export interface Subject {
  name: string;
  /** A generic type stands with its own parameters as arguments: `Stack[T]`. */
  type: Type;
  /** The generic type itself, when `type` is such an instance. */
  generic: Named | Alias | null;
  place: Span | null;
  added: string | null;
}

/** A subject with its method names at hand, which settle most cells of a large matrix. */
export interface Row extends Subject {
  kind: 'type' | 'pointer' | 'interface';
  methodNames: Set<string>;
}

export function subjectOf(declared: Type, qualifier: Qualifier): Subject {
  const isDeclared = declared.kind === 'named' || declared.kind === 'alias';
  const generic = isDeclared && isGeneric(declared) ? declared : null;
  const type = generic === null ? declared : instantiate(generic, generic.typeParams);
  const place = isDeclared && declared.entity.place !== null ? spanOf(declared.entity.place) : null;
  return { name: typeText(type, qualifier), type, generic, place, added: null };
}

/** An alias of a declared type would only repeat that type's row. */
function isListed(entity: TypeName): boolean {
  const type = typeOf(entity);
  if (entity.name === '_' || isInvalid(underlying(type))) return false;
  if (type.kind !== 'alias') return type.kind === 'named';
  const target = unalias(type);
  return target.kind !== 'named' || target.entity.place === null || target.typeArgs.length > 0;
}

/** The snippet's types, local ones too, in the order of the text. */
export function declaredSubjects(program: CheckedProgram, qualifier: Qualifier): Subject[] {
  const entities = [...program.info.defs.values()]
    .filter((entity) => entity.kind === 'type')
    .filter(isListed);
  const subjects = entities
    .sort((a, b) => a.place!.from - b.place!.from)
    .map((entity) => subjectOf(typeOf(entity), qualifier));
  const lines = indexLines(program.snippet.text);
  const names = new Set<string>();
  for (const subject of subjects) {
    if (names.has(subject.name)) subject.name += ` (line ${lineAt(lines, subject.place!.from)})`;
    while (names.has(subject.name)) subject.name += '′';
    names.add(subject.name);
  }
  return subjects;
}

function rowOf(subject: Subject, kind: Row['kind']): Row {
  return {
    ...subject,
    kind,
    methodNames: new Set(methodSet(subject.type).map(({ member }) => nameKey(member))),
  };
}

/** `T`, and `*T` where that can have methods. */
export function rowsOf(subject: Subject): Row[] {
  const { type, name } = subject;
  if (isInterface(type)) return [rowOf(subject, 'interface')];
  const actual = unalias(type);
  const under = underlying(type);
  const row = rowOf(subject, actual.kind === 'pointer' ? 'pointer' : 'type');
  const hasPointerMethods = actual.kind === 'struct' || (actual.kind === 'named' && under.kind !== 'pointer');
  return hasPointerMethods
    ? [row, rowOf({ ...subject, name: `*${name}`, type: pointerTo(type) }, 'pointer')]
    : [row];
}
