export interface BuiltinShape {
  minArgs: number;
  maxArgs: number;
  /** A call may stand as a statement. */
  isStatement: boolean;
  inUnsafe: boolean;
}

function expression(minArgs: number, maxArgs: number = minArgs): BuiltinShape {
  return { minArgs, maxArgs, isStatement: false, inUnsafe: false };
}

function statement(minArgs: number, maxArgs: number = minArgs): BuiltinShape {
  return { minArgs, maxArgs, isStatement: true, inUnsafe: false };
}

function unsafe(args: number): BuiltinShape {
  return { minArgs: args, maxArgs: args, isStatement: false, inUnsafe: true };
}

export const BUILTINS = {
  append: expression(1, Infinity),
  cap: expression(1),
  clear: statement(1),
  close: statement(1),
  complex: expression(2),
  copy: statement(2),
  delete: statement(2),
  imag: expression(1),
  len: expression(1),
  make: expression(1, Infinity),
  max: expression(1, Infinity),
  min: expression(1, Infinity),
  new: expression(1),
  panic: statement(1),
  print: statement(0, Infinity),
  println: statement(0, Infinity),
  real: expression(1),
  recover: statement(0),
  Add: unsafe(2),
  Alignof: unsafe(1),
  Offsetof: unsafe(1),
  Sizeof: unsafe(1),
  Slice: unsafe(2),
  SliceData: unsafe(1),
  String: unsafe(2),
  StringData: unsafe(1),
};

export type BuiltinName = keyof typeof BUILTINS;
