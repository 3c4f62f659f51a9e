/** The class of the maps with one type of key. */
import type { RuntimeType } from '../descriptors/types';
import { fieldProperties } from './fields';
import { generate } from './generated';
import { DELETED, FREE, HashedMap } from './hashed-map';
import { comparesByIdentity, operationsOf } from './operations';

export type MapClass = new () => HashedMap;

/** A longer key lies in the table as an object, or the table would pass the engine's limit on arrays early. */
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
  const width = parts.length + 1;
  const stored = parts.map((_, i) => `entries[at+${i}]`);
  const isSame =
    properties !== null || comparesByIdentity(key)
      ? parts.map((part, i) => `${stored[i]}===${part}`).join('&&')
      : 'equal(entries[at],key)';
  const search = (found: string): string => `
    let tag=hash(key)^this.seed;
    tag=Math.imul(tag^tag>>>16,0x9e3779b1);
    tag=Math.imul(tag^tag>>>15,0x2c1b3c6d);
    tag=tag^tag>>>14|${DELETED + 1};
    let{tags,entries}=this;
    for(let mask=tags.length-1,slot=tag>>>2&mask;tags[slot]!==${FREE};slot=slot+1&mask){
      const at=slot*${width};
      if(tags[slot]===tag&&${isSame}){${found}}
    }`;
  // Equal keys can differ, as 0 and -0 do, and Go keeps the newer.
  const put = [...parts, 'value'].map((part, i) => `entries[at+${i}]=${part};`).join('');
  const { hash, equal, Class } = operationsOf(key);
  return generate(
    { HashedMap, hash, equal, Class },
    `return class extends HashedMap{
      constructor(){super(${width})}
      equal(a,b){return equal(a,b)}
      keyAt(entries,at){return ${properties === null ? stored[0] : `new Class(${stored.join()})`}}
      get(key){${search(`return entries[at+${width - 1}]`)}}
      set(key,value){${search(`${put}return`)}const at=this.claim(tag);entries=this.entries;${put}}
      delete(key){${search('return this.release(slot)')}}
    }`,
  );
}

export function mapClassOf({ underlying }: RuntimeType): MapClass {
  return (underlying.knownMapClass ??= createClass(underlying));
}
