/** `for` statements with `range`. */
import { LoopState } from '../../runtime/panics/panics';
import type * as ast from '../../syntax/tree/ast';
import type { Entity } from '../../types/entity';
import { assignAll, targetOf, type Target } from './assignments';
import type { Body } from '../functions/body';
import { lengthOf } from '../expressions/builtins';
import { escaped, indirectCallee, invoke } from '../expressions/calls';
import { receiveFrom } from './channels';
import { expression } from '../expressions/expressions';
import { nestedUnit, newBody } from '../functions/functions';
import { COUNTED, LENGTH, rangeOf } from '../integers/kinds';
import { withBreakable, type YieldLoop } from './jumps';
import { emitLoop, sharesVariables, type Loop } from './loops';
import { statements } from './statements';
import {
  discard,
  frozen,
  pinned,
  stableValue,
  valueOf,
  zeroValue,
  type Range,
  type Value,
} from '../functions/value';
import { bindingOf, declare } from '../functions/variables';
import { loadElement } from '../expressions/elements';
import { partCodes } from '../functions/parts';

/** Gives an iteration's values to the loop's variables. */
function bind(body: Body, stmt: ast.RangeStmt, values: Value[]): void {
  const targets = stmt.variables.map((expr): Target => {
    const target = targetOf(body, expr);
    const isDeclared = target.kind === 'new' && sharesVariables(body, stmt);
    return isDeclared ? { kind: 'variable', binding: bindingOf(body, target.variable) } : target;
  });
  assignAll(body, targets, values.slice(0, targets.length));
}

function declareShared(body: Body, { variables }: ast.RangeStmt): void {
  for (const expr of variables) {
    const variable = expr.kind === 'Ident' && expr.name !== '_' ? body.info.defs.get(expr) : undefined;
    if (variable?.kind !== 'var') continue;
    body.source.facts.reassigned.add(variable);
    body.source.facts.changes.set(variable, 'any');
    declare(body, variable, zeroValue(body.build, body.typeOfEntity(variable)));
  }
}

function wantsElement({ variables }: ast.RangeStmt): boolean {
  return variables.length === 2 && !(variables[1].kind === 'Ident' && variables[1].name === '_');
}

function overInteger(body: Body, stmt: ast.RangeStmt, subject: Value): Loop {
  const [limit, i] = [pinned(body, subject).code, body.temporary()];
  const range: Range = [0, Math.max(0, Math.min(COUNTED[1], (rangeOf(subject)?.[1] ?? Infinity) - 1))];
  return {
    head: `${i}=0;${i}<${limit};${i}++`,
    before: () => bind(body, stmt, [{ ...stableValue(i, subject.type), range }]),
  };
}

function overElements(body: Body, stmt: ast.RangeStmt, subject: Value): Loop {
  const isSlice = subject.type.kind === 'slice';
  const { element } = subject.type.kind === 'pointer' ? subject.type.element : subject.type;
  // Only the length of an array is needed for its indices, and a pointer to it may then be nil.
  const held = wantsElement(stmt) && !isSlice ? pinned(body, frozen(body, subject)) : subject;
  const [array, offset, length] = isSlice
    ? body.holdAll(partCodes(body, subject).slice(0, 3))
    : [held.code, '', lengthOf(body, 'len', held).code];
  const i = body.temporary();
  const index = { ...stableValue(i, body.build.types.int), range: LENGTH };
  const slot = { array, index: isSlice ? `${offset}+${i}` : i };
  const storage = subject.type.kind === 'array' ? 'frozen' : 'place';
  const value = wantsElement(stmt) ? loadElement(body, slot, element, storage) : index;
  return {
    head: `${i}=0;${i}<${length};${i}++`,
    before: () => bind(body, stmt, [index, value]),
  };
}

