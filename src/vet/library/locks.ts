/** Whether a type holds a lock, and by what way. */
import { pointerTo } from '../../types/create';
import { typeOf, unalias, underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import type { Struct, Type } from '../../types/type';
import { fullTypeText, hasMethod, typeKey } from '../names';

/** For a struct of the library, whose private fields the API leaves without names: the way on from it. */
export type LibraryLocks = Map<string, string>;

function isLocker(type: Type): boolean {
  return hasMethod(type, 'Lock', '', '') && hasMethod(type, 'Unlock', '', '');
}

/** Also for `type Mine sync.Mutex`, which has the struct without the name. */
function inLibrary(type: Type, struct: Struct, library: LibraryLocks): string | undefined {
  const { pkg, place } = struct.fields[0] ?? {};
  if (!pkg || place !== null) return undefined;
  const declares = (key: string): boolean => {
    const entity = key.startsWith(`${pkg.path}.`) && pkg.lookup(key.slice(pkg.path.length + 1));
    return !!entity && underlying(typeOf(entity)) === struct;
  };
  const isOwn = typeKey(type).startsWith(`${pkg.path}.`);
  return library.get(isOwn ? typeKey(type) : ([...library.keys()].find(declares) ?? ''));
}

/** `Counter contains sync.Mutex`, or null. */
export function lockPath(root: Type, library: LibraryLocks): string | null {
  const seen = new Set<Type>();

  function firstAmong(types: Type[]): string | null {
    for (const type of types) {
      const path = pathIn(type);
      if (path !== null) return path;
    }
    return null;
  }

  function innerPath(type: Type): string | null {
    const under = underlying(type);
    if (under.kind === 'struct')
      return inLibrary(type, under, library) ?? firstAmong(under.fields.map((field) => field.type));
    if (unalias(type).kind !== 'typeParam' || under.kind !== 'interface') return null;
    for (const term of typeSetOf(under).terms ?? []) {
      const path = pathIn(term.type);
      if (path !== null) return `${term.tilde ? '~' : ''}${path}`;
    }
    return null;
  }

  function pathIn(type: Type): string | null {
    const under = underlying(type);
    if (under.kind === 'array') return pathIn(under.element);
    if ((under.kind !== 'struct' && unalias(type).kind !== 'typeParam') || seen.has(type)) return null;
    seen.add(type);
    const isLock = under.kind === 'struct' && isLocker(pointerTo(type)) && !isLocker(type);
    const inner = isLock ? null : innerPath(type);
    return isLock ? fullTypeText(type) : inner && `${fullTypeText(type)} contains ${inner}`;
  }
  return pathIn(root);
}
