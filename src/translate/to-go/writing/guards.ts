/**
 * Go's assertion to a translated interface may let too much through: a type that only has a bridge by
 * promotion, or one that lacks a method which has left. A guard turns such values into nil first.
 */
import type { Method } from '../../../types/entity';
import { typeOf, unalias } from '../../../types/resolve';
import { typeSetOf } from '../../../types/type-set';
import type { Type, TypeParam } from '../../../types/type';
import { testedInterfaces } from '../analysis/dynamic-types';
import { type Family, familyOf } from '../analysis/families';
import { isOpen, namedBase } from '../analysis/matching';
import { implementersOf, impostorOf, needsGuard } from '../analysis/promotion';
import { type File, interfaceOf } from '../analysis/source';
import { listable } from './callers';
import type { Reason } from './editor';
import {
  addHelper,
  attempt,
  localNames,
  NAME,
  type Output,
  shown,
  type Site,
  topLevel,
  Untranslatable,
  upperFirst,
} from './output';
import { hasMethod, reflectedName, reflectName } from './reflection';
import { abstractSignature, bracketed, nameOf, signatureText, tryNameOf } from './type-names';

export interface Guard {
  /** A `func(any) any`. */
  callee: string;
  reason: Reason;
}

function selfMethodsOf(out: Output, target: Type): { method: Method; family: Family }[] {
  return typeSetOf(interfaceOf(target)!).methods.flatMap((method) => {
    const family = familyOf(out.plan.methods, method);
    return family === null ? [] : [{ method, family }];
  });
}

function whyGuarded(out: Output, target: Type, file: File): string {
  const erased = selfMethodsOf(out, target).find(({ family }) => family.form === 'erased');
  if (erased !== undefined) return `The interface no longer asks for \`${erased.method.name}\``;
  const impostor = impostorOf(out.plan, interfaceOf(target)!);
  const who =
    impostor === undefined ? 'A pointer or an embedding struct' : `\`${shown(impostor, file.pkg)}\``;
  return `${who} has the bridge too, though it does not return itself`;
}

function interfaceGuard(out: Output, target: Type, site: Site): Guard {
  const { file } = site;
  const top = topLevel(out.source, file);
  const free = localNames(top);
  const x = free('x');
  const why = whyGuarded(out, target, file);
  const title =
    namedBase(target)?.entity.name ??
    selfMethodsOf(out, target)
      .map(({ method }) => upperFirst(method.name))
      .join('');
  const declare = (typeParams: string[], body: string, reason: Reason): string => {
    const text = `// ${NAME} gives ${x} if its methods return its own type as the interface asks, and otherwise nil.
func ${NAME}${bracketed(typeParams.map((name) => `${name} any`))}(${x} any) any {\n${body}return nil\n}`;
    return addHelper(out, file, `only${upperFirst(title)}`, text, reason);
  };

  const listed = isOpen(target) ? null : listable(out, implementersOf(out.plan, interfaceOf(target)!), top);
  if (listed !== null) {
    const reason: Reason = {
      form: 'dispatch-assertion',
      sentence: `${why}, so the assertion goes through a list of the types that do fit.`,
    };
    const body =
      listed.length === 0 ? '' : `switch ${x}.(type) {\ncase ${listed.join(', ')}:\nreturn ${x}\n}\n`;
    return { callee: declare([], body, reason), reason };
  }
  const methods = selfMethodsOf(out, target).map(({ method, family: { positions } }) => ({
    method,
    positions,
    signature: abstractSignature(out, typeOf(method), top, { positions, text: 'any' }, free),
  }));
  const typeArgs = methods.flatMap(({ signature }) =>
    signature.typeArgs.map((type) => nameOf(out, type, site)),
  );
  const tests = methods.map(({ method, positions, signature }) => {
    const want = `${reflectName(out, file, 'TypeOf')}((func${signatureText(signature)})(nil))`;
    return `${hasMethod(out, file)}(${x}, ${reflectedName(out, method)}, ${want}, ${positions.join(', ')})`;
  });
  const reason: Reason = {
    form: 'reflect-assertion',
    sentence: `${why}, so reflection checks the value before the assertion.`,
  };
  const typeParams = methods.flatMap(({ signature }) => signature.typeParams);
  return {
    callee:
      declare(typeParams, `if ${tests.join(' &&\n')} {\nreturn ${x}\n}\n`, reason) + bracketed(typeArgs),
    reason,
  };
}

