/** The library's functions without a body: natives, and the few that the compiler writes in place. */
import { nativesByName, type Native } from '../../library/natives';
import type { RuntimeType } from '../../runtime/descriptors/types';
import type { Func } from '../../types/entity';
import { typeOf } from '../../types/resolve';
import type { Body } from '../functions/body';
import type { Build } from '../linking/build';
import { invoke } from './calls';
import { valueOf, type Value } from '../functions/value';

type Intrinsic = (body: Body, args: Value[], signature: RuntimeType) => Value[];

function suspension(emit: (body: Body, args: Value[]) => void): Intrinsic {
  return (body, args) => {
    emit(body, args);
    return [];
  };
}

export const INTRINSICS = new Map<string, Intrinsic>([
  ['internal/rt.Park', suspension((body, [reason]) => body.emitWait(`park(${reason.code})`))],
  ['internal/rt.Yield', suspension((body) => body.emitWait('giveWay()'))],
  ['internal/rt.Preempt', suspension((body) => body.emitPoll())],
  [
    'reflect.apply',
    (body, [callee, args], signature) => {
      const value = { ...callee, type: signature };
      return invoke(body, { value, target: body.build.dispatch.anyFunction }, [
        valueOf(`...${args.code}`, args.type),
      ]);
    },
  ],
]);

/** What it means for the rest of the program that a native is reachable. */
const CONSEQUENCES = new Map<string, (build: Build, native: Func) => void>([
  ['internal/rt.StartTimer', (build) => (build.isConcurrent = true)],
  ['reflect.pointerTo', (build) => build.dispatch.allow('pointers')],
  ['reflect.methodCode', (build) => build.dispatch.allow('methods')],
  [
    'reflect.makeFunction',
    ({ dispatch, types }, native) =>
      dispatch.allowMadeFunctions(types.lower(typeOf(native).params[1].type, types.plain)),
  ],
]);

function libraryName(build: Build, { pkg, name }: Func): string {
  const { onDemand, isLinked } = build.packages.get(pkg!)!;
  return onDemand === null || isLinked ? '' : `${pkg!.path}.${name}`;
}

export function intrinsicOf(build: Build, entity: Func): Intrinsic | undefined {
  return INTRINSICS.get(libraryName(build, entity));
}

export function nativeOf(build: Build, entity: Func): Native | undefined {
  const name = libraryName(build, entity);
  CONSEQUENCES.get(name)?.(build, entity);
  return nativesByName.get(name);
}
