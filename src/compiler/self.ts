/** What `self` means to compiled code. Whether a type implements an interface is in runtime/self.ts. */
import { idsOf, type MethodInfo } from '../runtime/descriptors/types';
import { isSelf } from '../runtime/self';
import { valueOf, type Value } from './functions/value';

/**
 * The results of a call through the interface value `box`. The method of the dynamic type returns
 * that very type for `self`. The caller expects the interface, so each such result is put in one, with
 * the receiver's dynamic type. Nothing converts it: a rule that lets a method return another type
 * needs a conversion here, or in the method's wrapper.
 */
export function boxSelfResults(method: MethodInfo, box: string, results: Value[]): Value[] {
  const declared = method.signature().as('func').results;
  return results.map((result, i) =>
    isSelf(declared[i]) ? valueOf(`new Iface(${box}.t,${result.code})`, result.type) : result,
  );
}

/** What a method shares with each interface method that it may stand behind: not its results, which may be `self`. */
export function dispatchKey(method: MethodInfo): string {
  return idsOf(method.signature().as('func').params);
}