/** The statements that apply the guard of `target` to `x` if the type parameter `t` is that interface. */
function caseFor(out: Output, target: Type, top: Site, { t, x, free }: GuardNames): string {
  const { file } = top;
  const methods = selfMethodsOf(out, target);
  const isBridged = methods.every(({ family }) => family.form === 'bridged');
  const guarded = (test: string): string | null =>
    attempt(() => `if ${test} {\nreturn ${interfaceGuard(out, target, top).callee}(${x})\n}`);
  // Without its methods, a literal may be identical to another interface.
  const entity = namedBase(target)?.entity;
  const name = isBridged || entity !== undefined ? tryNameOf(out, target, top) : null;
  const byType = name === null ? null : guarded(`_, ${free.ok} := any((*${t})(nil)).(*${name}); ${free.ok}`);
  if (byType !== null) return byType;

  const reflected = `${reflectName(out, file, 'TypeOf')}((*${t})(nil)).Elem()`;
  if (isBridged) {
    const tests = methods.map(({ method, family }) => {
      const has = `${hasMethod(out, file)}(${x}, ${reflectedName(out, method)}, ${free.bridge}.Type, ${family.positions.join(', ')})`;
      return `if ${free.bridge}, ${free.ok} := ${reflected}.MethodByName("${family.bridgeName}"); ${free.ok} && !${has} {\nreturn nil\n}`;
    });
    return tests.join('\n');
  }
  const isSameName = [...out.source.info.defs.values()].some(
    (other) => other !== entity && other.kind === 'type' && other.name === entity?.name,
  );
  const isKnownByName = entity !== undefined && !isSameName && namedBase(target)!.typeArgs.length === 0;
  const byName = isKnownByName ? guarded(`${reflected}.Name() == "${entity.name}"`) : null;
  if (byName !== null) return byName;
  const message = `this may assert to ${shown(target, file.pkg)}, which loses methods in Go and cannot be told from other interfaces here`;
  throw new Untranslatable('assertion-to-parameter', message);
}

interface GuardNames {
  t: string;
  x: string;
  free: { ok: string; bridge: string };
}

function parameterGuard(out: Output, param: TypeParam, targets: Type[], site: Site): Guard {
  const top = topLevel(out.source, site.file);
  const free = localNames(top);
  const names = { t: free('T'), x: free('x'), free: { ok: free('ok'), bridge: free('bridge') } };
  const cases = new Set(targets.map((target) => caseFor(out, target, top, names)));
  const text = `// ${NAME} gives nil if ${names.t} is an interface that ${names.x} only seems to implement, and otherwise ${names.x}.
func ${NAME}[${names.t} any](${names.x} any) any {\n${[...cases].join('\n')}\nreturn ${names.x}\n}`;
  const sentence = `\`${param.name}\` may be \`${shown(targets[0], site.file.pkg)}\`, to which Go's assertion alone would let too much through.`;
  const reason: Reason = { form: 'parameter-assertion', sentence };
  return {
    callee: `${addHelper(out, site.file, 'onlyFor', text, reason)}[${nameOf(out, param, site)}]`,
    reason,
  };
}

/** The interfaces that `tested` is or may be, and that need a guard. */
export function guardedInterfaces({ plan }: Output, tested: Type): Type[] {
  return testedInterfaces(tested, plan.typeArguments).filter((target) =>
    needsGuard(plan, interfaceOf(target)!),
  );
}

export function guardFor(out: Output, tested: Type, site: Site): Guard {
  const actual = unalias(tested);
  if (actual.kind !== 'typeParam') return interfaceGuard(out, actual, site);
  return parameterGuard(out, actual, guardedInterfaces(out, actual), site);
}
