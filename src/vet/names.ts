/** What an expression names, and how `go vet` spells functions and types. */
import type { Info } from '../checker/result';
import type { Call, Expr } from '../syntax/tree/ast';
import { unparen } from '../syntax/tree/walk';
import type { Entity } from '../types/entity';
import { lookupMember } from '../types/lookup';
import { typeText } from '../types/print';
import { typeOf, unalias, underlying } from '../types/resolve';
import type { Type } from '../types/type';

/** Of `x`, `pkg.X`, `x.f` or `F[T]`; a member of a generic type leads to the declared one. */
export function entityOf(info: Info, expr: Expr): Entity | undefined {
  const inner = unparen(expr);
  if (inner.kind === 'Selector') return entityOf(info, inner.name);
  if (inner.kind === 'Index') {
    const generic = entityOf(info, inner.base);
    return generic?.kind === 'func' || generic?.kind === 'method' ? generic : undefined;
  }
  const entity = inner.kind === 'Ident' ? (info.uses.get(inner) ?? info.defs.get(inner)) : undefined;
  return entity?.kind === 'field' || entity?.kind === 'method' ? (entity.origin ?? entity) : entity;
}

export function fullTypeText(type: Type): string {
  return typeText(type, ({ path }) => path);
}

/** `fmt.Printf`, `log.Logger.Printf`, or a built-in function's bare name. Empty for anything else. */
export function keyOf(entity: Entity | undefined): string {
  if (entity?.kind === 'builtin' || entity?.kind === 'func' || entity?.kind === 'type') {
    return entity.pkg ? `${entity.pkg.path}.${entity.name}` : entity.name;
  }
  return entity?.kind === 'method'
    ? `${entity.pkg?.path}.${entity.owner?.entity.name ?? ''}.${entity.name}`
    : '';
}

/** The key of the function that an expression calls. */
export function calledBy(info: Info, expr: Expr | undefined): string {
  const call = expr && unparen(expr);
  return call?.kind === 'Call' ? keyOf(entityOf(info, call.callee)) : '';
}

/** `sync.Mutex`, with a `*` before it for a pointer. Empty for a type without a name. */
export function typeKey(type: Type): string {
  const actual = unalias(type);
  return actual.kind === 'pointer' ? `*${nameOf(unalias(actual.element))}` : nameOf(actual);
}

function nameOf(type: Type): string {
  return type.kind === 'named' ? keyOf(type.entity) : type.kind === 'basic' ? type.name : '';
}

/** The interface that declares a method, among those that `type` embeds. */
function declarerOf(type: Type, name: string): Type {
  const under = underlying(type);
  if (under.kind !== 'interface' || under.methods.some((method) => method.name === name)) return type;
  const embedded = under.embedded.find((part) => lookupMember(part, name, null).kind === 'found');
  return embedded ? declarerOf(embedded, name) : type;
}

/** `fmt.Printf` or `(*log.Logger).Printf`. */
export function calleeText(info: Info, { callee }: Call): string {
  const [entity, selector] = [entityOf(info, callee)!, unparen(callee)];
  const selection = selector.kind === 'Selector' ? info.selections.get(selector) : undefined;
  if (entity.kind !== 'method' || !selection) return entity.kind === 'func' ? keyOf(entity) : entity.name;
  const found = lookupMember(selection.receiver, entity.name, entity.pkg);
  const owner = found.kind === 'found' ? declarerOf(found.foundOn, entity.name) : selection.receiver;
  return `(${entity.pointerReceiver ? '*' : ''}${fullTypeText(unalias(owner))}).${entity.name}`;
}

/** Whether a value of the type has a method with these parameters and results, each given by its `typeKey`. */
export function hasMethod(type: Type, name: string, params: string, results: string): boolean {
  const found = lookupMember(type, name, null);
  if (found.kind !== 'found' || found.member.kind !== 'method') return false;
  const signature = typeOf(found.member);
  const keys = (list: { type: Type }[]): string => list.map((item) => typeKey(item.type) || '?').join();
  const isInMethodSet = !found.member.pointerReceiver || found.indirect;
  return isInMethodSet && keys(signature.params) === params && keys(signature.results) === results;
}

export function isError(type: Type): boolean {
  return hasMethod(type, 'Error', '', 'string');
}
