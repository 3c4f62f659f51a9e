/** What the translated program may do otherwise, each named at its place. */
import type { Expr, Span } from '../../syntax/tree/ast';
import { componentsOf } from '../../types/components';
import type { Entity } from '../../types/entity';
import { membersOf } from '../../types/lookup';
import { isInterface } from '../../types/predicates';
import { unalias, underlying } from '../../types/resolve';
import type { Interface, Type } from '../../types/type';
import type { DraftNote } from '../draft';
import { isCommaOk, testedInterfaces } from './analysis/dynamic-types';
import { familiesIn, movedFamilyOf } from './analysis/families';
import { mayMatch } from './analysis/matching';
import type { Plan } from './analysis/plan';
import { needsGuard } from './analysis/promotion';
import {
  enclosing,
  interfaceOf,
  isFrom,
  isTypeParamGroup,
  nodesOf,
  parentOf,
  typeAt,
} from './analysis/source';

function differs({ from, to }: Span, code: string, message: string): DraftNote {
  return { kind: 'differs', code, message, from, to };
}

function isChanged({ methods }: Plan, type: Type): boolean {
  return familiesIn(methods, type).some(({ form }) => form !== 'bounded');
}

const READS_METHODS =
  /^reflect\.(Methods?|MethodByName|NumMethod|Implements|AssignableTo|ConvertibleTo|CanConvert|Convert)$/;
const READS_POSITIONS =
  /^(runtime\.(Callers?|Stack)|runtime\/debug\.(Stack|PrintStack)|log\.L(short|long)file|log\/slog\.AddSource)$/;
const REPORTS = /^(Log|Error|Fatal|Skip)f?$/;
const RUNS_TEMPLATE = /^(text|html)\/template\.Execute(Template)?$/;

function libraryDifferences(plan: Plan): DraftNote[] {
  const hasMoved = plan.families.some(({ form }) => form !== 'bounded');
  const losesMethods = (type: Type): boolean =>
    membersOf(type).some(({ member }) => movedFamilyOf(plan.methods, member));
  const nameOf = (entity: Entity): string =>
    entity.place === null ? `${entity.pkg?.path}.${entity.name}` : '';
  return [...plan.source.info.uses].flatMap(([ident, entity]) => {
    const name = nameOf(entity);
    if (hasMoved && READS_METHODS.test(name))
      return differs(
        ident,
        'reflection',
        `reflection sees the methods of the translation: an interface that said self has other ones or fewer, and types have bridges, so ${entity.name} may answer otherwise`,
      );

    if (READS_POSITIONS.test(name))
      return differs(
        ident,
        'positions',
        'lines may move in the translation, and calls pass through added functions, so the places reported may differ',
      );
    if (RUNS_TEMPLATE.test(name) && plan.dynamicTypes.some(losesMethods))
      return differs(
        ident,
        'reflection',
        'a template cannot call a method that a struct had from an embedded interface that said self',
      );
    return [];
  });
}

/** Once, since tests report from many places. */
function testDifferences({ source }: Plan): DraftNote[] {
  const report = [...source.info.uses].find(
    ([, entity]) => isFrom(entity, 'testing') && REPORTS.test(entity.name),
  );
  const message = 'lines may move in the translation, so tests may report other line numbers';
  return report === undefined ? [] : [differs(report[0], 'positions', message)];
}

function panicDifferences(plan: Plan): DraftNote[] {
  const type = (expr: Expr): Type => unalias(typeAt(plan.source, expr));
  return nodesOf(plan.source, 'TypeAssertion')
    .filter((assertion) => !isCommaOk(plan.source, assertion))
    .filter(({ base, type: tested }) => {
      const named = [
        ...testedInterfaces(type(tested!), plan.typeArguments),
        ...(type(base).kind === 'interface' ? [type(base)] : []),
      ];
      return named.some((target) => isChanged(plan, target));
    })
    .map((assertion) =>
      differs(assertion, 'panic-wording', 'if this assertion fails, the panic may be worded otherwise'),
    );
}

