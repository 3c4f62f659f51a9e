/** Assertions and type switches, where Go's own test of the translated interface is not enough. */
import type { CaseClause, Expr, TypeAssertion, TypeSwitchStmt } from '../../../syntax/tree/ast';
import { whyNotImplements } from '../../../types/implements';
import { isInterface } from '../../../types/predicates';
import { unalias } from '../../../types/resolve';
import type { Type } from '../../../types/type';
import { isCommaOk } from '../analysis/dynamic-types';
import { familiesIn } from '../analysis/families';
import { entityAt, nodesOf, parentOf, typeAt } from '../analysis/source';
import { nextToken, pastComment, type Reason } from './editor';
import { type Guard, guardedInterfaces, interfaceGuard } from './guards';
import {
  addHelper,
  firstFree,
  localNames,
  NAME,
  type Output,
  type Site,
  siteOf,
  topLevel,
  upperFirst,
} from './output';
import { parameterGuard } from './parameter-guards';

function guardFor(out: Output, tested: Type, site: Site): Guard {
  const actual = unalias(tested);
  return actual.kind === 'typeParam' ? parameterGuard(out, actual, site) : interfaceGuard(out, actual, site);
}

/** A value of an interface that implements the tested one fits it already, unless it is nil. */
function isGuarded(out: Output, subject: Expr, tested: Expr): boolean {
  const target = typeAt(out.source, tested);
  if (guardedInterfaces(out, target).length === 0) return false;
  return !isInterface(target) || whyNotImplements(typeAt(out.source, subject), target) !== null;
}

export function writeAssertion(out: Output, assertion: TypeAssertion): void {
  if (!isGuarded(out, assertion.base, assertion.type!)) return;
  const tested = typeAt(out.source, assertion.type!);
  const site = siteOf(out.source, assertion);
  const guard = guardFor(out, tested, site);
  const callee = isCommaOk(out.source, assertion) ? guard.callee : panickingGuard(out, tested, guard, site);
  out.editor.wrap(assertion.base, `${callee}(`, ')', guard.reason);
}

/** A value that the guard turns into nil would be reported as nil. This names its type and the method. */
function panickingGuard(out: Output, tested: Type, { callee, reason }: Guard, { file }: Site): string {
  const target = unalias(tested);
  if (target.kind !== 'named' || callee.endsWith(']')) return callee;
  const { name } = target.entity;
  const x = localNames(topLevel(out.source, file))(name === 'x' ? 'y' : 'x');
  const text = `// ${NAME} gives ${x}, or panics as a failed assertion to ${name} does.
func ${NAME}(${x} any) any {
	if ${callee}(${x}) == nil {
		// No type can have this method.
		type ${name} interface{ ${familiesIn(out.plan.methods, target)[0].name}(${name}) }
		return ${x}.(${name})
	}
	return ${x}
}`;
  const sentence = 'A failed assertion must panic, and say which type it was given.';
  return addHelper(out, file, `mustBe${upperFirst(name)}`, text, { form: reason.form, sentence });
}

const SWITCH_REASON: Reason = {
  form: 'type-switch',
  sentence:
    'A case of a type switch cannot check more than the type, so this becomes a switch on conditions.',
};

const IS = `// ${NAME} reports whether x holds a T.
func ${NAME}[T any](x any) bool {
	_, ok := x.(T)
	return ok
}`;

/** Declares the switch's variable in a clause that uses it. */
function bindInClause(out: Output, clause: CaseClause, subject: string): void {
  const { source, editor } = out;
  const variable = source.info.implicits.get(clause);
  const uses = nodesOf(source, 'Ident').filter(
    (ident) => variable && source.info.uses.get(ident) === variable,
  );
  if (uses.length === 0) return;
  const only =
    clause.cases?.length === 1 && entityAt(source, clause.cases[0])?.kind !== 'nil' ? clause.cases[0] : null;
  const isRead = uses.some((use) => {
    const parent = parentOf(source, use);
    if (parent.kind === 'RangeStmt') return use.from >= parent.subject.from;
    return parent.kind !== 'Assignment' || use.from >= parent.right[0].from;
  });
  const lines = [`${variable!.name} := ${subject}${only === null ? '' : `.(${editor.textOf(only)})`}`];
  if (!isRead) lines.push(`_ = ${variable!.name}`);
  const colon = nextToken(source.text, clause.cases?.at(-1)!.to ?? clause.from + 'default'.length);
  const at = pastComment(source.text, colon.to);
  editor.insert(at, `\n${lines.join('\n')}${/[\r\n]/.test(source.text[at]) ? '' : '\n'}`, SWITCH_REASON);
}

export function writeTypeSwitch(out: Output, statement: TypeSwitchStmt): void {
  const { source, editor } = out;
  const { init, binding, subject, clauses } = statement;
  const cases = clauses.flatMap((clause) => clause.cases ?? []);
  if (!cases.some((tested) => isGuarded(out, subject, tested))) return;
  const name = firstFree('subject', (word) => source.words.has(word));
  // The cases are outside the scopes of their clauses.
  const site = { ...siteOf(source, statement), offset: subject.to };
  const is = addHelper(out, site.file, 'is', IS, SWITCH_REASON);

  if (binding === null) editor.insert(subject.from, `${name} := `, SWITCH_REASON);
  else editor.replace(binding, name, SWITCH_REASON);
  const dot = nextToken(source.text, subject.to);
  const keyword = nextToken(source.text, nextToken(source.text, dot.to).to);
  const end = nextToken(source.text, keyword.from + 'type'.length).to;
  if (init === null) editor.replace({ from: dot.from, to: end }, ';', SWITCH_REASON);
  else {
    // The one statement that a switch may begin with is taken, so the new one goes inside.
    editor.insert(end, ' {\ndefault:\nswitch', SWITCH_REASON);
    editor.wrap(statement, '', '\n}', SWITCH_REASON);
  }

  for (const clause of clauses) bindInClause(out, clause, name);
  for (const tested of cases) {
    if (entityAt(source, tested)?.kind === 'nil') editor.wrap(tested, `${name} == `, '', SWITCH_REASON);
    else if (!isGuarded(out, subject, tested)) editor.wrap(tested, `${is}[`, `](${name})`, SWITCH_REASON);
    else {
      const { callee, reason } = guardFor(out, typeAt(source, tested), site);
      editor.wrap(tested, `${is}[`, `](${callee}(${name}))`, reason);
    }
  }
}
