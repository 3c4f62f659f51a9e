/** Where a value goes: the type of the variable, parameter, result or element that receives it. */
import type { Call, CompositeLit, Expr, Node, ReturnStmt } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { mentions } from '../../types/components';
import { anyType } from '../../types/predeclared';
import { isInterface } from '../../types/predicates';
import { typeOf, underlying } from '../../types/resolve';
import { coreType } from '../../types/type-set';
import type { Signature, Type } from '../../types/type';
import { entityIn, type Survey } from './survey';

function indexAmong(list: Expr[], expr: Expr): number {
  return list.findIndex((item) => unparen(item) === unparen(expr));
}

/** Null where the value is not assigned to anything, or where it decides the type itself, as in `x := value`. */
export function destinationOf(survey: Survey, expr: Expr): Type | null {
  const parent: Node = survey.parentOf(expr);
  switch (parent.kind) {
    case 'Assignment': {
      const target = parent.left[indexAmong(parent.right, expr)];
      if (target === undefined || (target.kind === 'Ident' && survey.info.defs.has(target))) return null;
      const variable = target.kind === 'Ident' ? survey.info.uses.get(target) : undefined;
      return variable ? typeOf(variable) : survey.typeAt(target);
    }
    case 'ValueSpec':
      return parent.type && indexAmong(parent.values, expr) >= 0 ? survey.typeAt(parent.type) : null;
    case 'ReturnStmt':
      return signatureAround(survey, parent)?.results[indexAmong(parent.results, expr)]?.type ?? null;
    case 'SendStmt':
      return unparen(parent.value) === expr ? elementOf(survey.typeAt(parent.channel)) : null;
    case 'Call':
      return parameterFor(survey, parent, indexAmong(parent.args, expr));
    case 'CompositeLit':
      return slotIn(survey, parent, indexAmong(parent.elements, expr));
    case 'KeyValue': {
      const literal = survey.parentOf(parent) as CompositeLit;
      const under = literalType(survey, literal);
      if (unparen(parent.key) === expr) return under?.kind === 'map' ? under.key : null;
      const field =
        under?.kind === 'struct' && parent.key.kind === 'Ident' && survey.info.uses.get(parent.key);
      return field ? typeOf(field) : under && elementOf(under);
    }
    default:
      return null;
  }
}

/** Whether it goes into an interface, which keeps its dynamic type and forgets its static one. */
export function isBoxed(survey: Survey, expr: Expr): boolean {
  const destination = destinationOf(survey, expr);
  return destination !== null && isInterface(destination) && !feedsInference(survey, expr);
}

function feedsInference(survey: Survey, expr: Expr): boolean {
  const call = survey.parentOf(expr);
  const callee = call.kind === 'Call' ? entityIn(survey, call.callee) : null;
  if (call.kind !== 'Call' || (callee?.kind !== 'func' && callee?.kind !== 'method')) return false;
  const { params, typeParams } = typeOf(callee);
  const param = params[Math.min(indexAmong(call.args, expr), params.length - 1)];
  return param !== undefined && mentions(param.type, typeParams);
}

function signatureAround(survey: Survey, statement: ReturnStmt): Signature | null {
  const owner = survey.enclosing(statement, 'FuncDecl', 'FuncLit')!;
  const entity = owner.kind === 'FuncDecl' ? survey.info.defs.get(owner.name) : undefined;
  const type = owner.kind === 'FuncLit' ? survey.typeAt(owner) : entity && typeOf(entity);
  return type?.kind === 'signature' ? type : null;
}

function elementOf(type: Type): Type | null {
  const core = coreType(type);
  return core !== null && 'element' in core ? core.element : null;
}

export function literalType(survey: Survey, literal: CompositeLit): Type | null {
  const core = coreType(survey.typeAt(literal));
  return core?.kind === 'pointer' ? underlying(core.element) : core;
}

function slotIn(survey: Survey, literal: CompositeLit, index: number): Type | null {
  const under = literalType(survey, literal);
  if (under === null || index < 0) return null;
  return under.kind === 'struct' ? (under.fields[index]?.type ?? null) : elementOf(under);
}

function parameterFor(survey: Survey, call: Call, index: number): Type | null {
  const callee = survey.info.operands.get(call.callee);
  if (callee === undefined || index < 0) return null;
  if (callee.mode === 'type') return callee.type;
  if (callee.mode === 'builtin') {
    const name = entityIn(survey, call.callee)?.name;
    if (name === 'append' && index > 0 && !call.spread) return elementOf(survey.typeAt(call));
    return name === 'panic' ? anyType : null;
  }
  const signature = coreType(callee.type);
  if (signature?.kind !== 'signature') return null;
  const last = signature.params.length - 1;
  const isRest = signature.variadic && index >= last && !call.spread;
  return isRest ? elementOf(signature.params[last].type) : (signature.params[index]?.type ?? null);
}