/** The interfaces without a name that are part of a value's type, as an element, a field or a parameter. */
function interfacesInTypes({ source }: Plan): Interface[] {
  const types = new Set<Type>();
  for (const [expr, { mode, type }] of source.info.operands) {
    const parent = source.parents.get(expr)!;
    const isCallee =
      (parent.kind === 'Call' && parent.callee === expr) ||
      (parent.kind === 'Selector' && parent.name === expr);
    if (mode === 'type' || isCallee || type.kind === 'tuple' || isInterface(type)) continue;
    types.add(unalias(type));
  }
  for (const type of types) {
    const isStruct =
      type.kind === 'named' && type.entity.place !== null && underlying(type).kind === 'struct';
    for (const part of [...componentsOf(type), ...(isStruct ? [underlying(type)] : [])])
      types.add(unalias(part));
  }
  return [...types].filter((type) => type.kind === 'interface');
}

function literalDifferences(plan: Plan): DraftNote[] {
  const { source } = plan;
  const literals = nodesOf(source, 'InterfaceType').filter((literal) => {
    const parent = parentOf(source, literal);
    const isNameless = parent.kind === 'TypeSpec' ? parent.isAlias : !isTypeParamGroup(source, parent);
    return isNameless && isChanged(plan, typeAt(source, literal));
  });
  const seen = literals.length === 0 ? [] : interfacesInTypes(plan);
  return literals.flatMap((literal) => {
    const type = typeAt(source, literal);
    const message = 'this interface has no name, so a type made from it prints with the translated methods';
    if (!familiesIn(plan.methods, type).some(({ form }) => form === 'erased'))
      return seen.some((other) => mayMatch(other, type))
        ? differs(literal, 'unnamed-interface', message)
        : [];
    const isTested = ['TypeAssertion', 'CaseClause'].includes(parentOf(source, literal).kind);
    if (isTested && !seen.some((other) => mayMatch(other, type))) return [];
    return differs(
      literal,
      'unnamed-interface',
      `${message}, and is identical to one that never had those that leave`,
    );
  });
}

/** `recover` works only in the function that is deferred, and that is now the bridge or the helper. */
function recoverDifferences(plan: Plan): DraftNote[] {
  const { source } = plan;
  const postponed = new Set<string>();
  for (const [selector, { member }] of source.info.selections) {
    if (movedFamilyOf(plan.methods, member) === null) continue;
    const parent = source.parents.get(selector)!;
    const isCalled = parent.kind === 'Call' && parent.callee === selector;
    if (!isCalled || parentOf(source, parent).kind === 'DeferStmt') postponed.add(member.name);
  }
  return [...source.info.uses].flatMap(([ident, { kind, name }]) => {
    const owner =
      kind === 'builtin' && name === 'recover' ? enclosing(source, ident, 'FuncDecl', 'FuncLit') : null;
    if (owner?.kind !== 'FuncDecl' || owner.receiver === null || !postponed.has(owner.name.name)) return [];
    return differs(
      ident,
      'recover',
      `if ${owner.name.name} is deferred through an interface, another function now stands between, and this recover stops no panic`,
    );
  });
}

export function findDifferences(plan: Plan): DraftNote[] {
  const inLibrary = plan.tests
    .filter(
      ({ isInLibrary, targets }) =>
        isInLibrary && targets.some((type) => needsGuard(plan, interfaceOf(type)!)),
    )
    .map(({ at }) =>
      differs(
        at,
        'library-assertion',
        'the library tests for the translated interface, so it may accept a type whose methods do not return itself',
      ),
    );
  return [
    ...inLibrary,
    ...libraryDifferences(plan),
    ...testDifferences(plan),
    ...panicDifferences(plan),
    ...literalDifferences(plan),
    ...recoverDifferences(plan),
  ];
}
