/** A bridge is a second method that only changes the result type: `CloneC() Cloner { return d.Clone() }`. */
import type { Expr, FuncDecl } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { pointerTo } from '../../types/create';
import type { Entity, Method } from '../../types/entity';
import { identical } from '../../types/identity';
import { lookupMember } from '../../types/lookup';
import { isExported } from '../../types/names';
import { isInterface } from '../../types/predicates';
import { typeOf } from '../../types/resolve';
import type { Signature, Type } from '../../types/type';
import type { Obstacle } from './rewrite';
import { entityIn, type Survey } from './survey';

export interface Bridge {
  /** The name of the method that every implementation passes its call on to. */
  target: string;
}

interface Forwarder {
  decl: FuncDecl;
  method: Method;
  own: Type;
}

function targetOf(survey: Survey, { decl, method, own }: Forwarder, positions: number[]): string | null {
  const [statement, ...rest] = decl.body?.statements ?? [];
  if (statement?.kind !== 'ReturnStmt' || statement.results.length !== 1 || rest.length > 0) return null;
  const call = unparen(statement.results[0]);
  if (call.kind !== 'Call' || call.callee.kind !== 'Selector') return null;
  const variables = [...decl.receiver!, ...decl.type.params].flatMap(({ names }) => names);
  const passed = [call.callee.base, ...call.args];
  const isPassedOn = (expr: Expr, i: number): boolean =>
    expr.kind === 'Ident' && entityIn(survey, expr) === survey.info.defs.get(variables[i]);
  if (passed.length !== variables.length || !passed.every(isPassedOn)) return null;

  const signature = typeOf(method);
  const results = signature.results.map((result, i) =>
    positions.includes(i) ? { ...result, type: own } : result,
  );
  const wanted: Signature = { ...signature, results };
  const isSame = call.spread === signature.variadic && identical(survey.typeAt(call.callee), wanted);
  return isSame && entityIn(survey, call.callee)?.kind === 'method' ? call.callee.name.name : null;
}

export function bridgeOf(
  survey: Survey,
  face: Type,
  forwarders: Forwarder[],
  positions: number[],
): Bridge | null {
  const [target, ...others] = new Set(forwarders.map((one) => targetOf(survey, one, positions)));
  if (!target || others.length > 0) return null;
  const { name, pkg } = forwarders[0].method;
  // An unexported target is a helper, not the method that callers know.
  if (isExported(name) && !isExported(target)) return null;
  return lookupMember(face, target, pkg).kind === 'missing' ? { target } : null;
}

/** A struct that embeds a bridge and has a target of its own would start calling that one. */
export function overriddenTarget(survey: Survey, bridge: Entity, { target }: Bridge): Obstacle | null {
  for (const spec of survey.all('TypeSpec')) {
    const entity = survey.info.defs.get(spec.name);
    if (entity === undefined || isInterface(typeOf(entity))) continue;
    const [old, next] = [bridge.name, target].map((name) =>
      lookupMember(pointerTo(typeOf(entity)), name, bridge.pkg),
    );
    if (old.kind !== 'found' || next.kind === 'missing') continue;
    if (next.kind === 'found' && identical(next.foundOn, old.foundOn)) continue;
    const reason = `\`${spec.name.name}\` gets \`${bridge.name}\` and \`${target}\` from different types, so one cannot stand in for the other`;
    return { at: spec.name, code: 'promoted-bridge', reason };
  }
  return null;
}
