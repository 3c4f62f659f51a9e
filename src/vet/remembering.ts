import type { Info } from '../checker/result';
import type { Node } from '../syntax/tree/ast';

/**
 * Returns the function that gives a check's memory of nodes. A node outlives edits of other functions, and
 * a package on disk is checked without its tests and with them, each time with entities of its own.
 */
export function memoryOf<Fact>(): (info: Info) => WeakMap<Node, Fact> {
  const memories = new WeakMap<Info, WeakMap<Node, Fact>>();
  return (info) => {
    if (!memories.has(info)) memories.set(info, new WeakMap());
    return memories.get(info)!;
  };
}
