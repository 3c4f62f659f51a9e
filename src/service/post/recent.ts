/** Remembers the answers that the last two passes over a post asked for, and no others. */
export interface Recent<Value> {
  get(key: string, make: () => Value): Value;
  /** Begins a pass. */
  age(): void;
}

export function createRecent<Value>(): Recent<Value> {
  let current = new Map<string, Value>();
  let previous = new Map<string, Value>();
  return {
    get(key, make) {
      const value = current.get(key) ?? previous.get(key) ?? make();
      current.set(key, value);
      // A package that could not be fetched is asked for again.
      if (value instanceof Promise) value.catch(() => [current, previous].forEach((map) => map.delete(key)));
      return value;
    },
    age() {
      previous = current;
      current = new Map();
    },
  };
}
