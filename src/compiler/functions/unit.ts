/**
 * A JavaScript function in the making. How its calls are written depends on what the whole program
 * does, so they stay open until every reachable function is compiled.
 */

/** A function, or what stands for all the functions that an indirect call may reach. */
export interface CallNode {
  readonly callees: Set<CallNode>;
  /** Set by `analyzeCalls`: it may park the goroutine. */
  blocks: boolean;
  /** Set by `analyzeCalls`: the same for nodes that may call each other; null if it cannot recurse. */
  cycle: number | null;
  /** Set by `analyzeCalls`: a `defer` may call it directly. */
  deferred: boolean;
}

export interface FunctionSource {
  functionName: string;
  path: string;
}

/** `at` is an offset into the unit's source. `inlined` has the snippet's calls below that, innermost first. */
export type Line = { at: number; inlined?: { source: FunctionSource; at: number }[] } & (
  | { kind: 'code'; text: string }
  | { kind: 'call'; result: string | null; callee: string; args: string[]; target: CallNode }
  /** Parks unless `attempt` gives true. A poll is left out of a program without goroutines. */
  | { kind: 'wait'; attempt: string; isPoll: boolean }
  | { kind: 'go'; callee: string; args: string[] }
  | { kind: 'closure'; result: string; unit: Unit }
);

export type CallLine = Line & { kind: 'call' };

export interface Unit extends CallNode {
  /** In the generated code. */
  readonly name: string;
  readonly params: string[];
  lines: Line[];
  /** The call that it starts with, if that can leave no mark on the function's own variables. */
  opening: Line | null;
  /** The functions and initializers that it names, called or not. */
  readonly mentions: Set<Unit>;
  temporaries: number;
  variables: number;
  waits: boolean;
  recovers: boolean;
  /** It only forwards a call, and `recover` sees through it. */
  isWrapper: boolean;
  /** For traces; null in the library and in wrappers. */
  source: FunctionSource | null;
}

export function newCallNode(): CallNode {
  return { callees: new Set(), blocks: false, cycle: null, deferred: false };
}

export function newUnit(name: string, source: Unit['source']): Unit {
  return {
    callees: new Set(),
    blocks: false,
    cycle: null,
    deferred: false,
    name,
    params: [],
    lines: [],
    opening: null,
    mentions: new Set(),
    temporaries: 0,
    variables: 0,
    waits: false,
    recovers: false,
    isWrapper: false,
    source,
  };
}

export function isUnit(node: CallNode): node is Unit {
  return 'lines' in node;
}

/** The name that holds the panic, if any, for which the function was called as a deferred one. */
export function recoverable(unit: Unit): string {
  unit.recovers = true;
  return `${unit.name}panic`;
}
