/**
 * Loading and storing the fields of structs. The engine reads an integer beyond 31 bits back from memory
 * just after it was stored, as each step of a random generator has it do, so the last one is remembered.
 */
import type { Info } from '../../checker/result';
import type { RuntimeType } from '../../runtime/descriptors/types';
import { isKeptInParts, isWord, wholeCode, writeParts } from '../../runtime/values/fields';
import type * as ast from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import type { Body } from './body';
import { assembled, partCodes, settledParts } from './parts';
import { isLastingName, pinned, stableValue, valueOf, type Value } from './value';
import { integerKindOf } from '../integers/kinds';
import { isWide } from '../integers/paths';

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

/** `holder` is a struct or a pointer to one, and is not in parts. */
export function loadField(
  body: Body,
  holder: Value,
  index: number,
  type: RuntimeType,
  storage: Value['storage'],
): Value {
  const { lastStore } = body;
  if (lastStore?.holder === holder.code && lastStore.index === index) return { ...lastStore.value, type };
  const whole = valueOf(`${holder.code}.f${index}`, type, storage);
  if (!isKeptInParts(type)) return whole;
  const split: Value = { ...whole, makeup: { kind: 'field', holder, index } };
  return { ...split, code: wholeCode(type, partCodes(body, split)) };
}

function remembered(body: Body, value: Value): Value | null {
  const { type } = value;
  if (isWord(type) || (integerKindOf(type) !== undefined && isWide(value)))
    return { ...assembled(body, type, body.newVariables(partCodes(body, value))), stable: true };
  return type.kind === 'uint32' ? stableValue(body.newVariables([value.code])[0], type) : null;
}

/** Of any value but a struct or an array. */
export function storeField(body: Body, holder: Value, index: number, value: Value): void {
  const kept = holder.stable && isLastingName(holder.code) && body.hasScope ? remembered(body, value) : null;
  if (isKeptInParts(value.type)) {
    const { code } = pinned(body, holder);
    body.emit(writeParts(code, value.type, index, settledParts(body, kept ?? value)));
  } else body.emit(`${holder.code}.f${index}=${(kept ?? value).code};`);
  body.lastStore = kept && { holder: holder.code, index, value: kept };
}
