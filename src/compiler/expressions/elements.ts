/** The elements of the array behind a slice or an array, at an index that is known to be in it. */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type { Body } from '../functions/body';
import { settledParts } from '../functions/parts';
import { valueOf, withRecipe, type Value } from '../functions/value';
import { isWord, wholeCode } from '../../runtime/values/fields';

/** The code of `array` goes first, and sets what that of `index` needs. */
export interface Slot {
  array: string;
  index: string;
}

export function loadElement(
  body: Body,
  { array, index }: Slot,
  type: RuntimeType,
  storage: Value['storage'],
): Value {
  if (!isWord(type)) return valueOf(`${array}[${index}]`, type, storage);
  const [words, at] = [body.temporary(), body.temporary()];
  const parts = [`(${words}=${array}.w)[(${at}=(${index})<<1)+1]`, `${words}[${at}]`];
  return withRecipe(valueOf(wholeCode(type, parts), type), () => parts);
}

/** Replaces it, also if it is a struct or an array. */
export function storeElement(body: Body, { array, index }: Slot, value: Value): void {
  if (!isWord(value.type)) return body.emit(`${array}[${index}]=${value.code};`);
  const [words, at] = body.holdAll([`${array}.w`, `(${index})<<1`]);
  body.assignAll([`${words}[${at}+1]`, `${words}[${at}]`], settledParts(body, value));
}
