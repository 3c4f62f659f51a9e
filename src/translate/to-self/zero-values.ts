/** Where a program may come by the zero value of a type parameter. */
import type { Expr, Node } from '../../syntax/tree/ast';
import type { Entity, Field } from '../../types/entity';
import { typeOf, unalias, underlying } from '../../types/resolve';
import type { Type, TypeParam } from '../../types/type';
import { literalType } from './destinations';
import { declarationOf, entityIn, type Survey } from './survey';

export interface ZeroValue {
  at: Node;
  /** The declared field of a struct that holds it, if one does. */
  field: Entity | null;
}

export function zeroValuesIn(survey: Survey, params: TypeParam[]): ZeroValue[] {
  const zeros: ZeroValue[] = [];

  function zero(at: Node, type: Type, field: Entity | null = null): void {
    if (unalias(type).kind === 'typeParam') {
      if (params.includes(unalias(type) as TypeParam)) zeros.push({ at, field });
      return;
    }
    const under = underlying(type);
    if (under.kind === 'array') zero(at, under.element);
    if (under.kind === 'struct') for (const member of under.fields) zeroField(at, member);
  }

  /** In `Server[Prefix]` only the declaration shows that the field's type is the parameter. */
  function zeroField(at: Node, field: Field): void {
    const declared = declarationOf(field) as Field;
    const before = zeros.length;
    zero(at, declared.type, declared);
    if (zeros.length === before && declared !== field) zero(at, field.type, declared);
  }

  function zeroElement(at: Node, container: Expr, kinds: Type['kind'][]): void {
    const under = underlying(survey.typeAt(container));
    if (kinds.includes(under.kind) && 'element' in under) zero(at, under.element);
  }

  for (const [name, entity] of survey.info.defs) {
    const parent = entity.kind === 'var' ? survey.parentOf(name) : undefined;
    const isUnset = parent?.kind === 'ValueSpec' && parent.values.length === 0;
    if (isUnset || (entity.kind === 'var' && entity.role === 'result')) zero(name, typeOf(entity));
  }
  for (const call of survey.all('Call')) {
    const [builtin, [first, size]] = [entityIn(survey, call.callee), call.args];
    if (builtin?.kind !== 'builtin' || first === undefined) continue;
    const isEmpty = call.args.length === 2 && survey.textOf(size) === '0';
    if (builtin.name === 'new' && survey.info.operands.get(first)?.mode === 'type')
      zero(call, survey.typeAt(first));
    if (['clear', 'cap'].includes(builtin.name) || (builtin.name === 'make' && !isEmpty))
      zeroElement(call, first, ['slice']);
  }
  for (const index of survey.all('Index')) {
    const parent = survey.parentOf(index);
    if (parent.kind !== 'Assignment' || !parent.left.includes(index)) zeroElement(index, index.base, ['map']);
  }
  for (const unary of survey.all('Unary'))
    if (unary.operator === '<-') zeroElement(unary, unary.operand, ['chan']);
  for (const literal of survey.all('CompositeLit')) {
    const under = literalType(survey, literal);
    const keys = literal.elements.flatMap((element) => (element.kind === 'KeyValue' ? [element.key] : []));
    if (under?.kind === 'array' || (under?.kind === 'slice' && keys.length > 0)) zero(literal, under.element);
    if (under?.kind !== 'struct' || keys.length < literal.elements.length) continue;
    for (const field of under.fields) {
      if (!keys.some((key) => entityIn(survey, key) === declarationOf(field))) zeroField(literal, field);
    }
  }
  return zeros;
}
