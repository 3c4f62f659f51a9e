/** A package of the library as the build leaves it: parsed and checked, in pieces that are read when they are reached. */
import { basic } from '../../types/basic';
import type { Basic } from '../../types/type';

export interface PrebuiltPackage {
  name: string;
  imports: string[];
  /** As in a `LinkedPackage`. */
  needs: string[];
  /** The notices of copyright in a linked package's source. */
  notices?: string[];
  /** The package-level names. Their entities come first in the table, in this order. */
  members: string[];
  /** Indices of entities; see `LibraryCode`. */
  inits: number[];
  variablesWithEffects: number[];
  /** Each by the imports that lead to it, since ours and Go's can have the same path. The first is this one. */
  packages: string[][];
  strings: string[];
  /** Tables: entries of numbers (numbers.ts) between spaces. An entry starts with its tag, and mentions others by index. */
  types: string;
  entities: string;
}

export const TypeTag = {
  basic: 0,
  pointer: 1,
  slice: 2,
  array: 3,
  map: 4,
  chan: 5,
  struct: 6,
  signature: 7,
  tuple: 8,
  union: 9,
  interface: 10,
  typeParam: 11,
  named: 12,
  instance: 13,
} as const;

export const EntityTag = {
  /** Of the universe, or of package unsafe. */
  predeclared: 0,
  imported: 1,
  const: 2,
  var: 3,
  named: 4,
  alias: 5,
  func: 6,
  method: 7,
  field: 8,
} as const;

export const ConstantTag = { false: 0, true: 1, string: 2, int: 3, float: 4, complex: 5 } as const;

export const BASIC_TYPES: Basic[] = Object.values(basic);
export const DIRECTIONS = ['both', 'send', 'receive'] as const;
