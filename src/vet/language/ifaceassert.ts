import type { Expr } from '../../syntax/tree/ast';
import { someComponent } from '../../types/components';
import { identical } from '../../types/identity';
import { sameName } from '../../types/names';
import { isInterface, isInvalid } from '../../types/predicates';
import { typeOf, underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import type { Interface, Type } from '../../types/type';
import { fullTypeText } from '../names';
import type { Pass, Rule } from '../rule';

/** A type parameter, or `self`, may turn out to be the very type that the other side names. */
function isSettled(type: Type): boolean {
  return !someComponent(type, (part) => part.kind === 'typeParam' || isInvalid(part));
}

function check(pass: Pass, subject: Expr, target: Expr): void {
  const types = [pass.typeAt(subject), pass.typeAt(target)];
  if (!types.every(isInterface)) return;
  const [have, want] = types.map((type) => typeSetOf(underlying(type) as Interface).methods);
  const conflict = want.find((wanted) =>
    have.some((had) => {
      const [a, b] = [typeOf(had), typeOf(wanted)];
      return sameName(had, wanted) && isSettled(a) && isSettled(b) && !identical(a, b);
    }),
  );
  if (conflict === undefined) return;
  const both = types.map(fullTypeText).join(' and ');
  pass.warn(
    target,
    `impossible type assertion: no type can implement both ${both} (conflicting types for ${conflict.name} method)`,
  );
}

export const ifaceassert: Rule = {
  name: 'ifaceassert',
  reason: 'The assertion always fails.',
  on: {
    TypeAssertion: (pass, { base, type }) => type && check(pass, base, type),
    TypeSwitchStmt(pass, { subject, clauses }) {
      for (const target of clauses.flatMap(({ cases }) => cases ?? [])) check(pass, subject, target);
    },
  },
};
