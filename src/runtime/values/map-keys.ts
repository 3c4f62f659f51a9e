/** The class of the maps with one type of key. */
import type { RuntimeType } from '../descriptors/types';
import { fieldProperties } from './fields';
import { generate } from './generated';
import { DELETED, FREE, HashedMap } from './hashed-map';
import { comparesByIdentity, operationsOf } from './operations';

export type MapClass = new () => HashedMap;

/** A longer key lies in the table as an object, or free slots would take too much room. */
const MOST_KEY_PARTS = 4;

/** Those of a struct that can lie in the table itself, which saves a search the way to an object. */
function keyProperties({ shape }: RuntimeType): string[] | null {
  if (
    shape.kind !== 'struct' ||
    !shape.fields.every(({ name, type }) => name !== '_' && comparesByIdentity(type))
  )
    return null;
  const properties = shape.fields.flatMap(({ type }, i) => fieldProperties(type, i));
  return properties.length > 0 && properties.length <= MOST_KEY_PARTS ? properties : null;
}

function createClass(key: RuntimeType): MapClass {
  const properties = keyProperties(key);
  const parts = properties?.map((property) => `key.${property}`) ?? ['key'];
  const width = parts.length + 2;
  const stored = parts.map((_, i) => `slots[at+${i + 1}]`);
  const isSame =
    properties !== null || comparesByIdentity(key)
      ? parts.map((part, i) => `${stored[i]}===${part}`).join('&&')
      : `equal(${stored[0]},key)`;
  // A tag has 30 bits, which the engine keeps unboxed.
  const search = (found: string): string => `
    let tag=hash(key)^this.seed;
    tag=Math.imul(tag^tag>>>16,0x9e3779b1);
    tag=Math.imul(tag^tag>>>15,0x2c1b3c6d);
    tag=(tag^tag>>>14)>>>2|${DELETED + 1};
    let{slots}=this,at;
    for(let mask=this.capacity-1,slot=tag>>2&mask;slots[at=slot*${width}]!==${FREE};slot=slot+1&mask)
      if(slots[at]===tag&&${isSame}){${found}}`;
  // Equal keys can differ, as 0 and -0 do, and Go keeps the newer.
  const put = [...parts, 'value'].map((part, i) => `slots[at+${i + 1}]=${part};`).join('');
  const { hash, equal, Class } = operationsOf(key);
  return generate(
    { HashedMap, hash, equal, Class },
    `return class extends HashedMap{
      get width(){return ${width}}
      equal(a,b){return equal(a,b)}
      keyAt(slots,at){return ${properties === null ? stored[0] : `new Class(${stored.join()})`}}
      get(key){${search(`return slots[at+${width - 1}]`)}}
      set(key,value){${search(`${put}return`)}at=this.claim(tag,${width});slots=this.slots;${put}}
      delete(key){${search(`return this.release(at,${width})`)}}
    }`,
  );
}

export function mapClassOf({ underlying }: RuntimeType): MapClass {
  return (underlying.knownMapClass ??= createClass(underlying));
}
