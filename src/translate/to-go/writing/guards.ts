/**
 * Go's assertion to a translated interface may let too much through: a type that only has a bridge by
 * promotion, or one that lacks a method which has left. A guard turns such values into nil first.
 */
import type { Method } from '../../../types/entity';
import { typeOf } from '../../../types/resolve';
import { typeSetOf } from '../../../types/type-set';
import type { Type } from '../../../types/type';
import { testedInterfaces } from '../analysis/dynamic-types';
import { type Family, familyOf } from '../analysis/families';
import { isOpen, namedBase } from '../analysis/matching';
import { implementersOf, impostorOf, needsGuard } from '../analysis/promotion';
import { type File, interfaceOf } from '../analysis/source';
import { listable } from './callers';
import type { Reason } from './editor';
import { addHelper, localNames, NAME, type Output, shown, type Site, topLevel, upperFirst } from './output';
import { hasMethod, reflectedName, reflectName } from './reflection';
import { abstractSignature, bracketed, nameOf, signatureText } from './type-names';

export interface Guard {
  /** A `func(any) any`. */
  callee: string;
  reason: Reason;
}

export function selfMethodsOf(out: Output, target: Type): { method: Method; family: Family }[] {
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

export function interfaceGuard(out: Output, target: Type, site: Site): Guard {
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

/** The interfaces that `tested` is or may be, and that need a guard. */
export function guardedInterfaces({ plan }: Output, tested: Type): Type[] {
  return testedInterfaces(tested, plan.typeArguments).filter((target) =>
    needsGuard(plan, interfaceOf(target)!),
  );
}
