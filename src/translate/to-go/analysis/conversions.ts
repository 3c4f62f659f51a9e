/** Every place where a type is used as an interface. One that is missed hides its type from the guards. */
import type * as ast from '../../../syntax/tree/ast';
import { unparen } from '../../../syntax/tree/walk';
import { someComponent } from '../../../types/components';
import { newInterface } from '../../../types/create';
import { isInterface } from '../../../types/predicates';
import { constraintInterface, typeOf, underlying } from '../../../types/resolve';
import { substitute } from '../../../types/substitute';
import { coreType } from '../../../types/type-set';
import type { Interface, Signature, Type } from '../../../types/type';
import { mayImplement } from './matching';
import { enclosing, entityAt, interfaceOf, type Source, typeAt } from './source';
import { parametersOf } from './type-arguments';

export interface Conversion {
  subject: Type;
  target: Interface;
  at: ast.Span;
}

type Meet = (subject: Type, target: Type | undefined) => void;

/** Also those to an interface without methods, and the type arguments with their constraints. */
export function findConversions(source: Source): Conversion[] {
  const found: Conversion[] = [];
  for (const at of source.nodes) {
    visit(source, at, (subject, type) => {
      const target = type !== undefined && isInterface(type) ? interfaceOf(type) : null;
      if (target === null || target === underlying(subject)) return;
      if (mayImplement(subject, target)) found.push({ subject, target, at });
    });
  }
  return found;
}

function valuesOf(source: Source, exprs: ast.Expr[]): Type[] {
  return exprs.flatMap((expr) => {
    const type = typeAt(source, expr);
    return type.kind === 'tuple' ? type.elements.map((element) => element.type) : [type];
  });
}

function visit(source: Source, node: ast.Node, meet: Meet): void {
  const type = (expr: ast.Expr): Type => typeAt(source, expr);
  const assign = (exprs: ast.Expr[], targets: Type[]): void =>
    valuesOf(source, exprs).forEach((value, i) => meet(value, targets[i]));
  const compare = (x: ast.Expr, y: ast.Expr): void => {
    meet(type(x), type(y));
    meet(type(y), type(x));
  };
  switch (node.kind) {
    case 'Ident': {
      const args = source.info.instances.get(node)?.typeArgs ?? [];
      const params = args.length === 0 ? [] : parametersOf(source, node);
      return params.forEach((param, i) =>
        meet(args[i], substitute(constraintInterface(param), params, args)),
      );
    }
    case 'ValueSpec':
      return assign(node.values, node.names.map(type));
    case 'Assignment':
      return assign(node.right, node.left.map(type));
    case 'ReturnStmt': {
      const owner = enclosing(source, node, 'FuncDecl', 'FuncLit')!;
      const { results } = underlying(type(owner.kind === 'FuncDecl' ? owner.name : owner)) as Signature;
      return valuesOf(source, node.results).forEach((value, i) => meet(value, results[i].type));
    }
    case 'Call':
      return visitCall(source, node, meet);
    case 'CompositeLit':
      return visitLiteral(source, node, meet);
    case 'SendStmt': {
      const channel = coreType(type(node.channel));
      return meet(type(node.value), channel?.kind === 'chan' ? channel.element : undefined);
    }
    case 'Index': {
      const map = coreType(type(node.base));
      return meet(type(node.indices[0]), map?.kind === 'map' ? map.key : undefined);
    }
    case 'Binary':
      if (node.operator === '==' || node.operator === '!=') compare(node.left, node.right);
      return;
    case 'SwitchStmt':
      for (const { cases } of node.clauses) cases?.forEach((value) => node.tag && compare(value, node.tag));
      return;
    case 'TypeAssertion':
      return visitAssertion(type(node.base), type(node.type!), meet);
    case 'TypeSwitchStmt':
      for (const { cases } of node.clauses)
        cases?.forEach((tested) => visitAssertion(type(node.subject), type(tested), meet));
      return;
    case 'RangeStmt':
      if (node.defines) return;
      // What is ranged over is made of the types that it yields, whichever kind it is.
      someComponent(coreType(type(node.subject)) ?? type(node.subject), (part) => {
        node.variables.forEach((variable) => meet(part, type(variable)));
        return false;
      });
  }
}

/** An assertion to a concrete type compiles only if the interface could hold that type. */
function visitAssertion(holder: Type, tested: Type, meet: Meet): void {
  if (interfaceOf(tested) === null) meet(tested, holder);
}

function visitCall(source: Source, call: ast.Call, meet: Meet): void {
  const args = valuesOf(source, call.args);
  const entity = entityAt(source, call.callee);
  if (entity?.kind === 'builtin') {
    if (entity.name === 'panic') return meet(args[0], newInterface());
    const first = args.length > 0 ? coreType(args[0]) : null;
    const item = first?.kind === 'slice' ? first.element : first?.kind === 'map' ? first.key : undefined;
    if (entity.name === 'append' || entity.name === 'delete') args.slice(1).forEach((arg) => meet(arg, item));
    return;
  }
  const callee = typeAt(source, call.callee);
  if (source.info.operands.get(unparen(call.callee))?.mode === 'type') return meet(args[0], callee);
  const signature = coreType(callee);
  if (signature?.kind !== 'signature') return;
  const last = signature.params.length - 1;
  args.forEach((arg, i) => {
    const { type } = signature.params[Math.min(i, last)];
    const isItem = signature.variadic && !call.spread && i >= last && type.kind === 'slice';
    meet(arg, isItem ? type.element : type);
  });
}

function visitLiteral(source: Source, literal: ast.CompositeLit, meet: Meet): void {
  const outer = coreType(typeAt(source, literal));
  const under = outer?.kind === 'pointer' ? coreType(outer.element) : outer;
  literal.elements.forEach((element, i) => {
    const key = element.kind === 'KeyValue' ? element.key : null;
    const value = typeAt(source, element.kind === 'KeyValue' ? element.value : element);
    if (under?.kind === 'struct') meet(value, key ? typeOf(entityAt(source, key)!) : under.fields[i].type);
    else if (under !== null && 'element' in under) meet(value, under.element);
    if (under?.kind === 'map') meet(typeAt(source, key!), under.key);
  });
}
