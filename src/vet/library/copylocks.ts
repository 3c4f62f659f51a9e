import type { Expr, FieldGroup } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { typeOf } from '../../types/resolve';
import type { Type } from '../../types/type';
import { textOf } from '../expressions';
import { calledBy, entityOf, fullTypeText } from '../names';
import type { Pass, Rule } from '../rule';
import { lockPath } from './locks';
import { LIBRARY_LOCKS } from './locks.generated';

const library = new Map(
  Object.entries(LIBRARY_LOCKS).flatMap(([path, holders]) =>
    holders.split(' ').map((holder) => [holder, path]),
  ),
);

const paths = new WeakMap<Type, string | null>();

function lockIn(type: Type): string | null {
  const { kind } = type;
  if (kind === 'basic' || kind === 'pointer' || kind === 'slice' || kind === 'signature') return null;
  if (!paths.has(type)) paths.set(type, lockPath(type, library));
  return paths.get(type)!;
}

/** A literal, or what a call gives, is a new value that nobody has locked yet. */
function lockCopiedBy(pass: Pass, value: Expr): string | null {
  const expr = unparen(value);
  const isNew =
    expr.kind === 'CompositeLit' || (expr.kind === 'Star' ? unparen(expr.operand) : expr).kind === 'Call';
  return isNew || pass.info.operands.get(expr)?.mode === 'type' ? null : lockIn(pass.typeAt(expr));
}

function checkValues(pass: Pass, values: Expr[], describe: (value: Expr) => string): void {
  for (const value of values) {
    const path = lockCopiedBy(pass, value);
    if (path !== null) pass.warn(value, `${describe(value)}: ${path}`);
  }
}

function checkAssigned(pass: Pass, what: string, targets: Expr[], values: Expr[]): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const path = lockCopiedBy(pass, value);
    if (path === null) continue;
    const pair =
      targets.length > values.length ? `(${fullTypeText(pass.typeAt(value))}, bool) contains ` : '';
    pass.warn(value, `${what} copies lock value to ${textOf(pass, targets[i])}: ${pair}${path}`);
  }
}

function checkParameters(pass: Pass, name: string, groups: FieldGroup[]): void {
  for (const { type } of groups) {
    const path = lockIn(pass.typeAt(type));
    if (path !== null && type.kind !== 'Ellipsis') pass.warn(type, `${name} passes lock by value: ${path}`);
  }
}

export const copylocks: Rule = {
  name: 'copylocks',
  reason: 'A copy of a lock is another lock, and guards nothing. Use a pointer.',
  on: {
    Assignment: (pass, { left, right }) => checkAssigned(pass, 'assignment', left, right),
    ValueSpec: (pass, { names, values }) => checkAssigned(pass, 'variable declaration', names, values),
    ReturnStmt: (pass, { results }) => checkValues(pass, results, () => 'return copies lock value'),
    FuncDecl: (pass, { name, receiver, type }) =>
      checkParameters(pass, name.name, [...(receiver ?? []), ...type.params]),
    FuncLit: (pass, { type }) => checkParameters(pass, 'func', type.params),
    CompositeLit(pass, { elements }) {
      const values = elements.map((element) => (element.kind === 'KeyValue' ? element.value : element));
      checkValues(pass, values, (value) => `literal copies lock value from ${textOf(pass, value)}`);
    },
    Call(pass, call) {
      if (!call.args.some((arg) => lockCopiedBy(pass, arg) !== null)) return;
      if (/^(len|cap|(unsafe\.)?(Sizeof|Offsetof|Alignof))$/.test(calledBy(pass.info, call))) return;
      checkValues(pass, call.args, () => `call of ${textOf(pass, call.callee)} copies lock value`);
    },
    RangeStmt(pass, { variables }) {
      for (const variable of variables) {
        const entity = variable.kind === 'Ident' ? entityOf(pass.info, variable) : undefined;
        const path = entity?.name === '_' ? null : lockIn(entity ? typeOf(entity) : pass.typeAt(variable));
        if (path !== null) pass.warn(variable, `range var ${textOf(pass, variable)} copies lock: ${path}`);
      }
    },
  },
};
