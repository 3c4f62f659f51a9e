/** The methods of run-time types, and whether they implement an interface. */
import { hasWantedSignature } from '../self';
import { memberKey, type MemberName, type MethodInfo, type RuntimeType } from './types';

export interface MethodPath {
  method: MethodInfo;
  /** The defined type or interface that declares it. */
  owner: RuntimeType;
  /** The embedded fields passed on the way, as indices. */
  path: number[];
  /** A pointer is followed on the way. */
  indirect: boolean;
}

type Source = Omit<MethodPath, 'method'> & { repeated: boolean };

function sourceFor(type: RuntimeType, path: number[], outer: Source | null): Source {
  const isPointer = type.definition === null && type.kind === 'pointer';
  return {
    owner: isPointer ? type.element : type,
    path,
    indirect: isPointer || (outer?.indirect ?? false),
    repeated: outer?.repeated ?? false,
  };
}

function declaredMethods(type: RuntimeType): MethodInfo[] {
  return type.shape.kind === 'interface' ? type.shape.methods : (type.definition?.methods() ?? []);
}

function nextLevel(level: Source[], seen: Set<RuntimeType>): Source[] {
  const next = new Map<RuntimeType, Source>();
  for (const outer of level) {
    const { shape } = outer.owner;
    if (shape.kind !== 'struct') continue;
    shape.fields.forEach((field, index) => {
      if (!field.embedded) return;
      const source = sourceFor(field.type, [...outer.path, index], outer);
      const twin = next.get(source.owner);
      if (twin !== undefined) twin.repeated = true;
      else if (!seen.has(source.owner)) next.set(source.owner, source);
    });
  }
  for (const type of next.keys()) seen.add(type);
  return [...next.values()];
}

function findMethods(type: RuntimeType, withGeneric: boolean): Map<string, MethodPath> {
  const methods = new Map<string, MethodPath>();
  const root = sourceFor(type, [], null);
  if (root.indirect && root.owner.kind === 'interface') return methods;
  const hidden = new Set<string>();
  const seen = new Set([root.owner]);
  for (let level = [root]; level.length > 0; level = nextLevel(level, seen)) {
    // Null for a field, or for a name that occurs twice at this depth.
    const names = new Map<string, MethodPath | null>();
    for (const { repeated, ...source } of level) {
      const { shape } = source.owner;
      if (shape.kind === 'struct') for (const field of shape.fields) names.set(memberKey(field), null);
      for (const method of declaredMethods(source.owner)) {
        if (!withGeneric && method.isGeneric()) continue;
        const key = memberKey(method);
        names.set(key, repeated || names.has(key) ? null : { ...source, method });
      }
    }
    for (const [key, found] of names) {
      if (found !== null && !hidden.has(key)) methods.set(key, found);
      hidden.add(key);
    }
  }
  return methods;
}

/** As in a program that Go has built, a generic method hides no promoted one from an assertion or `reflect`. */
function selectableMethods(type: RuntimeType): Map<string, MethodPath> {
  return (type.knownMethods ??= findMethods(type, false));
}

/** Also finds a method that needs the address of the value. */
export function findMethod(type: RuntimeType, name: MemberName): MethodPath | undefined {
  return selectableMethods(type).get(memberKey(name));
}

export function findGenericMethod(type: RuntimeType, name: MemberName): MethodPath {
  return findMethods(type, true).get(memberKey(name))!;
}

function isInMethodSet({ method, indirect }: MethodPath): boolean {
  return indirect || !method.pointerReceiver;
}

export function methodSetOf(type: RuntimeType): MethodPath[] {
  return [...selectableMethods(type).values()].filter(isInMethodSet);
}

function hasMethod(type: RuntimeType, wanted: MethodInfo): boolean {
  const found = findMethod(type, wanted);
  return found !== undefined && isInMethodSet(found) && hasWantedSignature(type, found, wanted);
}

/** The name of the first method that keeps `type` from implementing the interface; '' if it does. */
export function missingMethod(type: RuntimeType, target: RuntimeType): string {
  return (type.lacks[target.id] ??=
    target.as('interface').methods.find((wanted) => !hasMethod(type, wanted))?.name ?? '');
}