function overString(body: Body, stmt: ast.RangeStmt, subject: Value): Loop {
  const { int, table } = body.build.types;
  const [text, i, decoded] = [pinned(body, subject).code, body.temporary(), body.temporary()];
  const before = (): void => {
    body.emit(
      `${decoded}=(${decoded}=${text}.charCodeAt(${i}))<128?${decoded}<<3|1:decodeRune(${text},${i});`,
    );
    bind(body, stmt, [
      { ...stableValue(i, int), range: LENGTH },
      valueOf(`(${decoded}>>3)`, table.of({ kind: 'int32' })),
    ]);
  };
  return { head: `${i}=0;${i}<${text}.length;${i}+=${decoded}&7`, before };
}

function overMap(body: Body, stmt: ast.RangeStmt, subject: Value): Loop {
  const { key, element } = subject.type.as('map');
  const walk = body.hold(`walkMap(${subject.code})`);
  const values = [valueOf(`${walk}.key`, key), valueOf(`${walk}.value`, element)];
  return { head: `;${walk}.next();`, before: () => bind(body, stmt, values) };
}

function overChannel(body: Body, stmt: ast.RangeStmt, subject: Value): Loop {
  const channel = pinned(body, subject);
  const before = (): void => {
    const [value, ok] = receiveFrom(body, channel, true);
    body.emit(`if(!${ok.code})break;`);
    bind(body, stmt, [value]);
  };
  return { head: ';;', before };
}

/** The loop's body, as the function that the iterator calls. */
function yieldFunction(
  outer: Body,
  stmt: ast.RangeStmt,
  labels: Entity[],
  loop: YieldLoop,
  iterator: Value,
): Value {
  const type = iterator.type.as('func').params[0];
  const body = newBody(outer.build, nestedUnit(outer, 'range'), outer.source);
  Object.assign(body, { state: outer.state, jumps: outer.jumps, yieldLoop: loop, at: outer.at });
  const values = type.as('func').params.map((param) => stableValue(body.newParam(), param));
  const { state } = loop;
  const iteration = body.build.newName('C');
  body.emit(`if(${state}!==${LoopState.ready})badYield(${state});${state}=${LoopState.running};`);
  const exits = {
    breakCode: `${state}=${LoopState.broken};return false;`,
    continueCode: `break ${iteration};`,
  };
  body.block(`${iteration}:`, () => {
    body.step(() => bind(body, stmt, values));
    withBreakable(body, { labels, ...exits }, () =>
      body.block('', () => statements(body, stmt.body.statements)),
    );
  });
  body.emit(`${state}=${LoopState.ready};return true;`);
  return escaped(outer, { value: stableValue(outer.emitClosure(body.unit), type), target: body.unit });
}

function overFunction(body: Body, stmt: ast.RangeStmt, labels: Entity[], iterator: Value): void {
  const loop: YieldLoop = { state: body.newVariable(), exits: [] };
  body.emit(`${loop.state}=${LoopState.ready};`);
  invoke(body, indirectCallee(body, iterator), [yieldFunction(body, stmt, labels, loop, iterator)]);
  const final = body.hold(loop.state);
  body.emit(`${loop.state}=${LoopState.exhausted};if(${final}===${LoopState.running})swallowedPanic();`);
  loop.exits.forEach((exit, i) => body.block(`if(${final}===${LoopState.broken + i + 1})`, () => exit(body)));
}

function loopOver(body: Body, stmt: ast.RangeStmt, subject: Value): Loop {
  switch (subject.type.kind) {
    case 'slice':
    case 'array':
    case 'pointer':
      return overElements(body, stmt, subject);
    case 'string':
      return overString(body, stmt, subject);
    case 'map':
      return overMap(body, stmt, subject);
    case 'chan':
      return overChannel(body, stmt, subject);
    default:
      return overInteger(body, stmt, subject);
  }
}

export function rangeStatement(body: Body, stmt: ast.RangeStmt, labels: Entity[]): void {
  const linesBefore = body.unit.lines.length;
  const subject = expression(body, stmt.subject);
  // An array of which only the length is needed is still evaluated if a call is involved.
  if (subject.type.kind === 'array' && body.unit.lines.length > linesBefore) discard(body, subject);
  if (sharesVariables(body, stmt)) declareShared(body, stmt);
  if (subject.type.kind === 'func') overFunction(body, stmt, labels, subject);
  else emitLoop(body, stmt.body, labels, loopOver(body, stmt, subject));
}
