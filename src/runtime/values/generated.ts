/** Code that is made for one type, so that the engine sees one kind of object in each function. */
let serial = 0;

/** The engine shares what it learns between functions of the same text, and then meets too many kinds of object. */
export function unique(code: string): string {
  return `${code}//${serial++}`;
}

/** `body` is that of a function, which sees the members of `scope` by their names. */
export function generate<T>(scope: Record<string, unknown>, body: string): T {
  return new Function('scope', unique(`"use strict";const{${Object.keys(scope).join()}}=scope;${body}`))(
    scope,
  ) as T;
}
