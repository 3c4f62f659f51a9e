/** The guard of `x.(T)`, which must first find out which interface the type parameter is. */
import { identical } from '../../../types/identity';
import { typeSetOf } from '../../../types/type-set';
import type { Type, TypeParam } from '../../../types/type';
import { familyOf } from '../analysis/families';
import { interfaceOf } from '../analysis/source';
import type { Reason } from './editor';
import { type Guard, guardedInterfaces, interfaceGuard, selfMethodsOf } from './guards';
import { qualified } from './imports';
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
} from './output';
import { hasMethod, reflectedName, reflectName } from './reflection';
import { nameOf, tryNameOf } from './type-names';

/** The guard's place, the names in it, and all that the type parameter may be. */
interface Frame {
  top: Site;
  t: string;
  x: string;
  ok: string;
  bridge: string;
  candidates: Type[];
}

function reflected(out: Output, { top, t }: Frame): string {
  return `${reflectName(out, top.file, 'TypeOf')}((*${t})(nil)).Elem()`;
}

/** Equal for two types that the translated program may be unable to tell apart by name. */
function looksOf({ plan }: Output, type: Type): string | null {
  if (type.kind === 'named') return type.entity.name;
  if (type.kind !== 'interface') return null;
  const kept = typeSetOf(interfaceOf(type)!).methods.filter(
    (m) => familyOf(plan.methods, m)?.form !== 'erased',
  );
  return `{${kept.map(({ name }) => name).join()}}`;
}

/** A condition that holds if the type parameter is `target`. */
function conditionFor(out: Output, target: Type, frame: Frame): string | null {
  const { top, t, ok, candidates } = frame;
  const isUnique = candidates.every(
    (other) => identical(other, target) || looksOf(out, other) !== looksOf(out, target),
  );
  const name = isUnique || target.kind === 'named' ? tryNameOf(out, target, top) : null;
  if (name !== null) return `_, ${ok} := any((*${t})(nil)).(*${name}); ${ok}`;
  if (!isUnique || target.kind !== 'named') return null;
  if (target.typeArgs.length === 0) return `${reflected(out, frame)}.Name() == "${target.entity.name}"`;
  const hasPrefix = qualified(out, top, { path: 'strings', name: 'strings' }, 'HasPrefix');
  return `${hasPrefix}(${reflected(out, frame)}.Name(), "${target.entity.name}[")`;
}

/** The statements that apply the guard of `target`, if the type parameter is that interface. */
function caseFor(out: Output, target: Type, frame: Frame): string {
  const { top, x, ok, bridge } = frame;
  const methods = selfMethodsOf(out, target);
  const isBridged = methods.every(({ family }) => family.form === 'bridged');
  const condition =
    isBridged && tryNameOf(out, target, top) === null ? null : conditionFor(out, target, frame);
  const guard = condition === null ? null : attempt(() => interfaceGuard(out, target, top));
  if (guard !== null) return `if ${condition} {\nreturn ${guard.callee}(${x})\n}`;
  if (!isBridged) {
    const message = `this may assert to ${shown(target, top.file.pkg)}, which loses methods in Go and cannot be told from other interfaces here`;
    throw new Untranslatable('assertion-to-parameter', message);
  }
  // An interface that cannot be named is still known by its bridges.
  const tests = methods.map(({ method, family }) => {
    const has = `${hasMethod(out, top.file)}(${x}, ${reflectedName(out, method)}, ${bridge}.Type, ${family.positions.join(', ')})`;
    return `if ${bridge}, ${ok} := ${reflected(out, frame)}.MethodByName("${family.bridgeName}"); ${ok} && !${has} {\nreturn nil\n}`;
  });
  return tests.join('\n');
}

export function parameterGuard(out: Output, param: TypeParam, site: Site): Guard {
  const top = topLevel(out.source, site.file);
  const [t, x, ok, bridge] = ['T', 'x', 'ok', 'bridge'].map(localNames(top));
  const frame = { top, t, x, ok, bridge, candidates: out.plan.typeArguments.final(param) };
  const targets = guardedInterfaces(out, param);
  const cases = new Set(targets.map((target) => caseFor(out, target, frame)));
  const text = `// ${NAME} gives nil if ${t} is an interface that ${x} only seems to implement, and otherwise ${x}.
func ${NAME}[${t} any](${x} any) any {\n${[...cases].join('\n')}\nreturn ${x}\n}`;
  const sentence = `\`${param.name}\` may be \`${shown(targets[0], site.file.pkg)}\`, to which Go's assertion alone would let too much through.`;
  const reason: Reason = { form: 'parameter-assertion', sentence };
  return {
    callee: `${addHelper(out, site.file, 'onlyFor', text, reason)}[${nameOf(out, param, site)}]`,
    reason,
  };
}
