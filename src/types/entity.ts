/** What a name can denote. */
import type { Constant } from './constants/constant';
import type { Named, Signature, Type, TypeParam } from './type';

/** The declaring identifier. It is the syntax node itself, so it moves when the text does. */
export interface Place {
  from: number;
  to: number;
}

export interface Package {
  path: string;
  name: string;
  /** A package-level declaration, exported or not. */
  lookup(name: string): Entity | undefined;
  names(): string[];
  /** The import failed and was reported; nothing more is said about its members. */
  missing: boolean;
}

interface Declared {
  name: string;
  /** Null in the universe. */
  pkg: Package | null;
  /** Null outside the snippet. */
  place: Place | null;
  /** For a local declaration, the text that its scope begins after. */
  visibleAfter?: Place;
}

/** Read the type with `typeOf`. */
interface Typed<T extends Type = Type> {
  knownType: T | null;
  resolve: (() => T) | null;
}

export interface Variable extends Declared, Typed {
  kind: 'var';
  role: 'package' | 'local' | 'param' | 'result' | 'receiver';
}

export interface Const extends Declared, Typed {
  kind: 'const';
  /** Read with `valueOf`. Null after an error. */
  knownValue: Constant | null;
}

export interface TypeName extends Declared, Typed {
  kind: 'type';
  /** Declared inside a function. */
  local: boolean;
}

export interface Func extends Declared, Typed<Signature> {
  kind: 'func';
}

export interface Method extends Declared, Typed<Signature> {
  kind: 'method';
  /** The receiver's base type; null for a method of an interface. */
  owner: Named | null;
  pointerReceiver: boolean;
  /** Empty when unnamed. */
  receiverName: string;
  /** The parameters that `func (l List[E])` declares; the declared signature is in their terms. */
  receiverTypeParams: TypeParam[];
  /** The declared method, when this one was made from it by substitution. */
  origin: Method | null;
  /** Its declaration has a syntax error, so its signature is unknown. */
  damaged: boolean;
}

export interface Field extends Declared {
  kind: 'field';
  type: Type;
  embedded: boolean;
  /** One character for each byte. */
  tag: string;
  /** The declared field, when this one was made from it by substitution. */
  origin: Field | null;
}

export interface PackageName extends Declared {
  kind: 'package';
  imported: Package;
}

/** A built-in function, of the universe or of package unsafe. */
export interface Builtin extends Declared {
  kind: 'builtin';
}

export interface Nil extends Declared {
  kind: 'nil';
}

export interface Label extends Declared {
  kind: 'label';
}

/** The predeclared `self`, or the `C` of `[C self]`. */
export interface SelfName extends Declared {
  kind: 'self';
}

/** Declared by text with a syntax error; its uses are not checked. */
export interface Unknown extends Declared {
  kind: 'unknown';
}

export type Entity =
  | Variable
  | Const
  | TypeName
  | Func
  | Method
  | Field
  | PackageName
  | Builtin
  | Nil
  | Label
  | SelfName
  | Unknown;
