/** Maps. JavaScript's own knows the hash of a string or an object; other keys get a table with the same methods. */
import { HashedMap, HashedWalk } from './hashed-map';
import { counted } from '../memory/memory';
import { mapClassOf } from './map-keys';
import { comparesByIdentity } from './operations';
import { plainError } from '../panics/panics';
import type { RuntimeType } from '../descriptors/types';
import type { Value } from './values';

/** Keys and values in a map are never changed in place, so they can be read without a copy. */
export type GoMap = Map<Value, Value> | HashedMap;

const EMPTY_MAP_BYTES = 200;

export function makeMap(key: RuntimeType): GoMap {
  const { kind } = key;
  const isOwn = kind === 'string' || kind === 'chan' || (kind === 'pointer' && comparesByIdentity(key));
  return counted(isOwn ? new Map() : new (mapClassOf(key))(), EMPTY_MAP_BYTES);
}

export function nilMapWrite(): never {
  plainError('assignment to entry in nil map');
}

/** Up to this size a range starts at a random entry, as in Go. That costs a copy of the entries. */
const LARGEST_SHUFFLED = 1024;

/** Visits at most as many entries as there were at the start, so that a loop that inserts ends. */
class Walk {
  key: Value;
  value: Value;
  private remaining: number;
  private position: number;
  private readonly map: Map<Value, Value>;
  private readonly keys: Value[] | null;
  private readonly live: Iterator<[Value, Value]> | null;

  constructor(map: Map<Value, Value>) {
    this.map = map;
    this.remaining = map.size;
    this.position = Math.floor(Math.random() * map.size);
    this.keys = map.size <= LARGEST_SHUFFLED ? [...map.keys()] : null;
    this.live = this.keys === null ? map.entries() : null;
  }

  next(): boolean {
    while (this.remaining-- > 0) {
      if (this.keys === null) {
        const step = this.live!.next();
        if (step.done) return false;
        this.key = step.value[0];
        this.value = step.value[1];
        return true;
      }
      this.key = this.keys[this.position++ % this.keys.length];
      this.value = this.map.get(this.key);
      if (this.value !== undefined) return true;
    }
    return false;
  }
}

export interface MapWalk {
  key: Value;
  value: Value;
  next(): boolean;
}

export function walkMap(map: GoMap | null): MapWalk {
  return map instanceof HashedMap ? new HashedWalk(map) : new Walk(map ?? new Map<Value, Value>());
}
