/**
 * By Node's major version, since V8 complains of a flag that it does not know. From 24 on it has a
 * quick optimizer of its own, and needs none.
 */
const FLAGS: Record<number, { sparing: string; usual: string } | undefined> = {
  20: {
    sparing: '--no-turbo-inlining --interrupt-budget=300000',
    usual: '--turbo-inlining --interrupt-budget=67584',
  },
  22: {
    sparing: '--no-turbo-inlining --invocation-count-for-turbofan=12000',
    usual: '--turbo-inlining --invocation-count-for-turbofan=3000',
  },
};

/**
 * Has V8 optimize later and less during the work. The checker and the compiler are small functions with no hot
 * loop, and optimizing them as usual takes as long as their work. Never for a program's run, nor for loading
 * the large chunks, whose bytecode is good only under the usual flags.
 */
export async function optimizingSparingly<Result>(work: () => Promise<Result>): Promise<Result> {
  const flags = FLAGS[parseInt(process.versions.node)];
  if (flags === undefined) return work();
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString(flags.sparing);
  try {
    return await work();
  } finally {
    setFlagsFromString(flags.usual);
  }
}
