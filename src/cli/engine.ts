/**
 * By Node's major version, since V8 complains of a flag that it does not know. From 24 on it has a
 * quick optimizer of its own, and needs none.
 */
const CHECKING_FLAGS: Record<string, string> = {
  20: '--no-turbo-inlining --interrupt-budget=300000',
  22: '--no-turbo-inlining --invocation-count-for-turbofan=12000',
};

/**
 * Has V8 optimize later and less. The checker is a thousand small functions with no hot loop, and optimizing
 * them in the usual way takes as long as the check. Programs are not run so: theirs is the opposite need.
 * Call this once the code is loaded, as the build's bytecode is good only under the usual flags.
 */
export function tuneForChecking(): void {
  const flags = CHECKING_FLAGS[parseInt(process.versions.node)];
  if (flags !== undefined) process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}
