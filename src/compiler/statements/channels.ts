/** Sending, receiving and `select`. */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';
import { assignAll, targetOf } from './assignments';
import type { Body } from '../functions/body';
import { assigned } from '../expressions/conversions';
import { expression } from '../expressions/expressions';
import { emitSwitch, type Arm } from './switches';
import { frozen, pinned, stableValue, type Value } from '../functions/value';

function sentValue(body: Body, channel: Value, expr: ast.Expr): Value {
  return frozen(body, assigned(body, expression(body, expr), channel.type.element));
}

export function sendStatement(body: Body, stmt: ast.SendStmt): void {
  const channel = expression(body, stmt.channel);
  body.emitWait(`send(${channel.code},${sentValue(body, channel, stmt.value).code})`);
}

function received(body: Body, element: RuntimeType, withOk: boolean): Value[] {
  const value = stableValue(body.hold('running.goroutine.received'), element);
  return withOk ? [value, stableValue(body.hold('running.goroutine.ok'), body.build.types.bool)] : [value];
}

export function receiveFrom(body: Body, channel: Value, withOk: boolean): Value[] {
  body.emitWait(`receive(${channel.code})`);
  return received(body, channel.type.element, withOk);
}

interface Communication {
  channel: string;
  sent: string;
  enter?(): void;
}

function communication(body: Body, stmt: ast.Stmt): Communication {
  if (stmt.kind === 'SendStmt') {
    const channel = pinned(body, expression(body, stmt.channel));
    return { channel: channel.code, sent: pinned(body, sentValue(body, channel, stmt.value)).code };
  }
  const receive = unparen(
    stmt.kind === 'Assignment' ? stmt.right[0] : (stmt as ast.ExprStmt).expr,
  ) as ast.Unary;
  const channel = pinned(body, expression(body, receive.operand));
  const enter = (): void => {
    if (stmt.kind !== 'Assignment') return;
    const values = received(body, channel.type.element, stmt.left.length === 2);
    assignAll(
      body,
      stmt.left.map((expr) => targetOf(body, expr)),
      values,
    );
  };
  return { channel: channel.code, sent: 'void 0', enter };
}

export function selectStatement(body: Body, { clauses }: ast.SelectStmt, labels: Entity[]): void {
  const communications: Communication[] = [];
  const arms = clauses.map(({ communication: stmt, statements }): Arm => {
    if (stmt === null) return { cases: null, statements };
    const index = communications.push(communication(body, stmt)) - 1;
    return { cases: [String(index)], statements, enter: communications[index].enter };
  });
  const args = `[${communications.map(({ channel }) => channel).join()}],[${communications.map(({ sent }) => sent).join()}]`;
  if (communications.length === clauses.length) body.emitWait(`select(${args})`);
  else {
    body.emitPoll();
    body.emit(`trySelect(${args});`);
  }
  emitSwitch(body, 'running.goroutine.chosen', arms, labels);
}
