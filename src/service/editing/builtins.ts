/** The built-in functions have no type, so these stand in for their signatures. */
import type { BuiltinName } from '../../checker/builtins/table';

export interface SignatureParts {
  params: string[];
  /** With its leading space, or empty. */
  results: string;
}

const SIGNATURES: Record<BuiltinName, [params: string, results?: string]> = {
  append: ['slice []T, elements ...T', '[]T'],
  cap: ['v T', 'int'],
  clear: ['mapOrSlice T'],
  close: ['c chan<- T'],
  complex: ['re Float, im Float', 'Complex'],
  copy: ['dst []T, src []T', 'int'],
  delete: ['m map[K]V, key K'],
  imag: ['c Complex', 'Float'],
  len: ['v T', 'int'],
  make: ['T, size ...int', 'T'],
  max: ['x T, y ...T', 'T'],
  min: ['x T, y ...T', 'T'],
  new: ['typeOrValue T', '*T'],
  panic: ['v any'],
  print: ['args ...T'],
  println: ['args ...T'],
  real: ['c Complex', 'Float'],
  recover: ['', 'any'],

  Add: ['ptr Pointer, len int', 'Pointer'],
  Alignof: ['x T', 'uintptr'],
  Offsetof: ['field T', 'uintptr'],
  Sizeof: ['x T', 'uintptr'],
  Slice: ['ptr *T, len int', '[]T'],
  SliceData: ['slice []T', '*T'],
  String: ['ptr *byte, len int', 'string'],
  StringData: ['s string', '*byte'],
};

export function builtinParts(name: string): SignatureParts {
  const [params, results] = SIGNATURES[name as BuiltinName];
  return { params: params === '' ? [] : params.split(', '), results: results ? ` ${results}` : '' };
}

export function builtinSignature(name: string): string {
  const { params, results } = builtinParts(name);
  return `(${params.join(', ')})${results}`;
}
