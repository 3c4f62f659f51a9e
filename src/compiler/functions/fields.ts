/**
 * Fields that lie in their struct as parts. The engine reads a word back from memory just after it was
 * stored, as each step of a random generator has it do, so here the last one stored is remembered.
 */
import type { Info } from '../../checker/result';
import type { RuntimeType } from '../../runtime/descriptors/types';
import { fieldProperties, isWord } from '../../runtime/values/fields';
import type * as ast from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import type { Body } from './body';
import { assembled, partCodes, wholeCode, writeParts } from './parts';
import { isLastingName, isSimple, valueOf, type Value } from './value';

export interface Store {
  holder: string;
  index: number;
  value: Value;
}

/** It runs straight through, and changes only what it assigns to. */
export function isStraight(stmt: ast.Stmt, info: Info): boolean {
  let is = stmt.kind === 'Assignment' || stmt.kind === 'IncDecStmt' || stmt.kind === 'ReturnStmt';
  walk(stmt, (node) => {
    const isCall = node.kind === 'Call' && info.operands.get(node.callee)?.mode !== 'type';
    return (is &&= !isCall && node.kind !== 'FuncLit' && !(node.kind === 'Unary' && node.operator === '<-'));
  });
  return is;
}

export function loadFieldInParts(body: Body, holder: Value, index: number, type: RuntimeType): Value {
  const { lastStore } = body;
  if (lastStore?.holder === holder.code && lastStore.index === index) return { ...lastStore.value, type };
  const split: Value = { ...valueOf('', type), makeup: { kind: 'field', holder, index } };
  return { ...split, code: wholeCode(type, partCodes(body, split)) };
}

export function storeField(body: Body, object: string, index: number, value: Value): void {
  const holder = isSimple(object) ? object : body.hold(object);
  const targets = fieldProperties(value.type, index).map((property) => `${holder}.${property}`);
  if (!isWord(value.type) || !isLastingName(holder) || !body.hasScope)
    return writeParts(body, targets, value);
  const kept = { ...assembled(body, value.type, body.newVariables(partCodes(body, value))), stable: true };
  writeParts(body, targets, kept);
  body.lastStore = { holder, index, value: kept };
}
