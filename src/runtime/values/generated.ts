/** Code that is made for one type, so that the engine sees one kind of object in each function. */
let serial = 0;

/** `body` is that of a function, which sees the members of `scope` by their names. */
export function generate<T>(scope: Record<string, unknown>, body: string): T {
  // The engine would share what it learns between functions of the same text.
  const source = `"use strict";const{${Object.keys(scope).join()}}=scope;${body}//${serial++}`;
  return new Function('scope', source)(scope) as T;
}
