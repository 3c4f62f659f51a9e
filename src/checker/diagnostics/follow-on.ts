/** Tells an error that stands by itself from one that another has caused, by its operands and types. */
import { basic } from '../../types/basic';
import { hasInvalidPart } from '../../types/components';
import { unalias } from '../../types/resolve';
import type { Type } from '../../types/type';
import type { CheckerCode } from './codes';
import type { Part } from './message';

function hasBrokenConstraint(type: Type): boolean {
  if (type.kind !== 'typeParam' || type.knownConstraint === null) return false;
  // Looking into a constraint that is still under way would make a cycle of it.
  const constraint = unalias(type.knownConstraint);
  const under = constraint.kind === 'named' ? constraint.knownUnderlying : constraint;
  return under === basic.invalid || (under?.kind === 'interface' && under.knownTypeSet?.damaged === true);
}

function hasBrokenDeclaration(type: Type): boolean {
  return type.kind === 'named' && type.knownUnderlying === basic.invalid;
}

function isBroken(part: Part): boolean {
  if (typeof part === 'function') return part.parts.some(isBroken);
  if (typeof part !== 'object' || 'from' in part) return false;
  if (!('mode' in part)) return hasInvalidPart(part) || hasBrokenConstraint(unalias(part));
  // The others are quoted without their type.
  const isValue = part.mode !== 'novalue' && part.mode !== 'builtin' && part.mode !== 'type';
  return (
    part.mode === 'invalid' || (isValue && (isBroken(part.type) || hasBrokenDeclaration(unalias(part.type))))
  );
}

export function restsOnBrokenPart(code: CheckerCode, message: Part): boolean {
  // These are wrong as they are written, whatever their constraints turn out to be.
  return code !== 'misplaced-type-parameter' && code !== 'uninstantiated' && isBroken(message);
}
